#pragma once

#include <glm/glm.hpp>
#include <optional>
#include <string>

namespace pleinair {

/// Where a north-up grid lies, in its own coordinates and in the world's metres.
struct Georeference {
  glm::ivec2 size{0};
  glm::dvec2 spacing_m{1};
  /// False for a plain picture or generated land, which has none of what follows.
  bool placed = false;
  /// The grid's outer corner and the size of a cell, in the unit of the CRS.
  glm::dvec2 south_west{0};
  glm::dvec2 cell{1};
  /// Empty if the file names no CRS.
  std::string crs_wkt;
  bool in_degrees = false;

  [[nodiscard]] glm::dvec2 extent_m() const { return glm::dvec2(size) * spacing_m; }
  [[nodiscard]] glm::dvec2 center() const { return south_west + 0.5 * cell * glm::dvec2(size); }

  [[nodiscard]] glm::dvec2 world_from_own(glm::dvec2 own) const;
  /// WGS 84 longitude and latitude. Empty where the CRS is unknown or does not reach.
  [[nodiscard]] std::optional<glm::dvec2> world_from_lon_lat(glm::dvec2 lon_lat) const;
  [[nodiscard]] std::optional<glm::dvec2> center_lon_lat() const;
};

std::string wgs84_wkt();

struct CrsUnits {
  bool degrees = false;
  /// Of a horizontal unit on the map, and of a vertical one if the CRS has it.
  double metres = 1;
  std::optional<double> vertical_metres;
};

CrsUnits units_of(const std::string& crs_wkt);

/// The true size of the central cell on the ground. Empty where the CRS is not tied to a globe.
std::optional<glm::dvec2> ground_spacing(const Georeference& grid);

}  // namespace pleinair
