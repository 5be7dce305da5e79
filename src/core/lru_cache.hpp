#pragma once

#include <array>
#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <set>
#include <shared_mutex>

namespace pleinair {

/// Immutable values of any type under one memory budget. The oldest go first, but one that is still held, or was asked
/// for since it last came up, gets a second chance. So finding a value moves nothing, and threads do it side by side. A
/// thread that asks for a value which another is making waits for it.
class LruCache {
 public:
  /// An owner from new_owner(), then the owner's own three numbers.
  using Key = std::array<int, 4>;

  explicit LruCache(std::size_t budget_bytes) : budget_bytes_(budget_bytes) {}

  int new_owner();

  /// The value that make() returns must have bytes().
  template <class Value, class Make>
  std::shared_ptr<const Value> get(const Key& key, Make make) {
    if (auto found = find_or_claim(key)) return std::static_pointer_cast<const Value>(found);
    try {
      auto made = std::make_shared<const Value>(make());
      insert(key, made, made->bytes());
      return made;
    } catch (...) {
      release(key);
      throw;
    }
  }

  /// Starts a new turn, and drops what nobody holds or has asked for in the last so many.
  void next_turn(std::size_t turns_kept);

  [[nodiscard]] std::size_t used_bytes() const;

 private:
  struct Entry {
    Entry(const Key& own_key, std::shared_ptr<const void> own_value, std::size_t own_bytes, std::size_t turn)
        : key(own_key), value(std::move(own_value)), bytes(own_bytes), last_turn(turn) {}

    Key key;
    std::shared_ptr<const void> value;
    std::size_t bytes;
    std::atomic<std::size_t> last_turn;
    std::atomic<bool> asked_for = false;
  };

  /// Under a lock of either kind.
  [[nodiscard]] std::shared_ptr<const void> find(const Key& key) const;
  /// Null means that the caller must make the value, and then insert it or release the key.
  std::shared_ptr<const void> find_or_claim(const Key& key);
  void release(const Key& key);
  void insert(const Key& key, std::shared_ptr<const void> value, std::size_t bytes);

  mutable std::shared_mutex mutex_;
  std::condition_variable_any released_;
  std::set<Key> claimed_;
  std::size_t budget_bytes_;
  std::size_t used_bytes_ = 0;
  std::size_t turn_ = 0;
  int owners_ = 0;
  std::list<Entry> newest_first_;
  std::map<Key, std::list<Entry>::iterator> by_key_;
};

}  // namespace pleinair
