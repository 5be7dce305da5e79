#pragma once

#include "paint/gpu_state.hpp"
#include "paint/lattice/lattice_plan.hpp"
#include "paint/stroke_list.hpp"
#include "paint/view.hpp"

namespace pleinair {

/// A subject's two compute shaders, built on shaders/paint/lattice/cull.glsl and place.glsl.
struct LatticeShaders {
  std::string cull;
  std::string place;
  /// What they read of the subject's own.
  Inputs inputs;
  /// For the placing one.
  std::vector<std::string> defines = {};
};

/// Turns a lattice's tiles into strokes: culls the cells, sketches the survivors, then lists those that show in each
/// order.
class LatticePass {
 public:
  explicit LatticePass(GpuState& gpu) : gpu_(gpu) {}

  /// What it returns lasts until the next call.
  const StrokeList& place(const LatticePlan& plan, const View& view, const LatticeShaders& shaders,
                          StrokeList::Manner manner);

 private:
  void upload_tiles(const LatticePlan& plan);
  [[nodiscard]] std::size_t capacity_for(const LatticePlan& plan, const View& view) const;
  void list(const StrokeSequence& sequence, StrokeOrder& order);

  GpuState& gpu_;
  Buffer tiles_{"stroke tiles"};
  Buffer found_{"found strokes"};
  Buffer runs_{"stroke runs"};
  Buffer sites_{"stroke sites"};
  StrokeList strokes_;
};

}  // namespace pleinair
