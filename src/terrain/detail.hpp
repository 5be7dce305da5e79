// Relief that the DEM is too coarse to hold, as a painter invents it.
#pragma once

#include "terrain/relief.hpp"

namespace pleinair {

/// Each multiplies its usual height. 0 is none.
struct Detail {
  double swells = 0;
  double crags = 0;

  [[nodiscard]] bool any() const { return swells > 0 || crags > 0; }
};

/// What is added to the ground on one level.
class InventedRelief {
 public:
  InventedRelief(const Detail& detail, double cell_m, int level);

  /// In metres, at a spot in the world where the DEM has this rise over run.
  [[nodiscard]] float at(glm::dvec2 spot, float slope) const;
  /// The most by which any level's ground lies below and above the DEM's.
  [[nodiscard]] glm::vec2 reach() const { return reach_; }

 private:
  struct Wave {
    double metres;
    float height;
    bool is_crag;
  };

  /// Those that this level can hold.
  std::vector<Wave> waves_;
  glm::vec2 reach_{0};
};

}  // namespace pleinair
