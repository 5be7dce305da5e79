#include "subjects/land/block_slots.hpp"

namespace pleinair {

std::optional<int> BlockSlots::find(BlockId id) const {
  const auto found = slots_.find(id);
  return found == slots_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<int> BlockSlots::take(BlockId id, glm::dvec2 reference_point, const std::vector<const BlockSet*>& kept) {
  if (const int used = static_cast<int>(slots_.size()); used < capacity_) return slots_[id] = used;

  auto victim = slots_.end();
  double farthest = -1;
  for (auto entry = slots_.begin(); entry != slots_.end(); ++entry) {
    const BlockId& other = entry->first;
    const double widths =
        glm::distance(glm::dvec2(other.x, other.y) + 0.5, reference_point / (kBlockTexels * pow2(other.level)));
    if (widths <= farthest || std::ranges::any_of(kept, [&](const BlockSet* set) { return set->contains(other); }))
      continue;
    victim = entry;
    farthest = widths;
  }
  if (victim == slots_.end()) return std::nullopt;
  const int slot = victim->second;
  slots_.erase(victim);
  ++evictions_;
  return slots_[id] = slot;
}

}  // namespace pleinair
