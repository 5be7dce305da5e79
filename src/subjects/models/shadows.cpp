#include "subjects/models/shadows.hpp"

namespace pleinair {

glsl::ModelShadowBlock aim_model_shadows(const SunPlane& plane, glm::dvec3 middle) {
  glsl::ModelShadowBlock shadows{.across = plane.across,
                                 .has_casters = 0,
                                 .upward = plane.upward,
                                 .middle = {plane.of(middle), 0, 0},
                                 .corners = {}};
  for (int map = 0; map < glsl::kModelShadowMaps; ++map) {
    const double texel = glsl::model_shadow_texel(map);
    shadows.corners[map] = {
        (glm::floor((plane.eye + plane.of(middle)) / texel) - 0.5 * glsl::kModelShadowTexels) * texel - plane.eye, 0,
        0};
  }
  return shadows;
}

bool casts_on_map(const glsl::ModelShadowBlock& shadows, int map, glm::dvec3 center, double radius) {
  // Guard: a map is blended in from a little within the one before it.
  constexpr double kReadFrom = 0.7;
  const glm::dvec2 in_plane(glm::dot(center, glm::dvec3(shadows.across)), glm::dot(center, glm::dvec3(shadows.upward)));
  const double apart = glm::distance(in_plane, glm::dvec2(shadows.middle));
  const double reach = radius + 2 * glsl::model_shadow_texel(map);
  return apart - reach < glsl::model_shadow_radius(map) &&
         (map == 0 || apart + reach > kReadFrom * glsl::model_shadow_radius(map - 1));
}

}  // namespace pleinair
