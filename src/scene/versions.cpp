#include "scene/versions.hpp"

#include "core/precondition.hpp"
#include "core/text.hpp"
#include "scene/spec.hpp"
#include "scene/yaml.hpp"

namespace pleinair {

Node with_defaults_of(int version, Node table) {
  if (version == kNewestVersion) return table;
  for (const Node& value : read_embedded_yaml(fmt::format("configs/versions/{}/defaults.yaml", version)).items) {
    Node* field = &table;
    for (const std::string& key : split(value.key, '.')) {
      Node* map = map_within(*field);
      field = map == nullptr ? nullptr : map->find("keys")->find(key);
      precondition(field != nullptr, "a table that still has the released key " + value.key);
    }
    field->set("default", value);
  }
  return table;
}

std::string preset_folder(int version) {
  return version == kNewestVersion ? "configs/styles/" : fmt::format("configs/versions/{}/styles/", version);
}

}  // namespace pleinair
