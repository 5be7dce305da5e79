// The scene's footpaths.
#pragma once

#include "scene/scene.hpp"
#include "shared/trails.h"
#include "terrain/terrain.hpp"

namespace pleinair {

struct WorldTrail {
  glm::dvec2 start;
  /// Its own `start` is 0.
  glsl::Trail shape;

  /// The middle of the path, at some metres along the straight line between its ends.
  [[nodiscard]] glm::dvec2 at(double along) const;
  /// About how far a spot is from its edge; below 0 on it.
  [[nodiscard]] double metres_from(glm::dvec2 spot) const;
};

WorldTrail trail_between(glm::dvec2 from, glm::dvec2 to, double width, double bends);

/// At a moment. Without masses there are none.
std::vector<WorldTrail> read_trails(const Setting& scene, const Terrain& terrain);

}  // namespace pleinair
