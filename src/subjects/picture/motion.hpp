#pragma once

#include <set>

#include "core/lru_cache.hpp"
#include "subjects/picture/footage.hpp"
#include "subjects/picture/tones.hpp"

namespace pleinair {

/// How the picture gets from one frame to the next, and back.
struct Passage {
  /// A step, and then 1 if the thing is hidden on the other frame. Both are empty at a cut.
  Field<glm::vec3> forward;
  Field<glm::vec3> backward;

  [[nodiscard]] bool is_cut() const { return forward.grid.empty(); }
  [[nodiscard]] std::size_t bytes() const { return forward.bytes() + backward.bytes(); }
};

struct MotionSource {
  /// Without it, or for a frame that has no motion channels, the motion is found by optical flow.
  bool reads_channels = false;
  /// Files that must have the channels, in place of the picture's own.
  std::shared_ptr<const Reel> own_files = nullptr;
  /// The first frames of shots. Without them, cuts are found.
  std::optional<std::set<int>> cuts = std::nullopt;
};

/// The motion of a sequence. Thread-safe.
class PictureMotion {
 public:
  PictureMotion(const Footage& footage, MotionSource source, LruCache& cache);

  /// From this frame to the next.
  [[nodiscard]] std::shared_ptr<const Passage> after(int frame) const;

  /// The first and the last frame within `reach` of this one that no cut parts from it.
  [[nodiscard]] glm::ivec2 shot_around(int frame, int reach) const;

  /// For each spot of a frame, the step to another frame. It is 0 across a cut.
  [[nodiscard]] Field<glm::vec2> steps_between(int from, int to) const;

 private:
  struct Glimpse;
  [[nodiscard]] std::shared_ptr<const Glimpse> glimpse(int frame) const;
  [[nodiscard]] Passage find_passage(int frame) const;

  const Footage& footage_;
  MotionSource source_;
  LruCache& cache_;
  int owner_;
};

}  // namespace pleinair
