#pragma once

#include "core/recall.hpp"
#include "paint/gpu_state.hpp"
#include "subjects/land/block_slots.hpp"
#include "subjects/land/edit_pass.hpp"

namespace pleinair {

struct CacheCounts {
  int hits = 0;
  int misses = 0;
  int prefetched = 0;
  int evictions = 0;
  /// Uploads of blocks that were evicted while the cache was as large as its budget allows.
  int reloads = 0;
  std::size_t edited_cells = 0;
};

/// Terrain blocks in array textures, within a fixed budget, addressed through a pointer texture.
/// Only a frame's own blocks are addressable while it is drawn, so what else is cached cannot reach a pixel.
class GpuCache {
 public:
  GpuCache(GpuState& gpu, const Terrain& terrain, std::size_t budget_bytes);

  static std::size_t bytes_per_block(const LandPlan& plan);

  /// Uploads what the plan lacks. It must fit the budget.
  void load(const LandPlan& plan);

  /// Bakes and lights the plan's new blocks. If the palette has changed it does both to all, and if only the light has,
  /// it lights all; either only as far as the plan reads them. Edits that have changed are baked where they reach, and
  /// all is lit again for their shadows.
  void bake(const LandPlan& plan);

  /// What shaders/subjects/land/maps.glsl and shadow.glsl read of the plan's blocks.
  Inputs maps_for(const LandPlan& plan);

  /// Uploads a few of a coming frame's blocks, without evicting its own or the current frame's.
  void prefetch(const LandPlan& coming, const LandPlan& current);

  /// Since the last call.
  CacheCounts take_counts() { return std::exchange(counts_, {}); }

 private:
  /// The parts of each slot that a pass has been over, and a digest of what it was given.
  struct Done {
    std::string recipe;
    std::map<int, BlockParts> slots;
    /// Once the recipe has changed, it is likely to do so on every frame.
    bool fleeting = false;
  };

  void bring_up_to_date(Done& done, const std::string& recipe, const LandPlan& plan, const std::string& shader,
                        const Variant& variant);
  /// Uploads the water and the overlays of as many of the jobs' blocks as fit. Returns how many jobs that serves.
  std::size_t upload_sources(std::span<glsl::BakeJob> jobs, const LandPlan& plan);
  void apply_edits(const LandPlan& plan);
  void allocate(int capacity, const LandPlan& plan);
  bool upload(BlockId id, const Block& block, glm::dvec2 reference_point, const std::vector<const BlockSet*>& kept);
  glsl::WindowBlock write_pointers(const LandPlan& plan);

  GpuState& gpu_;
  const Terrain& terrain_;
  std::size_t budget_bytes_;
  BlockSlots slots_;
  bool at_budget_ = false;
  Recall uploaded_;
  Done baked_;
  Done lit_up_;
  CacheCounts counts_;
  UneditedHeights unedited_{terrain_};
  EditPass edited_{gpu_, unedited_};
  /// As LandPlan::beside.
  std::array<EditPass, 2> beside_{{{gpu_, unedited_}, {gpu_, unedited_}}};
  Texture coat_color_;
  Texture coat_edge_;
  Texture coat_matter_;
  /// Only baking reads these two, so they hold a few blocks at a time.
  Texture state_;
  Texture overlay_;
  Texture form_;
  Texture ceilings_;
  Texture lit_;
  Texture matter_;
  Texture albedo_;
  Texture bumps_;
  Texture open_ground_;
  Texture unshadowed_;
  Texture pointers_;
  Buffer jobs_{"bake jobs"};
  BufferTexture job_texels_{GL_RGBA32I};
};

/// A budget too small for the plan is an InputError that says how much is needed.
void check_cache_budget(const LandPlan& plan, std::size_t budget_bytes);

}  // namespace pleinair
