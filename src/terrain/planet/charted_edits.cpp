#include "terrain/planet/charted_edits.hpp"

namespace pleinair {
namespace {

/// In seams. Guard: short of the other chart's part of the map.
constexpr double kFarthestEdit = 1.7;

template <class Shape, class Visit>
void for_each_spot(Shape& shape, Visit visit) {
  std::ranges::for_each(shape.points, visit);
  for (auto& line : shape.lines) std::ranges::for_each(line, visit);
  for (auto& polygon : shape.polygons) {
    for (auto& ring : polygon) std::ranges::for_each(ring, visit);
  }
}

glm::dvec2 from_middle(glm::dvec2 spot, const Globe& globe, int chart) {
  return (globe.chart_of(spot) == chart ? spot : globe.spot_on(chart, globe.up_at(spot))) - globe.middle_of(chart);
}

}  // namespace

bool reaches_chart(const Vectors& shape, const Globe& globe, int chart) {
  bool reaches = false;
  for_each_spot(shape, [&](glm::dvec2 spot) {
    reaches = reaches || glm::length(from_middle(spot, globe, chart)) < kFarthestEdit * globe.seam();
  });
  return reaches;
}

Vectors on_chart(Vectors shape, const Globe& globe, int chart) {
  for_each_spot(shape, [&](glm::dvec2& spot) {
    const glm::dvec2 offset = from_middle(spot, globe, chart);
    spot = globe.middle_of(chart) + offset / std::max(glm::length(offset) / (kFarthestEdit * globe.seam()), 1.0);
  });
  return shape;
}

void scale_to_map(GroundEdit& edit, const Globe& globe) {
  if (!edit.outline) return;
  const auto scale = static_cast<float>(globe.scale_at((edit.outline->rect().low + edit.outline->rect().high) / 2.0));
  for (const auto length : {&glsl::Edit::half_width, &glsl::Edit::paint_width, &glsl::Edit::falloff,
                            &glsl::Edit::wavelength, &glsl::Edit::travelled, &glsl::Edit::front})
    edit.rule.*length /= scale;
}

}  // namespace pleinair
