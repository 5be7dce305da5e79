#include "subjects/land_shadow.hpp"

namespace pleinair {

glm::vec4 land_shadow_on(const Ground* ground, glm::dvec3 position, double radius, glm::dvec3 sun, const View& view) {
  const glm::dvec3 center = view.on_map(position);
  const Terrain* terrain = ground != nullptr ? &ground->terrain() : nullptr;
  constexpr int kSteps = 48;
  constexpr double kLongerEachStep = 1.17;
  constexpr double kBlurByDistance = 0.012;  // taste
  const double level = std::max(glm::length(glm::dvec2(sun)), 1e-3);
  const glm::dvec2 sunward = glm::dvec2(sun) / level;
  const double rise = sun.z / level;
  const glm::dvec2 on_map =
      glm::dvec2(glm::dvec3(sunward, 0) * view.axes_at(center)) / (terrain != nullptr ? terrain->scale_at(center) : 1);
  // The heights at which the sun begins to show, and at which it is whole.
  glm::dvec2 ceilings(center.z - 1e4 - 1e3 * radius);
  double metres = terrain != nullptr ? radius + terrain->cell_m() / 8 : 0;
  for (int step = 0; terrain != nullptr && step < kSteps; ++step, metres *= kLongerEachStep) {
    const glm::dvec2 spot = glm::dvec2(center) + on_map * metres;
    const double drop = rise * metres;
    if (ground->highest() - drop + kBlurByDistance * metres < ceilings.x) break;
    const double height = ground->height_at(spot, std::max(std::log2(metres / (24 * terrain->cell_m())), 0.0));
    // Past its edge the land falls away.
    const double outside =
        glm::length(glm::max(glm::abs(spot) - terrain->world_from_samples(terrain->painted_max()), 0.0));
    ceilings = glm::max(ceilings, height - drop - outside + glm::dvec2(-1, 1) * kBlurByDistance * metres);
  }
  const glm::dvec2 slope = sunward * rise;
  return {slope, (ceilings.x + ceilings.y) / 2 - center.z + position.z - glm::dot(slope, glm::dvec2(position)),
          (ceilings.y - ceilings.x) / 2 + 0.01};
}

}  // namespace pleinair
