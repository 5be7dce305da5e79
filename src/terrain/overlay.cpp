#include "terrain/overlay.hpp"

#include "core/error.hpp"
#include "core/log.hpp"

namespace pleinair {
namespace {

std::string exact(double value) { return fmt::format("{}", value); }

}  // namespace

Overlay::Overlay(const std::filesystem::path& file, Kind kind, const Georeference& grid)
    : raster_(Raster::open(file)),
      kind_(kind),
      grid_(grid),
      floating_point_(GDALDataTypeIsFloating(raster_.type()) != 0) {
  if (raster_.paletted() && kind != Kind::Classes) raster_ = raster_.translated({"-expand", "rgba"});
  if (kind != Kind::Classes) find_white();
  place();
}

void Overlay::find_white() {
  const GDALDataType type = raster_.type();
  if (!floating_point_) white_ = opaque_ = type == GDT_Byte ? 255 : (type == GDT_Int16 ? 32767 : 65535);
  if (floating_point_) opaque_ = 1;
  if (const char* bits = GDALGetMetadataItem(raster_.band(1), "NBITS", "IMAGE_STRUCTURE");
      bits != nullptr && !floating_point_) {
    white_ = pow2(static_cast<int>(std::strtol(bits, nullptr, 10))) - 1;
  }
  if (kind_ == Kind::Mask) {
    std::array<double, 2> range{};
    GDALComputeRasterMinMax(raster_.band(1), FALSE, range.data());
    if (range[1] == 1) white_ = 1;
  }
}

void Overlay::place() {
  const glm::dvec2 extent = grid_.cell * glm::dvec2(grid_.size);
  const glm::dvec2 far = grid_.south_west + extent;
  if (!raster_.geotransform() || !grid_.placed) {
    if (raster_.geotransform())
      note(raster_.name() + ": the DEM has no coordinates, so this image is stretched over it");
    raster_ = raster_.translated(
        {"-a_ullr", exact(grid_.south_west.x), exact(far.y), exact(far.x), exact(grid_.south_west.y)});
  } else {
    reproject_ = !raster_.crs_wkt().empty() && !grid_.crs_wkt.empty();
  }

  // GDAL's own choice of grid for the image, in the DEM's CRS, gives its place and its resolution there.
  const Raster seen = raster_.warped(crs_arguments());
  const auto transform = seen.geotransform().value_or(std::array<double, 6>{0, 1, 0, 0, 0, 1});
  const glm::dvec2 cell(transform[1], transform[5]);
  const glm::dvec2 half = cell * glm::dvec2(seen.size()) / 2.0;
  const glm::dvec2 apart =
      glm::abs(grid_.world_from_own(glm::dvec2(transform[0], transform[3]) + half)) / grid_.spacing_m * grid_.cell;
  if (glm::any(glm::greaterThanEqual(apart, glm::abs(half) + extent / 2.0))) {
    throw InputError(
        "{}: by its coordinates this image lies wholly outside the DEM; use one of the same area, "
        "or one without coordinates to stretch it",
        raster_.name());
  }
  matching_level_ =
      static_cast<int>(std::floor(0.5 * std::log2(std::abs(cell.x * cell.y) / (grid_.cell.x * grid_.cell.y)) + 0.4));
}

std::vector<std::string> Overlay::crs_arguments() const {
  if (reproject_) return {"-t_srs", grid_.crs_wkt};
  return {};
}

Overlay Overlay::resampled(glm::ivec2 size) const {
  const glm::dvec2 far = grid_.south_west + grid_.cell * glm::dvec2(grid_.size);
  std::vector<std::string> arguments = crs_arguments();
  arguments.insert(
      arguments.end(),
      {"-te", exact(grid_.south_west.x), exact(grid_.south_west.y), exact(far.x), exact(far.y), "-ts", exact(size.x),
       exact(size.y), "-r", kind_ == Kind::Classes ? "near" : "bilinear", "-ot", "Float32", "-dstalpha", "-wo",
       "UNIFIED_SRC_NODATA=YES", "-wo", "SRC_ALPHA_MAX=" + exact(opaque_), "-wo", "DST_ALPHA_MAX=255"});
  Overlay result = *this;
  result.raster_ = raster_.warped(arguments);
  return result;
}

Grid<glm::vec4> Overlay::read(glm::ivec2 corner, glm::ivec2 size) const {
  Grid<glm::vec4> pixels(size);
  const int colors = raster_.color_bands();
  for (int channel = 0; channel < 4; ++channel) {
    const int band = channel == 3 ? colors + 1 : (colors < 3 ? 1 : channel + 1);
    const Grid<double> values =
        raster_.read(raster_.band(band), {corner.x, raster_.size().y - corner.y - size.y}, size);
    const double unit = channel == 3 ? 255 : white_;
    for_each_cell(size, [&](int x, int y) {
      const double value = values(x, size.y - 1 - y);
      pixels(x, y)[channel] = std::isfinite(value) ? static_cast<float>(value / unit) : 0;
    });
  }
  return pixels;
}

}  // namespace pleinair
