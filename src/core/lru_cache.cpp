#include "core/lru_cache.hpp"

#include <utility>

namespace pleinair {

int LruCache::new_owner() {
  const std::scoped_lock lock(mutex_);
  return owners_++;
}

void LruCache::next_turn(std::size_t turns_kept) {
  const std::scoped_lock lock(mutex_);
  ++turn_;
  newest_first_.remove_if([&](const Entry& entry) {
    if (turn_ - entry.last_turn <= turns_kept || entry.value.use_count() > 1) return false;
    used_bytes_ -= entry.bytes;
    by_key_.erase(entry.key);
    return true;
  });
}

std::size_t LruCache::used_bytes() const {
  const std::scoped_lock lock(mutex_);
  return used_bytes_;
}

std::shared_ptr<const void> LruCache::find(const Key& key) const {
  const auto found = by_key_.find(key);
  if (found == by_key_.end()) return nullptr;
  Entry& entry = *found->second;
  // A store would take the entry out of the other cores' caches.
  if (!entry.asked_for) entry.asked_for = true;
  if (entry.last_turn != turn_) entry.last_turn = turn_;
  return entry.value;
}

std::shared_ptr<const void> LruCache::find_or_claim(const Key& key) {
  if (const std::shared_lock reading(mutex_); auto value = find(key)) return value;
  std::unique_lock lock(mutex_);
  released_.wait(lock, [&] { return !claimed_.contains(key); });
  auto value = find(key);
  if (!value) claimed_.insert(key);
  return value;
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
  newest_first_.emplace_front(key, std::move(value), bytes, turn_);
  by_key_[key] = newest_first_.begin();
  used_bytes_ += bytes;
  for (std::size_t left = 2 * newest_first_.size(); left > 0 && used_bytes_ > budget_bytes_; --left) {
    const auto oldest = std::prev(newest_first_.end());
    // Dropping what someone still holds would free nothing, and it would be made again.
    if (oldest->asked_for.exchange(false) || oldest->value.use_count() > 1) {
      newest_first_.splice(newest_first_.begin(), newest_first_, oldest);
      continue;
    }
    used_bytes_ -= oldest->bytes;
    by_key_.erase(oldest->key);
    newest_first_.pop_back();
  }
}

}  // namespace pleinair
