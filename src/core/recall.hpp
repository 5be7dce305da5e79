#pragma once

#include <atomic>
#include <vector>

#include "core/digest.hpp"

namespace pleinair {

/// Remembers which keys it has seen, in a fixed amount of memory. So it may forget one. Thread-safe.
class Recall {
 public:
  template <class Key>
    requires std::has_unique_object_representations_v<Key>
  bool seen_before(const Key& key) {
    const std::uint64_t hash = hash_of(std::as_bytes(std::span(&key, 1)));
    return hashes_[hash % hashes_.size()].exchange(hash) == hash;
  }

 private:
  std::vector<std::atomic<std::uint64_t>> hashes_ = std::vector<std::atomic<std::uint64_t>>(8192);
};

}  // namespace pleinair
