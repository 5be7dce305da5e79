#pragma once

#include <gdal.h>

#include <array>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/grid.hpp"
#include "image/picture_rules.hpp"

namespace pleinair {

/// Picks one of the grids in a file that has several.
struct GridChoice {
  /// The scene's key for it, if there is one, and that key's value.
  std::string key;
  std::string name;
};

/// An open GDAL raster. It keeps alive the rasters that it was derived from. Use it from one thread at a time.
/// Failures are InputErrors that name the file.
class Raster {
 public:
  /// Whatever GDAL reads, a zip archive that holds one such file, or an EXR.
  static Raster open(const std::filesystem::path& file, const GridChoice& choice = {});
  /// Headerless samples, north row first.
  static Raster open_raw(const std::filesystem::path& file, glm::ivec2 size, GDALDataType type, bool big_endian);
  /// The first `bands` components of pixels that were read from a file, top row first.
  static Raster in_memory(const std::filesystem::path& file, Grid<glm::vec4> pixels, int bands);
  static bool has_known_format(const std::filesystem::path& file);

  /// Lazy views, with the arguments of gdal_translate and gdalwarp.
  [[nodiscard]] Raster translated(const std::vector<std::string>& arguments) const;
  [[nodiscard]] Raster warped(const std::vector<std::string>& arguments) const;
  [[nodiscard]] Raster placed_at(std::array<double, 6> geotransform) const;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] GDALDatasetH handle() const { return handle_.get(); }
  [[nodiscard]] GDALRasterBandH band(int number) const { return GDALGetRasterBand(handle(), number); }
  [[nodiscard]] glm::ivec2 size() const { return {GDALGetRasterXSize(handle()), GDALGetRasterYSize(handle())}; }
  /// Not counting alpha.
  [[nodiscard]] int color_bands() const;
  [[nodiscard]] GDALDataType type() const { return GDALGetRasterDataType(band(1)); }
  [[nodiscard]] bool paletted() const { return GDALGetRasterColorTable(band(1)) != nullptr; }
  [[nodiscard]] std::optional<std::array<double, 6>> geotransform() const;
  [[nodiscard]] std::string crs_wkt() const { return GDALGetProjectionRef(handle()); }
  /// What its bands and its file say of it as a picture.
  [[nodiscard]] PictureTags picture_tags() const;

  /// A window of a band, in the file's own row order.
  [[nodiscard]] Grid<double> read(GDALRasterBandH source, glm::ivec2 corner, glm::ivec2 window) const;
  /// A sparse sample of a whole band.
  [[nodiscard]] Grid<double> glance(int number) const;
  /// The least and the greatest valid value of a band.
  [[nodiscard]] glm::dvec2 range(int number) const;

 private:
  Raster(GDALDatasetH handle, std::string name, std::vector<Raster> sources);

  std::shared_ptr<void> handle_;
  std::string name_;
};

/// Gives back the memory in which GDAL keeps what it has read.
void release_gdal_cache();

/// Registers the drivers once, and keeps GDAL from printing and from writing sidecars.
void set_up_gdal();

}  // namespace pleinair
