#pragma once

#include <cstdint>
#include <optional>

#include "scene/setting.hpp"
#include "terrain/gdal.hpp"

namespace pleinair {

/// Turns what a DEM stores into metres: encodings, scale and offset, units and voids.
class DemValues {
 public:
  DemValues(Raster raster, const Setting& terrain);

  [[nodiscard]] const Raster& raster() const { return raster_; }
  /// Of the unit of height that the file names, if it names one.
  [[nodiscard]] std::optional<double> stated_unit_m() const { return stated_unit_m_; }

  /// A window in the file's own row order. Voids are NaN.
  [[nodiscard]] Grid<float> read(glm::ivec2 corner, glm::ivec2 size) const;

  [[nodiscard]] double quantum_m() const;
  /// Roughly, from a sparse sample.
  [[nodiscard]] double relief_m() const;

 private:
  enum class Encoding : std::uint8_t { Value, TerrainRgb, Terrarium };

  void choose_encoding(const Setting& terrain);
  void choose_scale(const Setting& terrain);
  /// A 0 in any of them is a void.
  [[nodiscard]] std::vector<GDALRasterBandH> mask_bands() const;
  [[nodiscard]] bool is_void(double stored) const;

  Raster raster_;
  Encoding encoding_ = Encoding::Value;
  double scale_ = 1;
  double offset_ = 0;
  std::optional<double> nodata_;
  std::optional<double> stated_unit_m_;
};

}  // namespace pleinair
