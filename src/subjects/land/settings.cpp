#include "subjects/land/settings.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

/// In the order of glsl::kForest and the rest.
constexpr std::array<std::string_view, glsl::kMaterials - 1> kMaterialKeys = {"forest", "rock", "snow", "water"};

glm::vec2 rising_pair(const Setting& range) {
  const glm::vec2 values = range.pair();
  if (values.x >= values.y) range.location().fail("'{}' must rise; write [low, high]", range.node().key);
  return values;
}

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

glsl::PaletteBlock read_palette(const Setting& style, const Terrain& terrain) {
  const Setting palette = style["palette"];
  const std::vector<Setting> stops = palette["ramp"].items();
  precondition(stops.size() <= glsl::kMaxRampStops, "a key table that allows no more stops than the shaders do");
  glsl::PaletteBlock block{.sunny_color = palette["sunny_color"].linear_color(),
                           .sunny_amount = palette["sunny_amount"].real(),
                           .sunny_direction = direction_from(palette["sunny_azimuth"].number(), 0),
                           .heights = palette["heights"].is_auto() ? glm::vec2(automatic_palette_heights(terrain))
                                                                   : rising_pair(palette["heights"]),
                           .variation = palette["variation"].real(),
                           .photo = palette["photo"].real(),
                           .ramp_stops = static_cast<int>(stops.size()),
                           .seed = static_cast<glm::uint>(style["seed"].integer()),
                           .spacing_m = terrain.grid().spacing_m,
                           .patch_level = patch_level(terrain),
                           .photo_brightness = palette["photo_brightness"].real(),
                           .ramp = {},
                           .rules = {}};
  for (std::size_t i = 0; i < stops.size(); ++i)
    block.ramp[i] = {stops[i]["color"].linear_color(), stops[i]["at"].real()};
  std::ranges::stable_sort(std::span(block.ramp).first(stops.size()), {}, &glsl::RampStop::height);
  for (std::size_t i = 0; i < kMaterialKeys.size(); ++i)
    block.rules[i] = read_rule(style["materials"][kMaterialKeys.at(i)], i == glsl::kWater);
  return block;
}

int read_direction(const Setting& direction) {
  return direction.choice<int>(
      {{"slope", glsl::kAlongSlope}, {"contour", glsl::kAlongContour}, {"fixed", glsl::kFixedAngle}});
}

/// How the style has one material painted, in every layer.
struct Touch {
  /// With a count of 0, the layer's own.
  BrushRange brushes;
  glm::vec2 growth;
  int direction;
  double angle;
};

/// For open ground, then for each material.
std::vector<Touch> read_touches(const Setting& style, const BrushSet& brushes) {
  const Touch open{brushes.range_of(style["brushes"]), glm::vec2(1), read_direction(style["strokes"]["direction"]),
                   style["strokes"]["angle"].number()};
  std::vector<Touch> touches = {open};
  for (std::size_t i = 0; i < kMaterialKeys.size(); ++i) {
    const Setting material = style["materials"][kMaterialKeys.at(i)];
    const bool level = i == glsl::kWater;
    const float stretch = std::sqrt(material["stretch"].real());
    const int usual_direction = level ? glsl::kFixedAngle : open.direction;
    touches.push_back({open.brushes.count > 0 ? open.brushes : brushes.range_of(material["brushes"]),
                       material["size"].real() * glm::vec2(stretch, 1 / stretch),
                       material.has("direction") ? read_direction(material["direction"]) : usual_direction,
                       material.number_if("angle").value_or(level ? 0 : open.angle)});
  }
  return touches;
}

/// A layer's own direction wins over the touch's direction and angle.
glsl::Handling handled(glsl::Handling handling, const Touch& touch, const Setting& layer) {
  if (touch.brushes.count > 0) {
    handling.first_brush = touch.brushes.first;
    handling.brush_count = touch.brushes.count;
  }
  handling.half_size *= touch.growth;
  handling.direction = layer.has("direction") ? read_direction(layer["direction"]) : touch.direction;
  if (!layer.has("direction")) handling.angle += static_cast<float>(glm::radians(touch.angle));
  return handling;
}

}  // namespace

glm::dvec2 automatic_palette_heights(const Terrain& terrain) {
  constexpr double kLeastSpan = 1800;  // so that low hills get no snow
  const GroundShape& shape = terrain.shape();
  return {shape.lowest, std::max(shape.highest, shape.lowest + kLeastSpan * shape.exaggeration)};
}

LandSettings read_land(const Moment& moment, const Terrain& terrain) {
  const Setting style = moment.scene["style"];
  const bool ends_in_haze = moment.look.air.has_backdrop != 0 && terrain.shape().edge != EdgeMode::Canvas;
  LandSettings land{.palette = read_palette(style, terrain),
                    .painting = {.handling = {},
                                 .water_reflection = style["materials"]["water"]["reflection"].real(),
                                 .ends_in_haze = ends_in_haze ? 1 : 0},
                    .layers = {},
                    .detail = style["underpainting"]["detail"].number()};
  const std::vector<Touch> touches = read_touches(style, moment.brushes);
  glm::vec2 growth(1);
  for (const Touch& touch : touches) growth = glm::max(growth, touch.growth);

  std::size_t next_handling = 0;
  for (const Setting& keys : style["layers"].items()) {
    precondition(land.layers.size() < glsl::kMaxLayers, "a key table that allows no more layers than the shaders do");
    StrokeLayer& layer = land.layers.emplace_back(read_layer(keys, style, moment.brushes, growth));
    layer.overhang = keys["overhang"].real();
    for (const Touch& touch : touches) land.painting.handling[next_handling++] = handled(layer.plain, touch, keys);
  }
  return land;
}

}  // namespace pleinair
