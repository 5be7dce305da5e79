#pragma once

#include "plan/frame_plan.hpp"
#include "render/gpu_state.hpp"

namespace pleinair {

/// Strokes in the order that they are painted, with their count, both on the GPU.
struct PlacedStrokes {
  Buffer strokes{"strokes"};
  Buffer counts{"stroke counts"};
  VertexArray records{strokes, sizeof(glsl::Stroke) / sizeof(glm::vec4)};
  bool layered = false;
  float weight = 1;
};

/// Turns a plan's lattice tiles into strokes: culls the cells, packs the survivors, then shapes and shades them.
class PlacePass {
 public:
  explicit PlacePass(GpuState& gpu) : gpu_(gpu) {}

  /// One list for each of the plan's sequences. They last until the next call.
  std::span<const PlacedStrokes> place_land(const FramePlan& plan, const Terrain& terrain);
  const PlacedStrokes& place_sky(const FramePlan& plan);

 private:
  /// A tile's corner is (tile.corner() - origin) * scale.
  void upload_tiles(const std::vector<Tile>& tiles, glm::dvec2 origin, glm::dvec2 scale);
  void place(const StrokePlan& plan, const StrokeSequence& sequence, const View& view, bool sky, PlacedStrokes& placed);

  GpuState& gpu_;
  Buffer tiles_{"stroke tiles"};
  Buffer runs_{"stroke runs"};
  Buffer sites_{"stroke sites"};
  std::vector<PlacedStrokes> land_;
  PlacedStrokes sky_;
};

}  // namespace pleinair
