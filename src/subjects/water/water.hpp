#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// Water that mirrors the world. It lies on the land, whose passes paint it through shaders/subjects/water/. Null
/// where the terrain has none.
std::unique_ptr<Subject> make_water(const Stage& stage);

}  // namespace pleinair
