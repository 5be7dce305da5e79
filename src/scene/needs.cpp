#include "scene/needs.hpp"

#include <algorithm>
#include <span>

#include "core/log.hpp"
#include "core/text.hpp"
#include "scene/spec.hpp"

namespace pleinair {
namespace {

/// One alternative of a condition: "KEY", "KEY above 0", "KEY is WORD" or "no KEY". A key that starts with "/" is
/// the scene's own, though a nearer map has one of that name.
struct NeedTerm {
  std::string key;
  std::string word;
  bool above_zero;
  bool absent;
  bool outermost = false;

  explicit NeedTerm(const std::string& text) : above_zero(text.ends_with(" above 0")), absent(text.starts_with("no ")) {
    const std::vector<std::string> words = split(text, ' ');
    key = words.at(absent ? 1 : 0);
    outermost = key.starts_with('/');
    if (outermost) key.erase(0, 1);
    if (words.size() == 3 && words[1] == "is") word = words[2];
  }

  [[nodiscard]] std::string in_words(const std::string& prefix) const {
    return fmt::format("{}`{}{}{}`{}", absent ? "no " : "", prefix, key, word.empty() ? "" : ": " + word,
                       above_zero ? " above 0" : "");
  }
};

using NeedCondition = std::vector<NeedTerm>;

std::vector<NeedCondition> conditions_of(const Node& map_spec, const Node& field) {
  std::vector<NeedCondition> conditions;
  for (const Node* needs : {map_spec.find("keys_need"), field.find("needs")}) {
    if (needs == nullptr) continue;
    for (const Node& text : needs->is_list() ? needs->items : std::vector{*needs}) {
      NeedCondition condition;
      for (const std::string& term : split(replace_all(text.text, " or ", "|"), '|')) condition.emplace_back(term);
      if (condition.front().outermost || condition.front().key != field.key) conditions.push_back(std::move(condition));
    }
  }
  return conditions;
}

/// A list has what any of its items has, and a keyframed number is above 0 if it ever is.
bool has_value(const Node& node, std::span<const std::string> path, const NeedTerm& term) {
  const auto any_item = [&](const Node& list, std::span<const std::string> below) {
    return std::ranges::any_of(list.items, [&](const Node& item) { return has_value(item, below, term); });
  };
  if (!path.empty()) {
    if (node.is_list()) return any_item(node, path);
    const Node* inner = node.find(path.front());
    return inner != nullptr && has_value(*inner, path.subspan(1), term);
  }
  if (term.above_zero && node.is_map()) return any_item(node.at("keys"), std::vector<std::string>{"value"});
  if (term.above_zero) return parse_number(node.text) > 0.0;
  if (!term.word.empty()) return node.text == term.word;
  return node.is_scalar() ? node.text != "none" : !node.items.empty();
}

/// A map that is being walked, inside those around it.
struct NeedScope {
  const Node& node;
  const Node& spec;
  std::string prefix;
  const NeedScope* outer;

  /// The nearest whose table has the first part of a key.
  [[nodiscard]] const NeedScope& owner_of(const std::string& key) const {
    if (spec.at("keys").find(split(key, '.').front()) != nullptr) return *this;
    if (outer == nullptr) throw std::logic_error("a table needs the unknown key " + key);
    return outer->owner_of(key);
  }

  [[nodiscard]] const NeedScope& root() const { return outer == nullptr ? *this : outer->root(); }

  /// In words; empty if the key has all that it needs.
  [[nodiscard]] std::string lack_of(const Node& field) const {
    for (const NeedCondition& condition : conditions_of(spec, field)) {
      std::vector<std::string> ways;
      for (const NeedTerm& term : condition) {
        const NeedScope& owner = term.outermost ? root() : owner_of(term.key);
        if (has_value(owner.node, split(term.key, '.'), term) == term.absent)
          ways.push_back(term.in_words(owner.prefix));
      }
      if (ways.size() == condition.size()) return join(ways, " or ");
    }
    return {};
  }
};

/// The first value in it that the user gave. Validation makes up the maps that a scene leaves out.
const Node* first_given(const Node& node) {
  if (!node.is_map()) return node.given() ? &node : nullptr;
  for (const Node& item : node.items) {
    if (const Node* given = first_given(item)) return given;
  }
  return nullptr;
}

void walk_needs(const Node& node, const Node& spec, const std::string& prefix, const NeedScope* outer) {
  const std::string type = type_of(spec);
  if (type == "any") walk_needs(node, spec.at("any").items.back(), prefix, outer);
  for (std::size_t i = 0; type == "list" && node.is_list() && i < node.items.size(); ++i)
    walk_needs(node.items[i], spec.at("item"), fmt::format("{}{}.", prefix, i), outer);
  if (type != "map" || !node.is_map()) return;

  const NeedScope scope{node, spec, prefix, outer};
  for (const Node& item : node.items) {
    const Node* field = spec.at("keys").find(item.key);
    if (field == nullptr) continue;  // a keyframed number where a map could be
    const std::string lack = scope.lack_of(*field);
    if (lack.empty()) {
      walk_needs(item, *field, prefix + item.key + ".", &scope);
    } else if (const Node* given = first_given(item)) {
      warn(fmt::format("{}: '{}{}' has no effect here; it needs {}", given->key_location.text(), prefix, item.key,
                       lack));
    }
  }
}

}  // namespace

void warn_of_idle_keys(const Node& tree, const Node& spec) { walk_needs(tree, spec, "", nullptr); }

std::string needs_in_words(const Node& map_spec, const Node& field) {
  std::vector<std::string> all;
  for (const NeedCondition& condition : conditions_of(map_spec, field)) {
    std::vector<std::string> ways;
    for (const NeedTerm& term : condition) ways.push_back(term.in_words(""));
    all.push_back(join(ways, " or "));
  }
  return join(all, ", and ");
}

}  // namespace pleinair
