// The shadows that models cast.
#pragma once

#include "paint/sun_plane.hpp"
#include "shared/models.h"

namespace pleinair {

/// The maps face the sun, and their texels are fixed in the world, so that no shadow's edge crawls as the camera moves.
/// `middle` is measured from the eye.
glsl::ModelShadowBlock aim_model_shadows(const SunPlane& plane, glm::dvec3 middle);

/// Whether a sphere, measured from the eye, shades any part of a map that is read.
bool casts_on_map(const glsl::ModelShadowBlock& shadows, int map, glm::dvec3 center, double radius);

}  // namespace pleinair
