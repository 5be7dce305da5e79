#pragma once

#include "paint/subject.hpp"
#include "terrain/edits/ground.hpp"

namespace pleinair {

/// The levels whose water fills most of the picture. Each fades as another comes to fill as much, so none pops. The
/// terrain has waters.
std::vector<Mirror> choose_mirrors(const Ground& ground, const View& view);

}  // namespace pleinair
