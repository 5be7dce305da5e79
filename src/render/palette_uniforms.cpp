#include "render/uniforms.hpp"

namespace pleinair {
namespace {

void read_light(glsl::PaletteBlock& block, const Setting& light, const Setting& sun) {
  block.sun = direction_from(sun["azimuth"].number(), sun["elevation"].number());
  block.softness = glm::radians(light["softness"].real());
  block.sunlight = light["color"].linear_color() * light["intensity"].real();
  block.shade = light["shade_color"].linear_color() * light["shade_intensity"].real();
  block.shadows = light["shadows"].real();
  block.occlusion = light["occlusion"].real();
  block.modelling = light["modelling"].real();
  block.roughness = light["roughness"].real();
  block.value_groups = light["value_groups"].real();
  block.grouping = light["grouping"].real();
}

glm::vec2 rising_pair(const Setting& range) {
  const glm::vec2 values = range.pair();
  if (values.x >= values.y) range.location().fail("'{}' must rise; write [low, high]", range.node().key);
  return values;
}

void read_palette(glsl::PaletteBlock& block, const Setting& palette, const Terrain& terrain) {
  block.heights =
      palette["heights"].is("auto") ? glm::vec2(automatic_palette_heights(terrain)) : rising_pair(palette["heights"]);
  block.sunny_color = palette["sunny_color"].linear_color();
  block.sunny_amount = palette["sunny_amount"].real();
  block.sunny_direction = direction_from(palette["sunny_azimuth"].number(), 0);
  block.variation = palette["variation"].real();
  block.photo = palette["photo"].real();
  block.photo_brightness = palette["photo_brightness"].real();
  for (const Setting& stop : palette["ramp"].items())
    block.ramp[block.ramp_stops++] = {stop["color"].linear_color(), stop["at"].real()};
  std::ranges::stable_sort(std::span(block.ramp).first(static_cast<std::size_t>(block.ramp_stops)), {},
                           [](glm::vec4 stop) { return stop.a; });
}

glsl::MaterialRule rule_of(const Setting& material) {
  glsl::MaterialRule rule{.color = material["color"].linear_color(),
                          .second_color = material["second_color"].linear_color()};
  if (!material.has("heights")) return rule;
  rule.amount = material["amount"].real();
  rule.aspect = material["aspect"].real();
  rule.heights = rising_pair(material["heights"]);
  rule.slopes = rising_pair(material["slopes"]);
  return rule;
}

}  // namespace

glm::dvec2 automatic_palette_heights(const Terrain& terrain) {
  constexpr double kLeastSpan = 1800;  // so that low hills get no snow
  const GroundShape& shape = terrain.shape();
  return {shape.lowest, std::max(shape.highest, shape.lowest + kLeastSpan * shape.exaggeration)};
}

glsl::PaletteBlock palette_uniforms(const Setting& scene, const Terrain& terrain) {
  const Setting style = scene["style"];
  const double patch_m = std::clamp(glm::length(terrain.grid().extent_m()) / 20, 4 * terrain.cell_m(),
                                    std::max(2500.0, 8 * terrain.cell_m()));
  glsl::PaletteBlock block{.seed = static_cast<glm::uint>(style["seed"].integer()),
                           .spacing_m = terrain.grid().spacing_m,
                           .patch_level = static_cast<int>(std::log2(patch_m / terrain.cell_m()))};
  read_light(block, style["light"], scene["sun"]);
  read_palette(block, style["palette"], terrain);
  std::ranges::transform(style["materials"].items(), std::begin(block.rules), rule_of);
  return block;
}

}  // namespace pleinair
