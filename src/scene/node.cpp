#include "scene/node.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "core/text.hpp"

namespace pleinair {

std::string Location::text() const {
  const std::string name = origin ? origin->name : "scene";
  return line > 0 ? fmt::format("{}:{}:{}", name, line, column) : name;
}

const Node* Node::find(std::string_view name) const {
  const auto found = std::ranges::find(items, name, &Node::key);
  return !is_map() || found == items.end() ? nullptr : &*found;
}

Node* Node::find(std::string_view name) {
  const Node* found = std::as_const(*this).find(name);
  return found == nullptr ? nullptr : &items[static_cast<std::size_t>(found - items.data())];
}

const Node& Node::at(std::string_view name) const {
  if (const Node* found = find(name)) return *found;
  throw std::logic_error(fmt::format("'{}' has no key '{}'", key, name));
}

Node& Node::set(const std::string& name, Node value) {
  if (!is_map()) items.clear();
  kind = Kind::Map;
  value.key = name;
  if (!value.key_location.origin) value.key_location = value.location;
  if (Node* found = find(name)) return *found = std::move(value);
  return items.emplace_back(std::move(value));
}

void Node::erase(std::string_view name) {
  std::erase_if(items, [&](const Node& item) { return item.key == name; });
}

Node overlay(Node base, const Node& top) {
  // Keyframes are one value, though written as a map.
  if (!base.is_map() || !top.is_map() || top.find("keys") != nullptr) return top;
  base.location = top.location;
  for (const Node& item : top.items) {
    const Node* below = base.find(item.key);
    base.set(item.key, below == nullptr ? item : overlay(*below, item));
  }
  return base;
}

std::string canonical_key(std::string key) {
  return replace_all(replace_all(std::move(key), "colour", "color"), "centre", "center");
}

}  // namespace pleinair
