#pragma once

#include "terrain/terrain.hpp"

namespace pleinair {

/// A terrain's heights and water, coarse enough to be searched quickly. Places are in world metres.
class Survey {
 public:
  explicit Survey(const Terrain& terrain);

  [[nodiscard]] const Terrain& terrain() const { return terrain_; }
  [[nodiscard]] glm::dvec2 extent() const { return extent_; }
  /// The length by which views are scaled: the DEM's side, or less where that is more than the eye takes in.
  [[nodiscard]] double size() const { return size_; }
  [[nodiscard]] double cell_m() const { return cell_m_; }
  /// The share of the DEM that is under water.
  [[nodiscard]] double wet_share() const { return wet_share_; }
  /// The rise over run that a twentieth of the dry land exceeds.
  [[nodiscard]] double steep() const { return steep_; }

  [[nodiscard]] bool holds(glm::dvec2 at) const { return glm::all(glm::lessThan(glm::abs(at), extent_ / 2.0)); }
  /// Whether the land goes on past the DEM, as its mirror images.
  [[nodiscard]] bool is_endless() const { return terrain_.shape().edge == EdgeMode::Mirror; }
  [[nodiscard]] double height(glm::dvec2 at) const { return heights_.sample(texel_of(at)); }
  [[nodiscard]] bool is_wet(glm::dvec2 at) const { return nearest(wet_, at) != 0; }
  [[nodiscard]] glm::dvec2 gradient(glm::dvec2 at) const { return nearest(gradients_, at); }

  /// Whether no ground stands between two points.
  [[nodiscard]] bool in_sight(glm::dvec3 from, glm::dvec3 to) const;

 private:
  [[nodiscard]] glm::dvec2 texel_of(glm::dvec2 at) const {
    glm::dvec2 share = at / extent_ + 0.5;
    if (is_endless()) share = 1.0 - glm::abs(glm::mod(share, 2.0) - 1.0);
    return share * glm::dvec2(heights_.size()) - 0.5;
  }

  template <class Cell>
  [[nodiscard]] Cell nearest(const Grid<Cell>& grid, glm::dvec2 at) const {
    const glm::ivec2 texel(glm::clamp(texel_of(at) + 0.5, glm::dvec2(0), glm::dvec2(grid.size() - 1)));
    return grid(texel.x, texel.y);
  }

  const Terrain& terrain_;
  glm::dvec2 extent_;
  double size_;
  double cell_m_ = 0;
  double wet_share_ = 0;
  double steep_ = 0;
  Grid<float> heights_;
  Grid<std::uint8_t> wet_;
  Grid<glm::vec2> gradients_;
};

}  // namespace pleinair
