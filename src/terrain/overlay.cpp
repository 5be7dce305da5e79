#include "terrain/overlay.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text_file.hpp"
#include "image/picture_file.hpp"
#include "terrain/placement.hpp"

namespace pleinair {
namespace {

std::string exact(double value) { return fmt::format("{}", value); }

Raster without_palette(const Raster& raster) {
  return raster.paletted() ? raster.translated({"-expand", "rgba"}) : raster;
}

/// Those bands alone, in that order.
Raster with_channels(const Raster& raster, const PictureChannels& channels) {
  std::vector<std::string> arguments = {"-colorinterp", channels.grey() ? "gray" : "red,green,blue"};
  for (const int index : std::span(channels.colors).first(channels.grey() ? 1 : 3))
    arguments.insert(arguments.end(), {"-b", exact(index + 1)});
  if (channels.alpha) {
    arguments[1] += ",alpha";
    arguments.insert(arguments.end(), {"-b", exact(*channels.alpha + 1)});
  }
  return raster.translated(arguments);
}

/// Of a raster from with_channels, leaving out its voids.
std::vector<glm::vec4> sample_of(const Raster& raster) {
  const int count = GDALGetRasterCount(raster.handle());
  const int colors = raster.color_bands();
  std::vector<Grid<double>> bands;
  for (int number = 1; number <= count; ++number) bands.push_back(raster.glance(number));
  int declared = 0;
  const double nodata = GDALGetRasterNoDataValue(raster.band(1), &declared);
  std::vector<glm::vec4> sample;
  for_each_cell(bands.front().size(), [&](int x, int y) {
    const auto color = [&](int index) { return bands[static_cast<std::size_t>(index % colors)](x, y); };
    const glm::vec4 pixel(color(0), color(1), color(2), count > colors ? bands.back()(x, y) : 0);
    if (std::isfinite(pixel.r + pixel.g + pixel.b + pixel.a) && (declared == 0 || color(0) != nodata))
      sample.push_back(pixel);
  });
  return sample;
}

/// The least and the greatest value in any band but alpha.
glm::dvec2 range_of(const Raster& raster) {
  glm::dvec2 whole = raster.range(1);
  for (int number = 2; number <= raster.color_bands(); ++number) {
    const glm::dvec2 range = raster.range(number);
    whole = {std::min(whole.x, range.x), std::max(whole.y, range.y)};
  }
  return whole;
}

/// The first band, or the first three of a colour picture, with its alpha.
PictureChannels data_channels(const Raster& raster, bool colored) {
  const int colors = raster.color_bands();
  return {colored && colors >= 3 ? std::array{0, 1, 2} : std::array{0, 0, 0},
          colors < GDALGetRasterCount(raster.handle()) ? std::optional(colors) : std::nullopt};
}

}  // namespace

Overlay::Overlay(Raster raster, PictureEncoding encoding, int orientation, bool blends, Georeference grid)
    : raster_(std::move(raster)), encoding_(std::move(encoding)), blends_(blends), grid_(std::move(grid)) {
  place(orientation);
}

Overlay Overlay::photo(const std::filesystem::path& file, const PictureKeys& keys, const Georeference& grid,
                       RasterSources& sources) {
  // Film formats, such as DPX, that GDAL does not know.
  if (extension_of(file) == ".exr" || (!Raster::has_known_format(file) && read_picture_tags(file))) {
    const StoredPicture picture = read_stored_picture(file, keys, limits::kImageSide);
    sources.files.push_back(file);
    return {Raster::in_memory(file, picture.framed(), 4), {.decoder = picture.encoding.decoder}, 1, true, grid};
  }
  const Raster stored = Raster::open(file);
  sources.add(stored);
  const PictureTags tags = without_palette(stored).picture_tags();
  const PictureChannels channels = choose_channels(file.string(), tags, keys);
  const Raster raster = with_channels(without_palette(stored), channels);
  return {raster, settle_encoding(file.string(), tags, channels, sample_of(raster), keys), tags.orientation, true,
          grid};
}

Overlay Overlay::world(const std::filesystem::path& file, const PictureKeys& keys, RasterSources& sources) {
  Georeference grid{.size = {360, 180}, .placed = true, .south_west = {-180, -90}, .turn = 360};
  if (extension_of(file) != ".exr" && Raster::has_known_format(file)) grid.crs_wkt = Raster::open(file).crs_wkt();
  const bool has_crs = !grid.crs_wkt.empty();
  grid.crs_wkt = lon_lat_wkt(grid.body_radius());
  Overlay picture = photo(file, keys, grid, sources);
  // With a CRS, longitudes that run from 0 are brought round.
  if (!has_crs) picture.raster_ = picture.raster_.translated({"-a_srs", grid.crs_wkt});
  picture.reproject_ = true;
  return picture;
}

Overlay Overlay::mask(const std::filesystem::path& file, const Georeference& grid, RasterSources& sources) {
  // Water products number a handful of kinds: sea, lake, river.
  constexpr double kHighestCode = 31;
  const Raster stored = Raster::open(file);
  sources.add(stored);
  Raster raster = without_palette(stored);
  const PictureTags tags = raster.picture_tags();
  raster = with_channels(raster, data_channels(raster, true));
  const glm::dvec2 range = range_of(raster);
  PictureEncoding encoding{.white = tags.range ? tags.range->y : tags.full_scale, .opaque = tags.full_scale};
  const bool coded = range.y > 1 && range.y <= kHighestCode && range.y == std::floor(range.y);
  if (coded) {
    (range.x > 0 ? warn : note)(fmt::format(
        "{}: it holds codes from {} to {}, and all above 0 are taken for water; if some are land, use it as "
        "terrain.classes instead",
        file.string(), range.x, range.y));
    // Before it is resampled, or a shore would move toward the higher code.
    std::vector<std::string> clamping;
    for (int band = 1; band <= raster.color_bands(); ++band)
      clamping.insert(clamping.end(), {"-scale_" + exact(band), "0", "1", "0", "1", "-exponent_" + exact(band), "1"});
    raster = raster.translated(clamping);
    encoding.white = 1;
  } else if (range.y > 0 && range.y <= 1) {
    encoding.white = 1;
  } else if (range.y > 1 && (tags.floating_point ? range.y > 2 : range.y < encoding.white / 2)) {
    note(
        fmt::format("{}: its brightest value, {:g}, is taken for water; if it holds classes, use it as terrain.classes "
                    "instead",
                    file.string(), range.y));
    encoding.white = range.y;
  }
  return {raster, encoding, tags.orientation, true, grid};
}

Overlay Overlay::classes(const std::filesystem::path& file, const Georeference& grid, RasterSources& sources) {
  const Raster stored = Raster::open(file);
  sources.add(stored);
  const PictureTags tags = stored.picture_tags();
  const PictureChannels channels = data_channels(stored, false);
  return {stored.paletted() ? stored : with_channels(stored, channels),
          {.opaque = tags.full_scale},
          tags.orientation,
          false,
          grid};
}

void Overlay::place(int orientation) {
  const glm::dvec2 extent = grid_.cell * glm::dvec2(grid_.size);
  if (!raster_.geotransform() || !grid_.placed) {
    if (raster_.geotransform())
      note(raster_.name() + ": the DEM has no coordinates, so this image is stretched over it");
    raster_ =
        raster_.placed_at(stretched_placement(raster_.size(), orientation, grid_.south_west, extent).geotransform());
    sideways_ = swaps_sides(orientation);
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
  // Or GDAL would take a single band for heights, and convert its unit or datum.
  if (reproject_) return {"-novshift", "-s_srs", horizontal_crs(raster_.crs_wkt()), "-t_srs", grid_.crs_wkt};
  return {"-novshift"};
}

Overlay Overlay::resampled(glm::ivec2 size) const {
  const glm::dvec2 far = grid_.south_west + grid_.cell * glm::dvec2(grid_.size);
  std::vector<std::string> arguments = crs_arguments();
  arguments.insert(
      arguments.end(),
      {"-te", exact(grid_.south_west.x), exact(grid_.south_west.y), exact(far.x), exact(far.y), "-ts", exact(size.x),
       exact(size.y), "-r", blends_ ? "bilinear" : "near", "-ot", "Float32", "-dstalpha", "-wo",
       "UNIFIED_SRC_NODATA=YES", "-wo", "SRC_ALPHA_MAX=" + exact(encoding_.opaque), "-wo", "DST_ALPHA_MAX=255"});
  if (sideways_) {
    // GDAL would size its filter by comparing width with width, and blur the picture.
    const glm::dvec2 scale = glm::dvec2(size.y, size.x) / glm::dvec2(raster_.size());
    arguments.insert(arguments.end(), {"-wo", "XSCALE=" + exact(scale.x), "-wo", "YSCALE=" + exact(scale.y)});
  }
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
    const double unit = channel == 3 ? encoding_.opaque / 255 : 1;
    for_each_cell(size, [&](int x, int y) {
      const double value = values(x, size.y - 1 - y);
      pixels(x, y)[channel] = std::isfinite(value) ? static_cast<float>(value * unit) : 0;
    });
  }
  for (glm::vec4& pixel : pixels.cells()) pixel = encoding_.straight(pixel);
  return pixels;
}

}  // namespace pleinair
