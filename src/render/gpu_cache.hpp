#pragma once

#include <set>

#include "render/block_slots.hpp"
#include "render/gpu_state.hpp"

namespace pleinair {

struct CacheCounts {
  int hits = 0;
  int misses = 0;
  int prefetched = 0;
  int evictions = 0;
};

/// Terrain blocks in array textures, within a fixed budget, addressed through a pointer texture.
/// Only a frame's own blocks are addressable while it is drawn, so what else is cached cannot reach a pixel.
class GpuCache {
 public:
  GpuCache(GpuState& gpu, std::size_t budget_bytes);

  /// `overlay` is whether blocks hold the colors and classes of the user's images.
  static std::size_t bytes_per_block(bool overlay);

  /// Uploads what the plan lacks.
  void load(const FramePlan& plan);

  /// Bakes the plan's new blocks, or all of them if the palette changed, and binds the maps.
  /// Fills in the part of the view that addresses them.
  void bind(const FramePlan& plan, const Terrain& terrain, const glsl::PaletteBlock& palette, glsl::ViewBlock& view);

  /// Uploads a few of a coming frame's blocks, without evicting its own or the current frame's.
  void prefetch(const FramePlan& coming, const FramePlan& current);

  /// Since the last call.
  CacheCounts take_counts() { return std::exchange(counts_, {}); }

 private:
  void allocate(int capacity, bool overlay);
  bool upload(BlockId id, const Block& block, glm::dvec2 reference_point, const std::vector<const BlockSet*>& kept);
  void bake(const FramePlan& plan, const Terrain& terrain, const glsl::PaletteBlock& palette);
  void write_pointers(const FramePlan& plan, const Terrain& terrain, glsl::ViewBlock& view);

  GpuState& gpu_;
  std::size_t budget_bytes_;
  BlockSlots slots_;
  std::set<int> baked_;
  std::vector<std::byte> baked_with_;
  CacheCounts counts_;
  Texture heights_;
  Texture state_;
  Texture overlay_;
  Texture form_;
  Texture ceilings_;
  Texture lit_;
  Texture matter_;
  Texture albedo_;
  Texture pointers_;
  Buffer palette_{"palette uniforms"};
  Buffer jobs_{"bake jobs"};
};

/// A budget too small for the plan is an InputError that says how much is needed.
void check_cache_budget(const FramePlan& plan, std::size_t budget_bytes);

}  // namespace pleinair
