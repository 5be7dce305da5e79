#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// Clear air and clouds on a dome, under a lattice of strokes.
std::unique_ptr<Subject> make_painted_sky(const Stage& stage);

}  // namespace pleinair
