#include "subjects/land/block_parts.hpp"

#include <bit>

namespace pleinair {
namespace {

constexpr int kPartsAcross = kBlockTexels / kPartTexels;
static_assert(kPartsAcross == 8, "a row of parts is a byte");

/// `last` is included.
BlockParts rectangle_of_parts(glm::ivec2 first, glm::ivec2 last) {
  constexpr BlockParts kFirstColumn = 0x0101010101010101;
  const BlockParts row = (2U << static_cast<unsigned>(last.x)) - (1U << static_cast<unsigned>(first.x));
  const auto rows_left_out = static_cast<unsigned>(kPartsAcross - 1 - last.y + first.y);
  return (kFirstColumn * row) >> (kPartsAcross * rows_left_out) << static_cast<unsigned>(kPartsAcross * first.y);
}

int border_before(int part) {
  if (part == 0) return 0;
  return part == kPartsAcross ? kMapSide : kMapApron + part * kPartTexels;
}

}  // namespace

BlockParts parts_holding(const TexelRange& range) {
  const auto part_of = [](glm::ivec2 texel) {
    return glm::clamp(texel - kMapApron, 0, kBlockTexels - 1) / kPartTexels;
  };
  return rectangle_of_parts(part_of(range.low), part_of(range.high - 1));
}

BlockParts parts_of_parent(BlockId id, BlockParts parts) {
  const glm::ivec2 quarter = glm::ivec2(id.x & 1, id.y & 1) * (kBlockTexels / 2);
  BlockParts read = 0;
  for (const TexelRange& range : ranges_of(parts))
    read |= parts_holding({quarter + range.low / 2, quarter + (range.high - 1) / 2 + 2});
  return read;
}

std::vector<TexelRange> ranges_of(BlockParts parts) {
  std::vector<TexelRange> ranges;
  while (parts != 0) {
    const int bit = std::countr_zero(parts);
    const glm::ivec2 first(bit % kPartsAcross, bit / kPartsAcross);
    glm::ivec2 last(std::min(first.x + std::countr_one(parts >> static_cast<unsigned>(bit)), kPartsAcross) - 1,
                    first.y);
    while (last.y + 1 < kPartsAcross && (rectangle_of_parts(first, {last.x, last.y + 1}) & ~parts) == 0) ++last.y;
    parts &= ~rectangle_of_parts(first, last);
    ranges.push_back(
        {{border_before(first.x), border_before(first.y)}, {border_before(last.x + 1), border_before(last.y + 1)}});
  }
  return ranges;
}

}  // namespace pleinair
