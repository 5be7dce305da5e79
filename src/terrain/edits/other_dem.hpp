#pragma once

#include "terrain/terrain.hpp"

namespace pleinair {

/// A morph's `dem` on the terrain's own grid. Where that file has no height, the terrain's own stands in.
std::unique_ptr<Terrain> load_other_dem(const Setting& file, const Scene& scene, const Terrain& terrain);

}  // namespace pleinair
