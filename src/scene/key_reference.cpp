#include <vector>

#include "core/text.hpp"
#include "scene/needs.hpp"
#include "scene/spec.hpp"
#include "scene/spec_export.hpp"
#include "scene/yaml.hpp"

namespace pleinair {
namespace {

std::string default_text(const Node& scalar) {
  return scalar.text.starts_with('#') ? '"' + scalar.text + '"' : scalar.text;
}

std::string accepted_values(const Node& spec) {
  std::string type = type_of(spec);
  if (const Node* label = spec.find("label")) return label->text;
  if (type == "number" || type == "integer") {
    if (parse_number(spec.at("min").text) <= -1e4) return type;
    return fmt::format("{}{} to {}", type == "integer" ? "integer, " : "", spec.at("min").text, spec.at("max").text);
  }
  if (type == "list") return "list of " + accepted_values(spec.at("item"));
  if (type == "map") return "keys";
  if (type != "choice" && type != "any") return type;
  std::vector<std::string> parts;
  for (const Node& item : spec.at(type == "any" ? "any" : "of").items) {
    parts.push_back(type == "any" ? accepted_values(item) : "`" + item.text + "`");
  }
  return join(parts, type == "any" ? " or " : ", ");
}

/// The map that an entry holds, directly or through a list or a choice of shapes. Labelled shapes have their own page.
const Node* inner_map(const Node& spec) {
  const std::string type = type_of(spec);
  if (spec.find("label") != nullptr) return nullptr;
  if (type == "list") return inner_map(spec.at("item"));
  if (type == "any") return inner_map(spec.at("any").items.back());
  return type == "map" ? &spec : nullptr;
}

void write_table(std::string& page, const Node& map, const std::string& prefix) {
  page += "\n| key | values | default | meaning |\n| --- | --- | --- | --- |\n";
  for (const Node& field : map.at("keys").items) {
    const Node* fallback = field.find("default");
    const std::string otherwise = spec_flag(field, "required") ? "required" : "";
    std::string meaning = field.at("doc").text;
    if (const std::string needs = needs_in_words(map, field); !needs.empty()) meaning += " It needs " + needs + ".";
    if (const Node* bare = field.find("bare_default"))
      meaning += " Left out of any other preset: `" + flow_yaml(*bare, default_text) + "`.";
    page += fmt::format("| `{}` | {} | {} | {} |\n", field.key, accepted_values(field),
                        fallback != nullptr ? "`" + flow_yaml(*fallback, default_text) + "`" : otherwise, meaning);
  }
  for (const Node& field : map.at("keys").items) {
    const Node* inner = inner_map(field);
    if (inner == nullptr || field.key == "style") continue;
    page += fmt::format("\n## {}{}\n", prefix, field.key);
    write_table(page, *inner, prefix + field.key + ".");
  }
}

}  // namespace

std::string key_reference(const std::string& name) {
  std::string page = fmt::format(
      "# Keys of a {0} file\n\nWritten by `pleinair schema {0} --markdown` from `configs/spec/`. "
      "The guide is [{1}.md]({1}.md).\n",
      name, name == "biome" || name == "plant" ? "nature" : name);
  if (name == "style") {
    page +=
        "\nThe defaults are those of a scene that names no preset, which gets `oil`. Any other preset or style file "
        "starts from the same values, but for the few that say otherwise, and then sets its own.\n";
  }
  if (name == "scene" || name == "style")
    page += "\nThe defaults are those of version 2. [Versions](scene.md#versions) says where version 1's are.\n";
  page +=
      "\nA key that is given without what it needs has no effect, and gets a warning. One that contradicts another "
      "key, or the file, is an error.\n";
  write_table(page, published_spec(name), "");
  if (name == "camera") {
    page +=
        "\n## place\n\n`[x, y, z]` in world metres, or a map with one pair of coordinates and at most one height. "
        "Without a height it is on the ground.\n";
    write_table(page, spec_of("place").at("any").items.back(), "");
  }
  return page;
}

}  // namespace pleinair
