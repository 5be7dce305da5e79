#include "core/lru_cache.hpp"

#include <utility>

namespace pleinair {

int LruCache::new_owner() {
  const std::scoped_lock lock(mutex_);
  return owners_++;
}

std::size_t LruCache::used_bytes() const {
  const std::scoped_lock lock(mutex_);
  return used_bytes_;
}

std::shared_ptr<const void> LruCache::find_or_claim(const Key& key) {
  std::unique_lock lock(mutex_);
  released_.wait(lock, [&] { return !claimed_.contains(key); });
  const auto found = by_key_.find(key);
  if (found == by_key_.end()) {
    claimed_.insert(key);
    return nullptr;
  }
  newest_first_.splice(newest_first_.begin(), newest_first_, found->second);
  return found->second->value;
}

void LruCache::release(const Key& key) {
  const std::scoped_lock lock(mutex_);
  claimed_.erase(key);
  released_.notify_all();
}

void LruCache::insert(const Key& key, std::shared_ptr<const void> value, std::size_t bytes) {
  const std::scoped_lock lock(mutex_);
  claimed_.erase(key);
  released_.notify_all();
  newest_first_.push_front({key, std::move(value), bytes});
  by_key_[key] = newest_first_.begin();
  used_bytes_ += bytes;
  while (used_bytes_ > budget_bytes_) {
    used_bytes_ -= newest_first_.back().bytes;
    by_key_.erase(newest_first_.back().key);
    newest_first_.pop_back();
  }
}

}  // namespace pleinair
