// The shadows that models cast, and the land's shadow on them.
#pragma once

#include "paint/sun_plane.hpp"
#include "shared/models.h"
#include "terrain/edits/ground.hpp"

namespace pleinair {

/// The maps face the sun, and their texels are fixed in the world, so that no shadow's edge crawls as the camera moves.
/// `middle` is measured from the eye.
glsl::ModelShadowBlock aim_model_shadows(const SunPlane& plane, glm::dvec3 middle);

/// Whether a sphere, measured from the eye, shades any part of a map that is read.
bool casts_on_map(const glsl::ModelShadowBlock& shadows, int map, glm::dvec3 center, double radius);

/// As in glsl::Copy, for a sphere in the world. The terrain may be null.
glm::vec4 land_shadow_on(const Ground* ground, glm::dvec3 position, double radius, glm::dvec3 sun, const View& view);

}  // namespace pleinair
