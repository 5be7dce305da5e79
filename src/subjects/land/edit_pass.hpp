// Edits on the GPU.
#pragma once

#include "paint/subject.hpp"
#include "subjects/land/block_parts.hpp"
#include "terrain/edits/edits.hpp"

namespace pleinair {

/// Blocks' own heights, and those of the DEMs that they may morph toward, a block to a slot.
class UneditedHeights {
 public:
  explicit UneditedHeights(const Terrain& terrain) : terrain_(terrain) {}

  void allocate(int slots);
  void upload(int slot, BlockId id, const Block& block) const;

  [[nodiscard]] const Terrain& terrain() const { return terrain_; }
  [[nodiscard]] const Texture& own() const { return own_; }
  [[nodiscard]] const Texture& targets() const { return targets_; }

 private:
  const Terrain& terrain_;
  Texture own_;
  Texture targets_;
};

/// The same slots with one moment's edits. A cell is worked out again only when its edits have changed.
class EditPass {
 public:
  EditPass(GpuState& gpu, const UneditedHeights& unedited) : gpu_(gpu), unedited_(unedited) {}

  /// After the unedited heights of one slot have changed, or those of all.
  void forget(int slot) { done_.erase(slot); }
  void forget_all();

  /// Lists the cells that are needed to light these parts of a block. `edits` may be null. Returns the parts that
  /// change.
  BlockParts list(int slot, int level, const EditedBlock* edits, BlockParts needed);
  /// Works out those that are listed, with shaders/subjects/land/edits/apply.comp. Returns their number.
  std::size_t run(const Variant& variant = {});

  /// Each texel is a glsl::Heights.
  [[nodiscard]] const Texture& heights() const { return heights_; }

 private:
  GpuState& gpu_;
  const UneditedHeights& unedited_;
  Texture heights_;
  /// The hash of what each cell of a slot holds.
  std::map<int, std::array<std::optional<std::uint64_t>, glsl::kEditCells>> done_;
  std::vector<glm::ivec4> jobs_;
  std::vector<glm::vec4> records_;
  Buffer job_buffer_{"edit jobs"};
  Buffer record_buffer_{"edits"};
  BufferTexture job_texels_{GL_RGBA32I};
  BufferTexture record_texels_{GL_RGBA32F};
};

}  // namespace pleinair
