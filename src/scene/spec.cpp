#include "scene/spec.hpp"

#include <map>
#include <utility>

#include "scene/yaml.hpp"

namespace pleinair {
namespace {

using Tables = std::map<std::string, Node>;

const Node& table_named(const std::string& name, Tables& tables);

void expand_uses(Node& node, Tables& tables) {
  for (Node& item : node.items) expand_uses(item, tables);
  const Node* use = node.find("use");
  if (use == nullptr) return;
  Node expanded = table_named(use->text, tables);
  for (const Node& item : node.items) {
    if (item.key != "use") expanded.set(item.key, item);
  }
  node.items = std::move(expanded.items);
}

/// A name that is not in common.yaml is that of a file beside it.
const Node& table_named(const std::string& name, Tables& tables) {
  if (tables.contains(name)) return tables.at(name);
  Node table = read_embedded_yaml("configs/spec/" + name + ".yaml");
  expand_uses(table, tables);
  return tables[name] = std::move(table);
}

Tables read_tables() {
  Tables tables;
  for (Node& shape : read_embedded_yaml("configs/spec/common.yaml").items) {
    expand_uses(shape, tables);
    tables[shape.key] = shape;
  }
  for (const char* name : {"biome", "camera", "plant", "scene"}) table_named(name, tables);
  return tables;
}

template <class Entry>
Entry* innermost_map(Entry& spec) {
  if (Entry* item = spec.find("item")) return innermost_map(*item);
  if (Entry* options = spec.find("any")) return innermost_map(options->items.back());
  return spec.find("keys") != nullptr ? &spec : nullptr;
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

const Node* map_within(const Node& spec) { return innermost_map(spec); }
Node* map_within(Node& spec) { return innermost_map(spec); }

bool spec_flag(const Node& spec, std::string_view name, bool otherwise) {
  const Node* flag = spec.find(name);
  return flag == nullptr ? otherwise : flag->text == "true";
}

bool can_be_keyed(const Node& spec) {
  const std::string type = type_of(spec);
  return type == "number" || type == "color" || type == "time";
}

bool is_keyed_by_parts(const Node& spec) {
  const Node* label = spec.find("label");
  return label != nullptr && (label->text == "place" || label->text == "[x, y, z]");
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
