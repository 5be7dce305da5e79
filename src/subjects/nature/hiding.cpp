#include "subjects/nature/hiding.hpp"

#include "subjects/nature/sight.hpp"

namespace pleinair {
namespace {

/// Whether a line passes through the cone between a blot's spheres, turned all round the plant's stem.
bool crosses(glm::vec3 from, glm::vec3 to, const glsl::Blot& blot) {
  constexpr int kSpheres = 12;
  const glm::vec3 along = to - from;
  for (int i = 0; i <= kSpheres; ++i) {
    const float t = static_cast<float>(i) / kSpheres;
    const glm::vec3 center(0, 0, glm::mix(blot.from.z, blot.to.z, t));
    const float share =
        std::clamp(glm::dot(center - from, along) / std::max(glm::dot(along, along), 1e-12F), 0.0F, 1.0F);
    if (glm::distance(from + along * share, center) < glm::mix(blot.from_radius, blot.to_radius, t)) return true;
  }
  return false;
}

}  // namespace

bool plants_hide(glm::dvec3 point, const Pose& pose, const Flora::Growth& growth, const FigureBook& book,
                 std::span<const glsl::KindLook> looks) {
  const glm::dvec3 eye = pose.eye_for(point);
  bool hidden = false;
  const auto test = [&](const Plant& plant) {
    if (hidden || plant.height < least_size(Stand::Trees) * pose.span_at(glm::distance(plant.foot, eye))) return;
    const glsl::KindLook& look = looks[static_cast<std::size_t>(plant.kind)];
    const glm::dvec3 unit(glm::dvec2(plant.radius / look.spread), plant.height);
    const IndexRange blots = book.page(plant.kind, plant.identity).blots();
    for (std::uint32_t i = 0; i < blots.count; ++i) {
      const glsl::Blot& blot = book.blots()[blots.first + i];
      const bool solid = blot.shows == glsl::kWood || (i == 0 && look.leaves >= 0.5F);
      hidden = hidden || (solid && crosses((point - plant.foot) / unit, (eye - plant.foot) / unit, blot));
    }
  };
  std::ranges::for_each(growth.sowing().placed, test);

  constexpr double kStepMetres = 24;
  const int steps = static_cast<int>(std::clamp(glm::distance(eye, point) / kStepMetres, 1.0, 4096.0));
  for (int step = 0; step < steps && !hidden; ++step) {
    const glm::dvec3 from = glm::mix(point, eye, static_cast<double>(step) / steps);
    const glm::dvec3 to = glm::mix(point, eye, static_cast<double>(step + 1) / steps);
    for (const Stand stand : {Stand::Trees, Stand::Bushes}) {
      const StandLayout& layout = growth.sowing().layout(stand);
      const double lowest = std::min(from.z, to.z) - layout.tallest;
      if (lowest > growth.sowing().ground->highest() ||
          layout.tallest < least_size(stand) * pose.span_at(glm::distance(to, eye)))
        continue;
      if (lowest > heights_around(*growth.sowing().ground, glm::mix(from, to, 0.5),
                                  glm::distance(from, to) + 2 * layout.widest, layout.level)
                       .y)
        continue;
      growth.for_each_standing(stand, glm::min(from, to), glm::max(from, to), test);
    }
  }
  return hidden;
}

}  // namespace pleinair
