#pragma once

#include <deque>

#include "terrain/edits/ground.hpp"

namespace pleinair {

/// Whether any edit of the scene goes by seconds, and so by the camera's frame rate.
bool edits_keep_time(const Scene& scene);

/// A terrain's edits over the length of a shot. Thread-safe.
class Edits {
 public:
  /// None.
  explicit Edits(const Terrain& terrain);
  /// The scene must outlive it.
  Edits(const Terrain& terrain, const Scene& scene, double fps);

  [[nodiscard]] bool any() const { return !items_.empty(); }
  /// Whether the ground may differ from one frame to the next.
  [[nodiscard]] bool move() const { return move_; }
  /// Whether any of them is ever water.
  [[nodiscard]] bool hold_water() const { return hold_water_; }
  /// The other DEMs of its morphs.
  [[nodiscard]] const std::vector<const Terrain*>& targets() const { return targets_; }

  [[nodiscard]] std::shared_ptr<const Ground> at(double time) const;

 private:
  struct Item {
    const Node* keys;
    /// On a planet.
    int chart;
    /// As they are on frame 0. The outline has no levels, and is null for a morph.
    Vectors shape;
    std::shared_ptr<const Outline> outline;
    bool is_shape_keyed;
    std::unique_ptr<Terrain> target;
    /// The last outline that took levels, and the digest of the ground that gave them.
    mutable std::shared_ptr<const Outline> levelled = nullptr;
    mutable std::string levelled_on = {};
  };

  void add_item(const Scene& scene, const Setting& keys, const Vectors& shape, int chart);
  [[nodiscard]] std::shared_ptr<const Outline> outline_at(const Item& item, double time,
                                                          std::span<const GroundEdit> earlier) const;
  [[nodiscard]] std::shared_ptr<const Ground> read_ground(double time) const;

  const Terrain& terrain_;
  double fps_ = 0;
  bool move_ = false;
  bool hold_water_ = false;
  std::vector<Item> items_;
  std::vector<const Terrain*> targets_;
  mutable LruCache cache_;
  mutable std::mutex mutex_;
  mutable std::deque<std::pair<double, std::shared_ptr<const Ground>>> recent_;
};

}  // namespace pleinair
