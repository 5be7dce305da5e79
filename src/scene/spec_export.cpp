#include "scene/spec_export.hpp"

#include "scene/scene.hpp"
#include "scene/spec.hpp"
#include "scene/yaml.hpp"

namespace pleinair {
namespace {

void take_defaults(Node& spec, const Node& preset) {
  const auto spelt = [](const Node& value) { return flow_yaml(value, [](const Node& scalar) { return scalar.text; }); };
  for (const Node& value : preset.items) {
    Node& field = *spec.find("keys")->find(value.key);
    const Node* own = field.find("default");
    if (type_of(field) == "map") {
      take_defaults(field, value);
    } else if (own == nullptr || spelt(*own) != spelt(value)) {
      if (own != nullptr) field.set("bare_default", *own);
      field.set("default", value);
    }
  }
}

}  // namespace

Node published_spec(const std::string& name) {
  Node spec = spec_of(name);
  if (name == "scene" || name == "style")
    take_defaults(name == "style" ? spec : *spec.find("keys")->find("style"), default_style());
  return spec;
}

}  // namespace pleinair
