#pragma once

#include "camera/move.hpp"
#include "camera/scout/composition.hpp"

namespace pleinair {

/// A commented camera file for a move that passes through a composition, or ends on it.
std::string camera_for(const Survey& land, const Composition& view, Move move);

}  // namespace pleinair
