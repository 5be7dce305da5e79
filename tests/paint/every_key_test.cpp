#include "compare/difference.hpp"
#include "support/key_changes.hpp"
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
    const Node& map = type_of(spec) == "any" ? spec.at("any").items.back() : spec;
    std::ranges::copy(changes_of_keys(map, base->scene()[name].node(), name + "."), std::back_inserter(changes));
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
