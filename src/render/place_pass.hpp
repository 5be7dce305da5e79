#pragma once

#include "plan/frame_plan.hpp"
#include "render/gpu_state.hpp"

namespace pleinair {

/// The indices of the strokes that show, in the order that they are painted, with the command that paints them.
struct StrokeOrder {
  Buffer indices{"stroke order"};
  Buffer counts{"stroke counts"};
  bool layered = false;
  float weight = 1;
};

/// Strokes on the GPU, with an order for each sequence of their plan.
struct PlacedStrokes {
  Buffer strokes{"strokes"};
  /// Those past the count are kept for later frames.
  std::vector<StrokeOrder> order_pool;
  std::size_t order_count = 0;

  [[nodiscard]] std::span<const StrokeOrder> orders() const { return std::span(order_pool).first(order_count); }
};

/// Turns a plan's lattice tiles into strokes: culls the cells, shapes and shades the survivors, then lists those that
/// show in each order.
class PlacePass {
 public:
  explicit PlacePass(GpuState& gpu) : gpu_(gpu) {}

  /// What these return lasts until their next call.
  const PlacedStrokes& place_land(const FramePlan& plan, const Terrain& terrain);
  const PlacedStrokes& place_sky(const FramePlan& plan);

 private:
  /// A tile's corner is (tile.corner() - origin) * scale.
  void upload_tiles(const std::vector<Tile>& tiles, glm::dvec2 origin, glm::dvec2 scale);
  [[nodiscard]] std::size_t capacity_for(const StrokePlan& plan, const View& view) const;
  void place(const StrokePlan& plan, const View& view, bool sky, PlacedStrokes& placed);
  void list(const StrokeSequence& sequence, std::size_t capacity, StrokeOrder& order);

  GpuState& gpu_;
  Buffer tiles_{"stroke tiles"};
  Buffer found_{"found strokes"};
  Buffer runs_{"stroke runs"};
  Buffer sites_{"stroke sites"};
  PlacedStrokes land_;
  PlacedStrokes sky_;
};

}  // namespace pleinair
