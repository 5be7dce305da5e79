#pragma once

#include "scene/setting.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// A `place` key in world metres. With a null terrain, the ground is level at 0.
glm::dvec3 resolve_place(const Setting& place, const Terrain* terrain);

}  // namespace pleinair
