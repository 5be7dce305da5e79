#pragma once

#include "terrain/gdal.hpp"

namespace pleinair {

/// A raster's own coordinates as an affine function of its column and row, counted from its outer corner.
struct Placement {
  glm::ivec2 size{0};
  glm::dvec2 origin{0};
  glm::dmat2 axes{1};

  [[nodiscard]] bool rotated() const { return axes[0].y != 0 || axes[1].x != 0; }
  [[nodiscard]] double cell_area() const { return std::abs(glm::determinant(axes)); }
  /// Of a north-up grid that holds as much detail.
  [[nodiscard]] glm::dvec2 cell() const {
    // A quarter turn keeps the cells.
    if (!rotated() || (axes[0].x == 0 && axes[1].y == 0)) return glm::abs(axes[0] + axes[1]);
    return glm::dvec2(std::sqrt(cell_area()));
  }
  [[nodiscard]] glm::dvec2 low() const {
    return origin + glm::min(axes[0] * double(size.x), 0.0) + glm::min(axes[1] * double(size.y), 0.0);
  }
  [[nodiscard]] glm::dvec2 high() const {
    return origin + glm::max(axes[0] * double(size.x), 0.0) + glm::max(axes[1] * double(size.y), 0.0);
  }
  [[nodiscard]] std::array<double, 6> geotransform() const {
    return {origin.x, axes[0].x, axes[1].x, origin.y, axes[0].y, axes[1].y};
  }
};

/// Stretches a picture without coordinates over a rectangle, upright by its EXIF orientation.
Placement stretched_placement(glm::ivec2 size, int orientation, glm::dvec2 south_west, glm::dvec2 extent);

/// A picture without coordinates gets a unit for each pixel.
Placement placement_of(const Raster& raster);

}  // namespace pleinair
