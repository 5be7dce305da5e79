#include "brush/brush.hpp"

namespace pleinair {

Grid<glm::vec2> slopes_of(const Grid<float>& heights) {
  Grid<glm::vec2> slopes(heights.size());
  for_each_cell(heights.size(), [&](int x, int y) {
    slopes(x, y) = glm::vec2(heights.clamped(x + 1, y) - heights.clamped(x - 1, y),
                             heights.clamped(x, y + 1) - heights.clamped(x, y - 1)) /
                   2.0F;
  });
  return slopes;
}

Grid<float> blurred(Grid<float> values, int radius) {
  // Each round runs a box along the rows and transposes.
  for (int round = 0; round < 4; ++round) {
    Grid<float> turned({values.height(), values.width()});
    for (int y = 0; y < values.height(); ++y) {
      float sum = 0;
      for (int x = -radius; x < values.width(); ++x) {
        if (x + radius < values.width()) sum += values(x + radius, y);
        if (x > radius) sum -= values(x - radius - 1, y);
        if (x >= 0) turned(y, x) = sum / static_cast<float>(2 * radius + 1);
      }
    }
    values = std::move(turned);
  }
  return values;
}

}  // namespace pleinair
