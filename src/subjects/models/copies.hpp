// The places where a model stands.
#pragma once

#include "subjects/models/shape.hpp"
#include "terrain/edits/ground.hpp"

namespace pleinair {

struct Stance {
  /// With `grounded`, z is the height above the ground.
  glm::dvec3 place;
  bool grounded;
  double heading = 0;
  double scale = 1;
};

/// From a `place` key. The terrain may be null.
Stance stance_at(const Setting& place, const Terrain* terrain);

/// From a model's `copies`.
std::vector<Stance> read_copies(const Setting& copies, const Terrain* terrain);

/// From the model's own units to the world. `tilt` is how far it leans with the ground.
glm::dmat4x3 stand_at(const Stance& spot, const ModelShape& shape, double tilt, const Ground* land);

}  // namespace pleinair
