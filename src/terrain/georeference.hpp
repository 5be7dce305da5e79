#pragma once

#include <glm/glm.hpp>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "core/globe.hpp"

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
  /// Without its vertical part. Empty if the file names no CRS.
  std::string crs_wkt;
  /// As in CrsUnits.
  double turn = 0;
  /// On a planet. The world's metres are then those of its map, and the grid lies in the middle of chart 0.
  std::optional<Globe> globe = std::nullopt;
  /// That of the DEM's file, where this one is another.
  std::shared_ptr<const Georeference> file_grid = nullptr;

  [[nodiscard]] glm::dvec2 extent_m() const { return glm::dvec2(size) * spacing_m; }
  [[nodiscard]] glm::dvec2 center() const { return south_west + 0.5 * cell * glm::dvec2(size); }

  [[nodiscard]] glm::dvec2 world_from_own(glm::dvec2 own) const;
  /// From the coordinates that the DEM's file has.
  [[nodiscard]] glm::dvec2 world_from_file(glm::dvec2 own) const;
  /// From metres east and north of the centre.
  [[nodiscard]] glm::dvec2 world_from_center(glm::dvec2 metres) const {
    return globe ? globe->spot_from_home(metres) : metres;
  }
  /// Degrees of WGS 84 on the Earth, and the CRS's own on another body. Empty where the CRS is unknown or does not
  /// reach.
  [[nodiscard]] std::optional<glm::dvec2> world_from_lon_lat(glm::dvec2 lon_lat) const;
  [[nodiscard]] std::optional<glm::dvec2> lon_lat_at(glm::dvec2 own) const;
  [[nodiscard]] std::optional<glm::dvec2> center_lon_lat() const { return lon_lat_at(center()); }
  /// Of the globe that its CRS is tied to. The Earth's if that is near it, or unknown.
  [[nodiscard]] double body_radius() const;
  /// False only if the CRS is that of a globe of another size.
  [[nodiscard]] bool on_earth() const;
};

/// From one CRS to another. What it does not reach becomes NaN.
void reproject(std::span<glm::dvec2> points, const std::string& from_wkt, const std::string& to_wkt);

std::string wgs84_wkt();
/// Longitudes and latitudes on a body, which are those of WGS 84 on the Earth.
std::string lon_lat_wkt(double radius);
std::string stereographic_wkt(double radius, glm::dvec2 lon_lat);

/// The CRS without its vertical part.
std::string horizontal_crs(const std::string& crs_wkt);

/// Whatever their vertical parts and their spelling.
bool same_crs(const std::string& a_wkt, const std::string& b_wkt);

/// For digests, since WKT differs between versions of GDAL.
std::string crs_summary(const std::string& crs_wkt);

struct CrsUnits {
  /// Longitude and latitude, in degrees, grads or any other angle.
  bool angular = false;
  /// Of a horizontal unit on the map, and of a vertical one if the CRS has it.
  double metres = 1;
  std::optional<double> vertical_metres;
  /// The change in x that goes once round the globe; 0 where there is none.
  double turn = 0;
  /// The vertical axis points down.
  bool depths = false;
  bool runs_west = false;
};

CrsUnits units_of(const std::string& crs_wkt);

/// The true size of the central cell on the ground. Empty where the CRS is not tied to a globe.
std::optional<glm::dvec2> ground_spacing(const Georeference& grid);

}  // namespace pleinair
