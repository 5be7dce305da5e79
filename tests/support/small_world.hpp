// A made-up planet, whose heights are known everywhere.
#pragma once

#include "support/rasters.hpp"

namespace pleinair::testing {

/// Smooth over the poles and round the globe. It is sea in one half and land in the other.
inline double world_height(glm::dvec2 lon_lat) {
  const glm::dvec3 up = compass_in_body(lon_lat)[2];
  return 2500 * (0.6 * up.x + 0.7 * up.y + 0.3 * up.z) + 700 * std::sin(5 * up.z + 3 * up.x);
}

/// Its first column starts at `west`.
inline void write_world(const std::string& file, const std::function<double(glm::dvec2)>& height = world_height,
                        glm::ivec2 size = {360, 180}, double west = -180) {
  const glm::dvec2 cell = glm::dvec2(360, 180) / glm::dvec2(size);
  RasterFile{.size = size, .geotransform = std::array<double, 6>{west, cell.x, 0, 90, 0, -cell.y}, .crs = "EPSG:4326"}
      .write(file, [&](int x, int y, int) { return height({west + (x + 0.5) * cell.x, 90 - (y + 0.5) * cell.y}); });
}

/// A cone on a plateau, 12 km across, near 60 degrees north. Its grid is turned 2.6 degrees from true north.
inline void write_inset(const std::string& file) {
  RasterFile{
      .size = {200, 200}, .geotransform = std::array<double, 6>{660000, 60, 0, 6660000, 0, -60}, .crs = "EPSG:32632"}
      .write(file, [](int x, int y, int) { return 2600 + std::max(900 - 20 * std::hypot(x - 139.5, y - 49.5), 0.0); });
}

inline std::string lat_lon(double latitude, double longitude, double height) {
  return fmt::format("{{lat: {}, lon: {}, z: {}}}", latitude, longitude, height);
}

}  // namespace pleinair::testing
