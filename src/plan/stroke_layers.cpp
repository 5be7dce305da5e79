#include "plan/stroke_layers.hpp"

#include <cmath>

namespace pleinair {
namespace {

/// `growth` is the most by which a material lengthens and widens a stroke.
std::vector<StrokeLayer> layers_of(const Setting& style, std::string_view list, glm::dvec2 growth) {
  const Setting strokes = style["strokes"];
  std::vector<StrokeLayer> layers;
  for (const Setting& layer : style[list].items()) {
    const double spacing = layer["spacing"].number() * strokes["size"].number();
    // A curved stroke reaches out to twice its width.
    const glm::dvec2 half = growth * glm::dvec2(layer["length"].number() / 2, layer["width"].number());
    const double reach =
        glm::length(half) * (1 + strokes["jitter"]["size"].number()) + style["boil"]["amount"].number();
    layers.push_back({spacing, reach * spacing, strokes["fade"].number() / 2});
  }
  return layers;
}

}  // namespace

std::vector<StrokeLayer> land_layers(const Setting& scene) {
  glm::dvec2 growth(1);
  for (const Setting& material : scene["style"]["materials"].items()) {
    const double stretch = std::sqrt(material["stretch"].number());
    growth = glm::max(growth, material["size"].number() * glm::dvec2(stretch, 1 / stretch));
  }
  return layers_of(scene["style"], "layers", growth);
}

std::vector<StrokeLayer> sky_layers(const Setting& scene) {
  if (scene["sky"].is("none") || scene["sky"].has("image")) return {};
  return layers_of(scene["style"], "sky_layers", glm::dvec2(1));
}

double strokes_to_cover(const std::vector<StrokeLayer>& layers, double area) {
  double count = 0;
  for (const StrokeLayer& layer : layers) count += area / (layer.spacing * layer.spacing);
  return count;
}

}  // namespace pleinair
