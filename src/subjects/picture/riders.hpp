// How strokes ride with a picture. docs/how-pictures-are-painted.md tells it in words.
#pragma once

#include "subjects/picture/motion.hpp"

namespace pleinair {

/// Where a stroke may be painted on one frame.
struct Rider {
  glm::vec2 spot;
  std::uint32_t identity;
  float presence;
};

/// Grids of sites over a picture, and the strokes that are born on them. Thread-safe.
class Riders {
 public:
  struct Keys {
    /// One for each grid.
    std::vector<float> spacings;
    float jitter;
    std::uint32_t seed;
    /// The frames from one birth on a site to the next.
    int life;
  };

  /// `seen` is the size of the middle part of the picture that the frame shows. Without `motion`, strokes stay on their
  /// sites.
  Riders(const Keys& keys, glm::vec2 seen, const PictureMotion* motion, LruCache& cache);

  /// For each grid, in the order in which they are painted.
  [[nodiscard]] std::vector<std::vector<Rider>> on(int frame) const;

 private:
  struct Site {
    glm::vec2 spot;
    std::uint32_t identity;
    std::uint32_t grid;
    /// The sites of one phase have their births on the same frames. Its rank is its place among them.
    std::uint32_t phase;
    std::uint32_t rank;
  };
  struct Tracks;

  [[nodiscard]] std::shared_ptr<const Tracks> tracks(int phase, int from, int to) const;
  [[nodiscard]] float share_in_picture(glm::vec2 spot, float spacing) const;

  Keys keys_;
  glm::vec2 seen_;
  const PictureMotion* motion_;
  LruCache& cache_;
  int owner_;
  std::vector<Site> sites_;
  std::vector<std::vector<glm::vec2>> spots_by_phase_;
};

}  // namespace pleinair
