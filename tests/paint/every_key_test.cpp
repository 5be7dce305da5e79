#include "compare/difference.hpp"
#include "core/text.hpp"
#include "scene/spec.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

// Everything is in use here, so that every key has something to change.
const std::string kEverything = R"(
terrain: {generate: {size: 96, extent: 16000}, edge: cut, water: {level: 500}, color: tint.png, color_alpha: straight}
output: {size: [160, 90], exr_compression: none}
style:
  boil: {amount: 0.4}
  layers: [{spacing: 0.04, darker_than: 0.8, color: "#406080", detail: 0.2, opacity: 0.7}, {spacing: 0.06, opacity: 0.7}]
  sky_layers: [{spacing: 0.06, darker_than: 0.9, color: "#a0b0c0", detail: 0.2}]
  palette: {pigments: ["#204060", "#e0d0a0"], pigment_amount: 0.3}
  medium: {grain_amount: 0.4, grain_size: 0.02, wash: 0.3}
  materials: {rock: {heights: [0.3, 10]}}
  relief: {light: spot}
  ink: {opacity: 0.7, width: 0.01}
)";
const std::string kCamera =
    "keys: [{frame: 1, position: [-1000, -12000, 3600], heading: 1, pitch: -8, vfov: 50}, {frame: 9, position: [-1100, "
    "-12000, 3600]}]";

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
  const std::map<std::string, std::string> by_key = {{"brushes", "[dot]"},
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
  const std::vector<std::string> elsewhere = {"version", "preset", "image", "color_space", "layer", "bands",
                                              "white",   "alpha",  "hfov",  "heading",     "pitch"};
  for (const Node& field : spec.at("keys").items) {
    const Node* now = tree.find(field.key);
    if (std::ranges::count(elsewhere, field.key) > 0) continue;
    if (type_of(field) == "map")
      collect(field, *now, prefix + field.key + ".", changes);
    else if (field.key.ends_with("layers"))
      collect(field.at("item"), now->items.front(), prefix + field.key + ".0.", changes);
    else
      changes.push_back(prefix + field.key + "=" + other_value(field, now));
  }
}

}  // namespace

TEST_CASE("every key of the style, sun, sky and haze changes the picture and its fingerprint") {
  const Folder folder;
  write_png(folder / "tint.png", {8, 8}, [](int, int) { return glm::vec4(0.5, 0.4, 0.2, 0.2); });
  const auto base = load_shot(folder, kEverything, kCamera);
  const Image before = render(*base, {4}).front();
  const Node& keys = spec_of("scene").at("keys");
  std::vector<std::string> changes;
  for (const std::string name : {"style", "sun", "sky", "haze"}) {
    const Node& spec = keys.at(name);
    collect(type_of(spec) == "any" ? spec.at("any").items.back() : spec, base->scene()[name].node(), name + ".",
            changes);
  }
  REQUIRE(changes.size() > 130);
  for (const std::string& change : changes) {
    INFO(change);
    const auto changed = load_shot(folder, kEverything, kCamera, {change});
    CHECK(changed->picture_digest(4) != base->picture_digest(4));
    CHECK(compare_images(before, render(*changed, {4}).front(), {}).max_error > 0.002);
  }
}

}  // namespace pleinair::testing
