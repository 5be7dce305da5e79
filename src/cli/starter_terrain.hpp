#pragma once

#include "terrain/terrain.hpp"

namespace pleinair {

/// A terrain key that the DEM's own heights suggest.
struct Suggestion {
  std::string assignment;
  /// What was seen, and how to undo it.
  std::string why;
};

/// For the sea, for flat land and for small land.
std::vector<Suggestion> suggest_terrain_keys(const Terrain& terrain);

}  // namespace pleinair
