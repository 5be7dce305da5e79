#pragma once

#include "frame/shot.hpp"

namespace pleinair::testing {

/// The pixel that shows a point of the world.
inline glm::ivec2 pixel_at(const Shot& shot, glm::dvec3 point, int frame = 1) {
  const glm::dvec2 size(shot.output().size);
  const glm::dvec3 seen = shot.camera().at(frame).project(point);
  return size / 2.0 + glm::dvec2(seen.x, -seen.y) * size.y;
}

}  // namespace pleinair::testing
