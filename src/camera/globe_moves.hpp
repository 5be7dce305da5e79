// First shots of a whole planet.
#pragma once

#include "camera/move.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// The text of a camera path. `sun` is the way to it. A flyover drifts over the lit side with the whole globe in view,
/// an orbit goes once round, a reveal comes up to a sunrise, and a stage falls to the ground under the afternoon sun.
std::string globe_camera(const Terrain& terrain, glm::dvec3 sun, Move move);

}  // namespace pleinair
