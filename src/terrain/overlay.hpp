#pragma once

#include <cstdint>

#include "terrain/gdal.hpp"
#include "terrain/georeference.hpp"

namespace pleinair {

/// An image laid on the DEM: by its coordinates if both have them, else stretched to fit.
class Overlay {
 public:
  enum class Kind : std::uint8_t { Picture, Mask, Classes };

  Overlay(const std::filesystem::path& file, Kind kind, const Georeference& grid);

  /// The level of the DEM's pyramid that holds the image's detail.
  [[nodiscard]] int matching_level() const { return matching_level_; }
  [[nodiscard]] bool floating_point() const { return floating_point_; }
  [[nodiscard]] const std::vector<std::filesystem::path>& files() const { return raster_.files(); }

  /// The same image on a grid of this size over the DEM, ready to read.
  [[nodiscard]] Overlay resampled(glm::ivec2 size) const;

  /// Straight RGBA in 0..1, or class numbers, with the south row first. Alpha is 0 outside the image.
  [[nodiscard]] Grid<glm::vec4> read(glm::ivec2 corner, glm::ivec2 size) const;

 private:
  [[nodiscard]] std::vector<std::string> crs_arguments() const;
  void find_white();
  void place();

  Raster raster_;
  Kind kind_;
  Georeference grid_;
  bool reproject_ = false;
  bool floating_point_ = false;
  int matching_level_ = 0;
  double white_ = 1;
  double opaque_ = 255;
};

}  // namespace pleinair
