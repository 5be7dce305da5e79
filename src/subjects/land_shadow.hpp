#pragma once

#include "paint/view.hpp"
#include "terrain/edits/ground.hpp"

namespace pleinair {

/// The land's shadow on a sphere at a position, as sun_over_ceiling takes it. The ground may be null.
glm::vec4 land_shadow_on(const Ground* ground, glm::dvec3 position, double radius, glm::dvec3 sun, const View& view);

}  // namespace pleinair
