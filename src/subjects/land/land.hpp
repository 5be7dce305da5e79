#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// The terrain, as a mesh under a lattice of strokes. Null without one.
std::unique_ptr<Subject> make_land(const Stage& stage);

}  // namespace pleinair
