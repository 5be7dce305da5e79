#include "support/key_changes.hpp"

#include <map>

#include "core/text.hpp"

namespace pleinair::testing {

namespace {

std::string other_value(const Node& spec, const Node* now) {
  const std::string type = type_of(spec);
  const auto bound = [&](const char* name) { return parse_number(spec.at(name).text).value_or(0); };
  if (type == "color") return "'#e02090'";
  if (type == "integer") return "5";
  if (type == "number") {
    const double value = now == nullptr ? 0 : parse_number(now->text).value_or(0);
    return fmt::format(
        "{}", bound("min") < -1e3
                  ? value + 40.5
                  : std::lerp(value,
                              value == bound("min") || spec.key == "ragged" || spec.key == "detail" ? bound("max")
                                                                                                    : bound("min"),
                              0.4));
  }
  if (type == "choice") {
    for (const Node& choice : spec.at("of").items) {
      if (choice.text != "slope" && (now == nullptr || now->text != choice.text)) return choice.text;
    }
  }
  const std::map<std::string, std::string> by_key = {
      {"brushes", now != nullptr && !now->items.empty() && now->items.front().text == "dot" ? "[knife]" : "[dot]"},
      {"slopes", "[20, 30]"},
      {"target", "[0.5, 0.2]"},
      {"pigments", "['#f00']"},
      {"ramp", "[{at: 0, color: '#f00'}]"},
      {"distance", "5000"},
      {"height", "100"},
      {"heights", type == "any" ? "[0, 900]" : "[0.3, 0.4]"}};
  return by_key.at(spec.key);
}

void collect(const Node& spec, const Node& tree, const std::string& prefix, std::vector<std::string>& changes) {
  // These are checked by tests of their own.
  const std::vector<std::string> elsewhere = {"version", "preset", "image",   "color_space", "layer",  "bands", "white",
                                              "alpha",   "hfov",   "heading", "pitch",       "plants", "models"};
  // These need version 2, or another scene.
  const std::vector<std::string> by_path = {"style.clouds",
                                            "style.sky_lights",
                                            "style.masses",
                                            "style.particles",
                                            "style.picture",
                                            "style.materials.ground",
                                            "style.materials.rock.planes",
                                            "style.materials.rock.strata",
                                            "style.materials.rock.cracks",
                                            "style.materials.snow.gullies",
                                            "sky.clouds.gaps",
                                            "sun.time",
                                            "sun.lat",
                                            "sun.lon",
                                            "sun.size",
                                            "sky.stars",
                                            "sky.clouds.streaks",
                                            "sky.clouds.overcast",
                                            "sky.clouds.fog_top",
                                            "sky.clouds.height",
                                            "sky.clouds.base",
                                            "sky.clouds.shadows",
                                            "sky.clouds.placed",
                                            "style.materials.water.ripples",
                                            "style.materials.water.depth",
                                            "style.materials.water.shoreline"};
  for (const Node& field : spec.at("keys").items) {
    const Node* now = tree.find(field.key);
    if (std::ranges::count(elsewhere, field.key) + std::ranges::count(by_path, prefix + field.key) > 0) continue;
    if (type_of(field) == "map")
      collect(field, *now, prefix + field.key + ".", changes);
    else if (field.key.ends_with("layers"))
      collect(field.at("item"), now->items.front(), prefix + field.key + ".0.", changes);
    else
      changes.push_back(prefix + field.key + "=" + other_value(field, now));
  }
}

}  // namespace

std::vector<std::string> changes_of_keys(const Node& spec, const Node& tree, const std::string& prefix) {
  std::vector<std::string> changes;
  collect(spec, tree, prefix, changes);
  return changes;
}

}  // namespace pleinair::testing
