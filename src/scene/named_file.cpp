#include "scene/named_file.hpp"

#include "scene/needs.hpp"
#include "scene/spec.hpp"
#include "scene/validate.hpp"
#include "scene/yaml.hpp"

namespace pleinair {

Node built_in_file(const std::string& folder, const std::string& name, const std::string& table) {
  return validated(read_embedded_yaml(fmt::format("configs/{}/{}.yaml", folder, name)), spec_of(table));
}

Node read_named_file(const Setting& name, const std::string& folder, const std::string& table) {
  if (!name.node().is_path) return built_in_file(folder, name.text(), table);
  Node file = validated(read_yaml_file(name.text()), spec_of(table));
  warn_of_idle_keys(file, spec_of(table));
  return file;
}

}  // namespace pleinair
