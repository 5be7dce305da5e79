#include "subjects/land/settings.hpp"

#include "subjects/country/palette.hpp"
#include "subjects/land/masses.hpp"

namespace pleinair {
namespace {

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

LayIn read_lay_in(const Moment& moment, const Country& country) {
  if (!has_nature(moment.scene)) return {};
  const auto grown = [&](std::string_view key) {
    const Setting plants = moment.scene["nature"][key];
    return plants.is_none() ? 0 : glm::smoothstep(0.0F, 0.3F, plants["density"].real());
  };
  return {std::max(grown("trees"), grown("grass")), grown("trees"), country.floor_color(moment.time)};
}

/// The first and the number of the brushes that `style.plants` has for near ground.
glm::ivec2 lay_in_brushes(const Moment& moment, std::string_view key) {
  const Setting style = moment.scene["style"];
  if (!has_nature(moment.scene) || !style["brushes"].items().empty()) return {0, 0};
  const BrushRange range = moment.brushes.range_of(style["plants"][key]["brushes"]);
  return {range.first, range.count};
}

float turf_share(const Moment& moment, const Country& country) {
  if (!has_nature(moment.scene) || moment.scene["nature"]["grass"].is_none()) return 0;
  const float density = moment.scene["nature"]["grass"]["density"].real();
  return glm::smoothstep(0.3F, 0.9F, density * country.biome()["plants"]["grass"]["amount"].real());
}

}  // namespace

LandSettings read_land(const Moment& moment, const Country& country) {
  const Terrain& terrain = country.terrain();
  const Setting style = moment.scene["style"];
  const bool ends_in_haze = moment.look.air.has_backdrop != 0 && terrain.shape().edge != EdgeMode::Canvas;
  const Setting forest = style["materials"]["forest"];
  const bool forest_has_own_touch = !forest["brushes"].items().empty() || forest.has("direction");
  const glsl::PaletteBlock palette = country.palette(moment.time);
  LandSettings land{
      .palette = palette,
      .lay_in = read_lay_in(moment, country),
      .painting = {.handling = {},
                   .water_reflection = style["materials"]["water"]["reflection"].real(),
                   .ends_in_haze = ends_in_haze ? 1 : 0,
                   .lay_in_brushes = lay_in_brushes(moment, "ground"),
                   .turf_brushes = lay_in_brushes(moment, "turf"),
                   .woods_brushes = forest_has_own_touch ? glm::ivec2(0) : lay_in_brushes(moment, "woods"),
                   .turf = turf_share(moment, country),
                   .masses = read_masses(moment, country, palette)},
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
