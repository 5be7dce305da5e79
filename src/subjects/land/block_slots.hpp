#pragma once

#include <map>
#include <optional>
#include <vector>

#include "subjects/land/plan.hpp"

namespace pleinair {

/// Which block lies in which layer of the GPU cache. No GL.
class BlockSlots {
 public:
  explicit BlockSlots(int capacity = 0) : capacity_(capacity) {}

  [[nodiscard]] int capacity() const { return capacity_; }
  [[nodiscard]] std::optional<int> find(BlockId id) const;
  [[nodiscard]] int evictions() const { return evictions_; }

  /// A slot for a new block: a free one, or that of the block which lies the most of its own widths from the
  /// reference point and is in none of the kept sets. Empty if all are kept.
  std::optional<int> take(BlockId id, glm::dvec2 reference_point, const std::vector<const BlockSet*>& kept);

 private:
  int capacity_;
  int evictions_ = 0;
  std::map<BlockId, int> slots_;
};

}  // namespace pleinair
