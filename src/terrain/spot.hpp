#pragma once

#include "scene/setting.hpp"
#include "terrain/georeference.hpp"

namespace pleinair {

/// A place's x and y in the world. `grid` is null in a scene with no terrain.
glm::dvec2 spot_of(const Setting& place, const Georeference* grid);

}  // namespace pleinair
