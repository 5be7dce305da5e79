#include "subjects/country/palette.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

/// Water lies where the terrain says, not by a rule.
glsl::MaterialRule read_rule(const Setting& material, bool water) {
  return {.color = material["color"].linear_color(),
          .amount = water ? 0 : material["amount"].real(),
          .second_color = material["second_color"].linear_color(),
          .aspect = water ? 0 : material["aspect"].real(),
          .heights = water ? glm::vec2(0) : rising_pair(material["heights"]),
          .slopes = water ? glm::vec2(0) : rising_pair(material["slopes"])};
}

/// Of the largest patches of colour.
int patch_level(const Terrain& terrain) {
  const double patch_m = std::clamp(glm::length(terrain.grid().extent_m()) / 20, 4 * terrain.cell_m(),
                                    std::max(2500.0, 8 * terrain.cell_m()));
  return static_cast<int>(std::log2(patch_m / terrain.cell_m()));
}

}  // namespace

glm::vec2 rising_pair(const Setting& range) {
  const glm::vec2 values = range.pair();
  if (values.x >= values.y) range.location().fail("'{}' must rise; write [low, high]", range.node().key);
  return values;
}

glm::dvec2 heights_of_relief(const Terrain& terrain) {
  constexpr double kLeastSpan = 1800;  // so that low hills get no snow
  const GroundShape& shape = terrain.shape();
  return {shape.lowest, std::max(shape.highest, shape.lowest + kLeastSpan * shape.exaggeration)};
}

glsl::PaletteBlock read_palette(const Setting& keys, glm::dvec2 heights, const Terrain& terrain) {
  const Setting palette = keys["palette"];
  const std::vector<Setting> stops = palette["ramp"].items();
  precondition(stops.size() <= glsl::kMaxRampStops, "a key table that allows no more stops than the shaders do");
  glsl::PaletteBlock block{
      .sunny_color = palette["sunny_color"].linear_color(),
      .sunny_amount = palette["sunny_amount"].real(),
      .sunny_direction = direction_from(palette["sunny_azimuth"].number(), 0),
      .heights = heights,
      .variation = palette["variation"].real(),
      .photo = palette["photo"].real(),
      .ramp_stops = static_cast<int>(stops.size()),
      .seed = 0,
      .spacing_m = terrain.grid().spacing_m,
      .patch_level = patch_level(terrain),
      .photo_brightness = palette["photo_brightness"].real(),
      .snow_height = 0,
      .snow_fade = 0,
      .planted_level = kFinestLevel - 1,
      .clearing_count = 0,
      .ramp = {},
      .rules = {},
      .clearings = {},
      .water_depth = -1,
      .colder_rate =
          terrain.globe() != nullptr ? static_cast<float>(terrain.shape().exaggeration / (heights.y - heights.x)) : 0};
  for (std::size_t i = 0; i < stops.size(); ++i)
    block.ramp[i] = {stops[i]["color"].linear_color(), stops[i]["at"].real()};
  std::ranges::stable_sort(std::span(block.ramp).first(stops.size()), {}, &glsl::RampStop::height);
  for (std::size_t i = 0; i < kMaterialKeys.size(); ++i)
    block.rules[i] = read_rule(keys["materials"][kMaterialKeys.at(i)], i == glsl::kWater);
  return block;
}

}  // namespace pleinair
