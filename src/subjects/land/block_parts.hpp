#pragma once

#include <vector>

#include "terrain/block.hpp"

namespace pleinair {

/// A bit for each of a block's 8 by 8 parts, row by row. The apron belongs to the parts beside it.
using BlockParts = std::uint64_t;

constexpr BlockParts kWholeBlock = ~BlockParts{0};

/// In a block's maps, with their apron. `high` is past the end.
struct TexelRange {
  glm::ivec2 low;
  glm::ivec2 high;
};

/// The parts that hold any of these texels.
BlockParts parts_holding(const TexelRange& range);

/// The parts of a block's parent that are read to light these parts of it.
BlockParts parts_of_parent(BlockId id, BlockParts parts);

/// A few ranges that together hold each texel of these parts once.
std::vector<TexelRange> ranges_of(BlockParts parts);

}  // namespace pleinair
