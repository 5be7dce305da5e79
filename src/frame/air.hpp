#pragma once

#include "shared/look.h"
#include "terrain/terrain.hpp"

namespace pleinair {

/// The air that all subjects are seen through, from the scene's `sky` and `haze`. `terrain` may be null.
glsl::AirLook read_air(const Scene& scene, double time, glm::vec3 sun, const Terrain* terrain);

}  // namespace pleinair
