#pragma once

#include "core/grid.hpp"

namespace pleinair {

/// One texel of the grid on which lakes are told apart. Heights are the DEM's own.
struct ShoreTexel {
  float mean = 0;
  /// Whether all its samples have one height.
  bool flat = false;
  bool wet = false;
  /// Whether the water mask says so.
  bool masked = false;
};

/// In metres. Water that falls by more than this along its length is a river.
constexpr float kRiverFall = 3;

using Texels = std::vector<glm::ivec2>;

/// The patches of at least `least` dry texels that lie at one height, below nearly all of their rim.
std::vector<Texels> flat_patches(const Grid<ShoreTexel>& ground, std::size_t least);

/// Wet texels that touch, also by a corner.
std::vector<Texels> wet_patches(const Grid<ShoreTexel>& ground);

/// The same, with each lake parted from the rivers that join it. The widest come first, and each begins with its texel
/// farthest from the shore.
std::vector<Texels> lakes_and_rivers(const Grid<ShoreTexel>& ground, const Grid<float>& to_shore, float texel_m);

/// From each wet texel to the nearest dry one, in the unit of `spacing`. Water goes on past the grid's border.
Grid<float> distances_to_shore(const Grid<ShoreTexel>& ground, glm::vec2 spacing);

}  // namespace pleinair
