#pragma once

#include "terrain/height_source.hpp"
#include "terrain/pyramid.hpp"

namespace pleinair {

/// The valid samples that a texel covers.
struct HeightTexel {
  float mean = 0;
  float low = 0;
  float high = 0;
  /// Their share of all its samples.
  float valid = 0;

  static HeightTexel merged(const std::array<HeightTexel, 4>& parts);
};

/// A DEM's heights at every level, with voids filled and terraces smoothed away. Thread-safe.
class Relief {
 public:
  Relief(const HeightSource& source, PyramidStorage storage, LruCache& cache);

  [[nodiscard]] const Pyramid<HeightTexel>& measured() const { return measured_; }

  /// Of the whole DEM, before any filling.
  [[nodiscard]] const HeightTexel& summary() const { return summary_; }
  [[nodiscard]] double void_fraction() const;

  /// A window in which every texel has heights; `valid` still tells the voids.
  [[nodiscard]] Grid<HeightTexel> read(int level, glm::ivec2 corner, glm::ivec2 size) const;

 private:
  [[nodiscard]] Grid<HeightTexel> fill_tile(int level, glm::ivec2 tile) const;

  Pyramid<HeightTexel> measured_;
  HeightTexel summary_;
  double quantum_m_;
  double spacing_m_;
  LruCache& cache_;
  int owner_;
};

}  // namespace pleinair
