#pragma once

#include <optional>

#include "frame/shot.hpp"
#include "image/exr.hpp"
#include "support/testing.hpp"

namespace pleinair::testing {

struct RasterFile {
  glm::ivec2 size{65, 65};
  /// A GDAL type name.
  std::string type = "Float32";
  int bands = 1;
  /// Without it the file has no coordinates.
  std::optional<std::array<double, 6>> geotransform = std::array<double, 6>{500000, 30, 0, 5000000, 0, -30};
  std::string crs = "EPSG:32610";
  std::optional<double> nodata;
  std::string unit;
  /// Of each band.
  std::map<std::string, std::string> metadata;

  /// `value` gets the column, the row from the top, and the band from 0.
  void write(const std::string& file, const std::function<double(int, int, int)>& value) const;
};

/// As gdal_translate does, with flags that are split at spaces.
void convert_raster(const std::string& from, const std::string& to, const std::string& flags);

/// A square DEM whose heights are a function of world x and y.
void write_dem(const std::string& file, int side, double spacing_m,
               const std::function<double(double, double)>& height);

/// A plain PNG, from values 0 to 1 and rows counted from the top.
void write_png(const std::string& file, glm::ivec2 size, const std::function<glm::vec4(int, int)>& color);

/// A float EXR with these channels.
void write_exr(const std::string& file, glm::ivec2 size, const std::vector<std::string>& channels,
               const std::function<float(int, int, int)>& value);

/// Writes scene.yaml, and camera.yaml if there is a camera, and loads them. A scene is version 1 unless it says.
std::unique_ptr<Shot> load_shot(const Folder& folder, const std::string& scene, const std::string& camera = "",
                                const std::vector<std::string>& assignments = {});

/// The function takes x, y and the channel's index.
ExrRows exr_rows(glm::ivec2 size, const std::vector<Channel>& channels,
                 const std::function<float(int, int, int)>& value);

}  // namespace pleinair::testing
