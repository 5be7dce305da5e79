#include "scene/validate.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <utility>

#include "core/date_time.hpp"
#include "core/text.hpp"
#include "scene/spec.hpp"

namespace pleinair {
namespace {

struct Context {
  /// The dotted key, for messages.
  std::string name;
  bool animated = false;
};

Node check(Node node, const Node& spec, Context context);

double number_in(const Node& node) { return parse_number(node.text).value_or(0); }

std::vector<std::string> texts_of(const Node& list, std::string Node::* member) {
  std::vector<std::string> texts;
  texts.reserve(list.items.size());
  for (const Node& item : list.items) texts.push_back(item.*member);
  return texts;
}

std::string shown(const Node& node) {
  if (node.is_scalar()) return "'" + node.text.substr(0, 60) + "'";
  return node.is_list() ? "a list" : "a map of keys";
}

/// Names the cause where the text is a number as a word processor or another locale writes it.
std::string_view number_hint(const std::string& text) {
  if (parse_number(replace_all(text, ",", "."))) return "; write decimals with a point, and no thousands separator";
  if (text.find("\xE2\x88\x92") != std::string::npos || text.find("\xE2\x80\x93") != std::string::npos) {
    return "; write the minus sign as a plain hyphen";
  }
  if (text == "true" || text == "false") return "; write a number, such as 1 for true or 0 for false";
  return "; write a finite number without a unit";
}

void check_number(Node& node, const Node& spec, const Context& context) {
  if (const Node* names = spec.find("names"); names != nullptr && !parse_number(node.text)) {
    const auto name = std::ranges::find(names->items, lower_case(trimmed(node.text)), &Node::text);
    if (name == names->items.end())
      node.location.fail("'{}' cannot be {}{}", context.name, shown(node),
                         suggestion(node.text, texts_of(*names, &Node::text)));
    node.text = std::to_string(name - names->items.begin());
  }
  const auto value = parse_number(node.text);
  if (!value) node.location.fail("'{}' must be a number, not {}{}", context.name, shown(node), number_hint(node.text));
  if (type_of(spec) == "integer" && *value != std::floor(*value)) {
    node.location.fail("'{}' must be a whole number, not {}", context.name, shown(node));
  }
  if (node.key == "version" && *value > number_in(spec.at("max"))) {
    node.location.fail("this file is version {}, and this pleinair reads up to {}; upgrade it", *value,
                       spec.at("max").text);
  }
  if (*value < number_in(spec.at("min")) || *value > number_in(spec.at("max"))) {
    node.location.fail("'{}' must be from {} to {}, not {}", context.name, spec.at("min").text, spec.at("max").text,
                       node.text);
  }
  node.text = fmt::format("{}", *value);
}

std::optional<std::string> match_choice(const Node& node, const Node& spec) {
  const std::string typed = replace_all(canonical_key(lower_case(trimmed(node.text))), "_", "-");
  for (const Node& choice : spec.at("of").items) {
    if (replace_all(choice.text, "_", "-") == typed) return choice.text;
  }
  return std::nullopt;
}

void check_choice(Node& node, const Node& spec, const Context& context) {
  const auto choice = match_choice(node, spec);
  if (!choice) {
    node.location.fail("'{}' cannot be {}{}", context.name, shown(node),
                       suggestion(node.text, texts_of(spec.at("of"), &Node::text)));
  }
  node.text = *choice;
  node.vocabulary = std::make_shared<const std::vector<std::string>>(texts_of(spec.at("of"), &Node::text));
}

void check_boolean(Node& node, const Context& context) {
  const std::string word = lower_case(node.text);
  const bool yes = word == "true" || word == "yes" || word == "on";
  if (!yes && word != "false" && word != "no" && word != "off") {
    node.location.fail("'{}' must be true or false, not {}", context.name, shown(node));
  }
  node.text = yes ? "true" : "false";
}

void check_color(Node& node, const Context& context) {
  if (node.is_list() && node.items.size() == 3) {
    for (Node& item : node.items) item = check(item, spec_of("share"), {context.name});
    return;
  }
  std::string digits = node.text.substr(node.text.starts_with('#') ? 1 : 0);
  if (digits.size() == 3) digits = {digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]};
  unsigned packed = 0;
  const char* end = digits.data() + digits.size();
  if (digits.size() != 6 || std::from_chars(digits.data(), end, packed, 16).ptr != end) {
    node.location.fail("'{}' must be a color such as \"#c08040\" or [0.75, 0.5, 0.25], not {}", context.name,
                       shown(node));
  }
  node.kind = Node::Kind::List;
  node.text.clear();
  for (const unsigned shift : {16U, 8U, 0U}) {
    node.items.push_back({.kind = Node::Kind::Scalar, .text = fmt::format("{}", (packed >> shift & 255U) / 255.0)});
  }
}

void check_time(Node& node, const Context& context) {
  const auto seconds = parse_date_time(node.text);
  if (!seconds) {
    node.location.fail(
        "'{}' must be a date and a time with its offset from UTC, not {}; write it as 2026-06-21T19:30:00-07:00",
        context.name, shown(node));
  }
  node.text = fmt::format("{}", *seconds);
}

void check_path(Node& node, const Node& spec, const Context& context) {
  if (node.text.empty()) node.location.fail("'{}' is empty; name a file", context.name);
  std::error_code ignored;
  const auto resolved = [&](const std::string& text) { return node.location.origin->folder / text; };
  std::filesystem::path path = resolved(node.text);
  const auto with_slashes = resolved(replace_all(node.text, "\\", "/"));
  if (!std::filesystem::exists(path, ignored) && std::filesystem::exists(with_slashes, ignored)) path = with_slashes;
  const bool pattern =
      spec_flag(spec, "sequence") || (spec_flag(spec, "glob") && node.text.find_first_of("*?") != std::string::npos);
  if (!pattern && spec_flag(spec, "must_exist", true) && !std::filesystem::exists(path, ignored)) {
    node.location.fail("'{}' names '{}', which does not exist; paths are relative to the file that names them",
                       context.name, path.string());
  }
  node.text = path.string();
  node.is_path = true;
}

void check_list(Node& node, const Node& spec, const Context& context) {
  const auto bound = [&](std::string_view name, std::size_t otherwise) {
    return spec.find(name) == nullptr ? otherwise : static_cast<std::size_t>(number_in(spec.at(name)));
  };
  const std::size_t least = bound("min_items", 0);
  const std::size_t most = bound("max_items", SIZE_MAX);
  if (node.is_scalar() && least <= 1) node = {.kind = Node::Kind::List, .items = {node}, .location = node.location};
  const std::string form = spec.find("label") != nullptr && least > 0 ? spec.at("label").text : "[first, second]";
  if (!node.is_list()) node.location.fail("'{}' must be a list such as {}, not {}", context.name, form, shown(node));
  if (node.items.size() < least || node.items.size() > most) {
    const bool few = node.items.size() < least;
    node.location.fail("'{}' has {} values, and takes {} {}{}", context.name, node.items.size(),
                       least == most ? "exactly" : (few ? "at least" : "at most"), few ? least : most,
                       least == most ? ": " + form + ", with a point for decimals" : "");
  }
  for (std::size_t i = 0; i < node.items.size(); ++i) {
    node.items[i] =
        check(std::move(node.items[i]), spec.at("item"), {fmt::format("{}.{}", context.name, i), context.animated});
  }
}

void check_map(Node& node, const Node& spec, const Context& context) {
  const Node& fields = spec.at("keys");
  if (!node.is_map()) {
    node.location.fail("{} must hold keys such as '{}: ...', not {}",
                       context.name.empty() ? "the file" : "'" + context.name + "'", fields.items.front().key,
                       shown(node));
  }
  for (const Node& item : node.items) {
    if (fields.find(item.key) != nullptr) continue;
    const bool stray_decimals = item.kind == Node::Kind::Null && parse_number(item.key);
    item.key_location.fail(
        "unknown key '{}'{}", item.key,
        stray_decimals ? "; write decimals with a point" : suggestion(item.key, texts_of(fields, &Node::key)));
  }
  Node result{.kind = Node::Kind::Map, .location = node.location};
  for (const Node& field : fields.items) {
    const Context inner{context.name + (context.name.empty() ? "" : ".") + field.key, context.animated};
    if (Node* given = node.find(field.key)) {
      result.set(field.key, check(*given, field, inner));
    } else if (const Node* fallback = field.find("default")) {
      result.set(field.key, check(*fallback, field, inner)).location = node.location;
    } else if (spec_flag(field, "required")) {
      node.location.fail("'{}' is missing; add it", inner.name);
    } else if (type_of(field) == "map" && !spec_flag(field, "optional")) {
      result.set(field.key, check({.kind = Node::Kind::Map, .location = node.location}, field, inner));
    }
    if (Node* value = result.find(field.key)) value->in_fingerprint = spec_flag(field, "fingerprint", true);
  }
  node.items = std::move(result.items);
  node.vocabulary = std::make_shared<const std::vector<std::string>>(texts_of(fields, &Node::key));
}

bool fits(const Node& node, const Node& spec, bool animated) {
  const std::string type = type_of(spec);
  if (type == "any") {
    return std::ranges::any_of(spec.at("any").items, [&](const Node& inner) { return fits(node, inner, animated); });
  }
  if (node.is_map()) return type == "map" || (animated && type == "number");
  if (node.is_list()) return type == "list";
  if (type == "choice") return match_choice(node, spec).has_value();
  return type != "map" && type != "list";
}

Node check_any(Node node, const Node& spec, const Context& context) {
  const auto& options = spec.at("any").items;
  const bool is_name = node.is_scalar() && !parse_number(node.text) && type_of(options.back()) == "text";
  const auto chosen =
      is_name ? std::prev(options.end())
              : std::ranges::find_if(options, [&](const Node& option) { return fits(node, option, context.animated); });
  if (chosen == options.end()) {
    // Where a word or keys would do, what is not like the word was most likely meant for a key.
    const bool word_or_keys = options.size() == 2 && type_of(options[0]) == "choice" && type_of(options[1]) == "map";
    const bool like_word = node.is_scalar() && node.text.find_first_of("./") == std::string::npos;
    const bool one_file =
        node.is_scalar() && !like_word && type_of(options.back()) == "list" && !parse_number(node.text);
    return check(std::move(node), (word_or_keys && !like_word) || one_file ? options.back() : options.front(), context);
  }

  // A misspelt word is more likely than a missing file with no extension.
  if (type_of(*chosen) == "path" && node.text.find_first_of("./") == std::string::npos) {
    std::vector<std::string> words;
    for (const Node& option : options) {
      if (type_of(option) == "choice")
        std::ranges::copy(texts_of(option.at("of"), &Node::text), std::back_inserter(words));
    }
    if (!words.empty())
      node.location.fail("'{}' cannot be {}{}; a file's name needs its extension", context.name, shown(node),
                         suggestion(node.text, words));
  }
  if (chosen->find("means") == nullptr && chosen->find("means_key") == nullptr)
    return check(std::move(node), *chosen, context);
  Node map{.kind = Node::Kind::Map, .location = node.location};
  if (const Node* key = chosen->find("means_key")) map.set(key->text, std::move(node));
  return check(std::move(map), options.back(), context);
}

/// From keyframes of a whole place to a place whose numbers each have keyframes.
Node keyed_by_parts(Node node, const Node& spec, const Context& context) {
  check_map(node, keyframes_spec(spec), {context.name});
  const std::vector<Node>& keys = node.at("keys").items;
  Node whole = keys.front().at("value");
  for (const Node& key : keys) {
    if (!std::ranges::equal(key.at("value").items, whole.items, {}, &Node::key, &Node::key))
      key.location.fail("this key of '{}' is not written like the first; give all the same coordinates", context.name);
  }
  for (std::size_t part = 0; part < whole.items.size(); ++part) {
    Node own = node;
    for (Node& key : own.find("keys")->items) key.set("value", key.at("value").items[part]);
    own.key = whole.items[part].key;
    own.key_location = whole.items[part].key_location;
    whole.items[part] = std::move(own);
  }
  whole.key = node.key;
  whole.key_location = node.key_location;
  return whole;
}

Node check(Node node, const Node& spec, Context context) {
  context.animated = spec_flag(spec, "animated", context.animated);
  if (context.animated && node.is_map() && node.find("keys") != nullptr && is_keyed_by_parts(spec))
    node = keyed_by_parts(std::move(node), spec, context);
  const std::string type = type_of(spec);
  if (node.kind == Node::Kind::Null && type == "map") node.kind = Node::Kind::Map;
  if (node.kind == Node::Kind::Null) {
    node.location.fail(
        "'{}' has no value; {}", context.name,
        type == "color" ? "put the color in quotes, since # starts a comment" : "give one, or remove the key");
  }
  if (type == "any") return check_any(std::move(node), spec, context);

  if (context.animated && node.is_map() && can_be_keyed(spec)) {
    check_map(node, keyframes_spec(spec), {context.name});
    sort_by_frame(*node.find("keys"));
  } else if (type == "map") {
    check_map(node, spec, context);
  } else if (type == "list") {
    check_list(node, spec, context);
  } else if (type == "color") {
    check_color(node, context);
  } else if (!node.is_scalar()) {
    node.location.fail("'{}' takes a single value, not {}", context.name, shown(node));
  } else if (type == "number" || type == "integer") {
    check_number(node, spec, context);
  } else if (type == "choice") {
    check_choice(node, spec, context);
  } else if (type == "boolean") {
    check_boolean(node, context);
  } else if (type == "time") {
    check_time(node, context);
  } else if (type == "path") {
    check_path(node, spec, context);
  } else if (type == "bytes" && !parse_bytes(node.text)) {
    node.location.fail("'{}' must be a size such as 512MiB or 2GiB, not {}", context.name, shown(node));
  }
  return node;
}

}  // namespace

Node validated(const Node& node, const Node& spec) { return check(node, spec, {}); }

void sort_by_frame(Node& keys) {
  const auto frame_of = [](const Node& key) { return number_in(key.at("frame")); };
  std::ranges::stable_sort(keys.items, {}, frame_of);
  const auto twin = std::ranges::adjacent_find(keys.items, {}, frame_of);
  if (twin == keys.items.end()) return;
  twin[1].at("frame").location.fail("a second key at frame {} (the first is on line {}); keep one", frame_of(*twin),
                                    twin->location.line);
}

}  // namespace pleinair
