// What a painter invents between the samples of a planet's coarse DEM.
#pragma once

#include <array>
#include <glm/glm.hpp>

namespace pleinair {

struct Invention {
  /// In radians. It makes coasts and slopes wander.
  glm::dvec3 shift{0};
  /// Both lie within about 1: what this level holds, and the most that finer ones add.
  float rise = 0;
  float reach = 0;
  /// Within about 1, and above 0 where woods are thicker.
  float woods = 0;
};

/// It is fixed to the globe, and not to a chart. It remembers the cells that it was last in, so it is for one thread.
class Inventor {
 public:
  /// `row` is the DEM's spacing and `size` a texel's, both in radians.
  Invention at(glm::dvec3 up, double row, double size);

 private:
  static constexpr std::size_t kOctaves = 8;

  struct Cell {
    glm::ivec3 index{std::numeric_limits<int>::max()};
    std::array<glm::vec4, 8> corners{};
  };

  /// Four noises from -1 to 1.
  glm::vec4 noise(std::size_t octave, glm::dvec3 position);

  std::array<Cell, kOctaves> cells_{};
};

}  // namespace pleinair
