#pragma once

#include <compare>

#include "core/grid.hpp"
#include "shared/terrain.h"
#include "terrain/surface.hpp"

namespace pleinair {

/// Texel (i, j) of level L covers the samples from (i, j) * 2^L, counted from the DEM's south-west corner.
/// Levels below 0 are finer than the DEM, and indices run past its edges.
struct BlockId {
  int level = 0;
  int x = 0;
  int y = 0;

  [[nodiscard]] BlockId parent() const { return {level + 1, x >> 1, y >> 1}; }
  auto operator<=>(const BlockId&) const = default;
};

/// The drawn ground blends toward coarser levels, which reach this many texels past a tile.
constexpr int kBoundsReach = 5;

struct TileBounds {
  /// Of the ground in a tile, at this level and all finer ones.
  float low = 0;
  float high = 0;
  /// The steepest rise over run at this level.
  float slope = 0;
};

/// As in SurfaceTexel.
struct OverlayTexel {
  glm::u8vec4 color{0};
  glm::u8vec4 cover{0};
};

/// Shares of 255.
struct GroundState {
  std::uint8_t water = 0;
  std::uint8_t absent = 0;
  /// As in SurfaceTexel.
  std::uint8_t woods = 0;
  std::uint8_t woods_known = 0;
  /// As in WaterTexel.
  std::uint8_t depth = 0;
  /// As in PlanetTexel.
  std::uint8_t seam = 0;
  std::int16_t colder_m = 0;

  bool operator==(const GroundState&) const = default;
};

/// A block's states, with kMapApron more on each side. In most blocks they are all alike, and are kept once.
class StateMap {
 public:
  StateMap() = default;
  explicit StateMap(Grid<GroundState> states) : kept_(std::move(states)) {
    if (kept_.all_alike()) kept_ = Grid<GroundState>({1, 1}, kept_(0, 0));
  }

  /// Beyond the border, the nearest.
  const GroundState& operator()(int x, int y) const { return kept_.clamped(x, y); }
  [[nodiscard]] Grid<GroundState> whole() const {
    return kept_.width() == 1 ? Grid<GroundState>({kMapSide, kMapSide}, kept_(0, 0)) : kept_;
  }
  [[nodiscard]] std::size_t bytes() const { return kept_.bytes(); }

 private:
  Grid<GroundState> kept_;
};

/// The unit of transfer to the GPU.
struct Block {
  /// kBlockTexels squared, with kHeightApron more on each side.
  Grid<float> heights;
  StateMap state;
  /// With kMapApron more on each side, or empty if the scene lays no image over the terrain.
  Grid<OverlayTexel> overlay;
  /// One for each kTileCells squared texels.
  Grid<TileBounds> bounds;

  [[nodiscard]] std::size_t bytes() const { return heights.bytes() + state.bytes() + overlay.bytes() + bounds.bytes(); }
};

}  // namespace pleinair
