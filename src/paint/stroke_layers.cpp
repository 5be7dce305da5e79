#include "paint/stroke_layers.hpp"

#include "core/limits.hpp"

namespace pleinair {

StrokeLayer read_layer(const Setting& layer, const Setting& style, const BrushSet& brushes, glm::dvec2 growth) {
  const Setting strokes = style["strokes"];
  const double spacing = layer["spacing"].number() * strokes["size"].number();
  const glm::dvec2 size(layer["length"].number(), layer["width"].number());
  // A curved stroke reaches out to twice its width.
  const double reach = glm::length(growth * size * glm::dvec2(0.5, 1)) * (1 + strokes["jitter"]["size"].number()) +
                       style["boil"]["amount"].number();
  const BrushRange own = brushes.range_of(layer["brushes"]);
  return {{.spacing = static_cast<float>(spacing),
           .reach = static_cast<float>(reach * spacing),
           .lead = strokes["fade"].real() / 2,
           .opacity = layer["opacity"].real(),
           .color = layer.has("color") ? layer["color"].linear_color() : glm::vec3(0),
           .own_color = layer.has("color") ? 1.0F : 0.0F,
           .detail = layer["detail"].real(),
           .overhang = 1,
           .darker_than = layer["darker_than"].real()},
          {.first_brush = own.first,
           .brush_count = own.count,
           .direction = glsl::kAlongSlope,
           .angle = glm::radians(layer["angle"].real()),
           .half_size = size * spacing / 2.0}};
}

glsl::Layer plain_layer(float spacing, float opacity) {
  return {.spacing = spacing,
          .reach = 0,
          .lead = 0,
          .opacity = opacity,
          .color = {},
          .own_color = 0,
          .detail = 0,
          .overhang = 1,
          .darker_than = 1};
}

glsl::Handling plain_handling(const Setting& keys, const BrushSet& brushes) {
  const BrushRange range = brushes.range_of(keys["brushes"]);
  return {.first_brush = range.first,
          .brush_count = range.count,
          .direction = glsl::kFixedAngle,
          .angle = 0,
          .half_size = glm::vec2(1)};
}

StrokeLayer read_dabs(const Setting& dabs, const BrushSet& brushes, float scale) {
  StrokeLayer layer{plain_layer(dabs["spacing"].real() * scale, 1), plain_handling(dabs, brushes)};
  layer.darker_than = dabs["darker_than"].real();
  if (dabs.has("color")) {
    layer.color = dabs["color"].linear_color();
    layer.own_color = 1;
  }
  layer.plain.angle = glm::radians(dabs["angle"].real());
  layer.plain.half_size = glm::vec2(dabs["length"].real(), dabs["width"].real()) * layer.spacing / 2.0F;
  return layer;
}

double strokes_to_cover(std::span<const StrokeLayer> layers, double area) {
  double count = 0;
  for (const StrokeLayer& layer : layers) count += area / (layer.spacing * layer.spacing);
  return count;
}

void reject_too_many_strokes(double count, const Setting& style) {
  if (count <= limits::kStrokesPerFrame) return;
  style.location().fail(
      "these layers need {:.0f} strokes a frame, past the limit of {:.0f}; raise their spacing or style.strokes.size",
      count, limits::kStrokesPerFrame);
}

}  // namespace pleinair
