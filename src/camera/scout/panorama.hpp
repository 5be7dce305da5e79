#pragma once

#include <array>

#include "camera/scout/survey.hpp"

namespace pleinair {

/// A rough picture of all that is seen from one point: columns by bearing, and rows by the angle above level.
struct Panorama {
  static constexpr int kColumns = 120;
  static constexpr double kColumnDegrees = 360.0 / kColumns;
  /// A row is a degree.
  static constexpr int kRows = 64;
  static constexpr int kLowestDegrees = -32;

  struct Sight {
    /// Over the map. 0 where no ground is seen.
    float distance = 0;
    float slope = 0;
    bool wet = false;
  };

  struct Column {
    std::array<Sight, kRows> rows;
    /// The angle of the highest ground, and where that is.
    double skyline = -90;
    glm::dvec3 top{0};
    /// How far the skyline is the DEM's own border, from 0 to 1.
    double cut_off = 0;
  };

  Panorama(const Survey& land, glm::dvec3 from);

  [[nodiscard]] const Column& column(int index) const {
    return columns[static_cast<std::size_t>((index % kColumns + kColumns) % kColumns)];
  }

  glm::dvec3 eye;
  std::vector<Column> columns;
};

}  // namespace pleinair
