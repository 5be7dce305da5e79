#pragma once

#include "image/picture_rules.hpp"
#include "terrain/gdal.hpp"
#include "terrain/georeference.hpp"
#include "terrain/raster_sources.hpp"

namespace pleinair {

/// An image laid on the DEM: by its coordinates if both have them, else stretched to fit.
class Overlay {
 public:
  /// Each adds its files to `sources`.
  static Overlay photo(const std::filesystem::path& file, const PictureKeys& keys, const Georeference& grid,
                       RasterSources& sources);
  /// A picture of a whole globe, on a grid that starts at 180 degrees west and at the south pole.
  static Overlay world(const std::filesystem::path& file, const PictureKeys& keys, RasterSources& sources);
  static Overlay mask(const std::filesystem::path& file, const Georeference& grid, RasterSources& sources);
  static Overlay classes(const std::filesystem::path& file, const Georeference& grid, RasterSources& sources);

  /// The level of the DEM's pyramid that holds the image's detail.
  [[nodiscard]] int matching_level() const { return matching_level_; }
  /// East to west, and north to south.
  [[nodiscard]] glm::ivec2 pixels() const {
    return sideways_ ? glm::ivec2(raster_.size().y, raster_.size().x) : raster_.size();
  }
  [[nodiscard]] const PictureEncoding& encoding() const { return encoding_; }

  /// The same image on a grid of this size over the DEM, ready to read.
  [[nodiscard]] Overlay resampled(glm::ivec2 size) const;

  /// Straight RGBA in 0..1, or class numbers, with the south row first. Alpha is 0 outside the image.
  [[nodiscard]] Grid<glm::vec4> read(glm::ivec2 corner, glm::ivec2 size) const;

 private:
  /// `raster` has one band or three, and then perhaps alpha.
  Overlay(Raster raster, PictureEncoding encoding, int orientation, bool blends, Georeference grid);

  [[nodiscard]] std::vector<std::string> crs_arguments() const;
  void place(int orientation);

  Raster raster_;
  PictureEncoding encoding_;
  bool blends_;
  Georeference grid_;
  bool reproject_ = false;
  /// Its rows run north and south.
  bool sideways_ = false;
  int matching_level_ = 0;
};

}  // namespace pleinair
