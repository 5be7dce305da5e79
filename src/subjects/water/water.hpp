#pragma once

#include "subjects/stage.hpp"
#include "terrain/edits/edits.hpp"

namespace pleinair {

/// Water that mirrors the world. It lies on the land, whose passes paint it through shaders/subjects/water/. Null
/// where the terrain has none.
std::unique_ptr<Subject> make_water(const Stage& stage);

/// Whether the land's water is that subject's, at the scene's moment.
inline bool has_mirroring_water(const Setting& scene, const Terrain& terrain) {
  return (terrain.has_water() || terrain.at(scene.frame())->holds_water()) && mirrors_world(scene);
}

}  // namespace pleinair
