#include "scene/spec.hpp"

#include <map>
#include <utility>

#include "scene/yaml.hpp"

namespace pleinair {
namespace {

using Tables = std::map<std::string, Node>;

void expand_uses(Node& node, const Tables& tables) {
  for (Node& item : node.items) expand_uses(item, tables);
  const Node* use = node.find("use");
  if (use == nullptr) return;
  Node expanded = tables.at(use->text);
  for (const Node& item : node.items) {
    if (item.key != "use") expanded.set(item.key, item);
  }
  node.items = std::move(expanded.items);
}

Tables read_tables() {
  Tables tables;
  const auto add = [&](const std::string& name, Node table) {
    expand_uses(table, tables);
    tables[name] = std::move(table);
  };
  for (const Node& shape : read_embedded_yaml("configs/spec/common.yaml").items) add(shape.key, shape);
  for (const std::string name : {"style", "camera", "scene"})
    add(name, read_embedded_yaml("configs/spec/" + name + ".yaml"));
  return tables;
}

}  // namespace

const Node& spec_of(const std::string& name) {
  static const Tables kTables = read_tables();
  return kTables.at(name);
}

std::string type_of(const Node& spec) {
  if (const Node* type = spec.find("type")) return type->text;
  return spec.find("any") != nullptr ? "any" : "map";
}

bool spec_flag(const Node& spec, std::string_view name, bool otherwise) {
  const Node* flag = spec.find(name);
  return flag == nullptr ? otherwise : flag->text == "true";
}

Node keyframes_spec(const Node& value_spec) {
  const auto required = [](Node spec) {
    spec.erase("default");
    spec.erase("animated");
    spec.set("required", {.kind = Node::Kind::Scalar, .text = "true"});
    return spec;
  };
  Node fields;
  fields.set("frame", required(spec_of("frame")));
  fields.set("value", required(value_spec));
  Node item;
  item.set("keys", std::move(fields));
  Node spec = spec_of("keyframes");
  spec.find("keys")->find("keys")->set("item", std::move(item));
  return spec;
}

}  // namespace pleinair
