#pragma once

#include <gdal.h>

#include <array>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/grid.hpp"

namespace pleinair {

/// An open GDAL raster. It keeps alive the rasters that it was derived from. Use it from one thread at a time.
/// Failures are InputErrors that name the file.
class Raster {
 public:
  /// Whatever GDAL reads, a zip archive that holds one such file, or an EXR.
  static Raster open(const std::filesystem::path& file);
  /// Headerless little-endian samples, north row first.
  static Raster open_raw(const std::filesystem::path& file, glm::ivec2 size, GDALDataType type);
  static Raster mosaic(const std::vector<Raster>& tiles);

  /// Lazy views, with the arguments of gdal_translate and gdalwarp.
  [[nodiscard]] Raster translated(const std::vector<std::string>& arguments) const;
  [[nodiscard]] Raster warped(const std::vector<std::string>& arguments) const;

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
  /// With sidecars, and the sources of a mosaic.
  [[nodiscard]] const std::vector<std::filesystem::path>& files() const { return files_; }

  /// A window of a band, in the file's own row order.
  [[nodiscard]] Grid<double> read(GDALRasterBandH source, glm::ivec2 corner, glm::ivec2 window) const;
  /// A sparse sample of a whole band.
  [[nodiscard]] Grid<double> glance(int number) const;

 private:
  Raster(GDALDatasetH handle, std::string name, std::vector<Raster> sources);

  std::shared_ptr<void> handle_;
  std::string name_;
  std::vector<std::filesystem::path> files_;
};

/// Registers the drivers once, and keeps GDAL from printing and from writing sidecars.
void set_up_gdal();

}  // namespace pleinair
