#include "terrain/dem_values.hpp"

#include <limits>
#include <map>

#include "core/log.hpp"
#include "core/text.hpp"
#include "terrain/georeference.hpp"

namespace pleinair {
namespace {

/// Of a unit of height as files spell it; empty if it is unknown.
std::optional<double> metres_in(const std::string& unit) {
  constexpr double kFoot = 0.3048;
  constexpr double kSurveyFoot = 1200.0 / 3937.0;
  static const std::map<std::string, double> kUnits = {{"m", 1},
                                                       {"metre", 1},
                                                       {"meter", 1},
                                                       {"km", 1000},
                                                       {"kilometre", 1000},
                                                       {"kilometer", 1000},
                                                       {"dm", 0.1},
                                                       {"decimetre", 0.1},
                                                       {"decimeter", 0.1},
                                                       {"cm", 0.01},
                                                       {"centimetre", 0.01},
                                                       {"centimeter", 0.01},
                                                       {"mm", 0.001},
                                                       {"millimetre", 0.001},
                                                       {"millimeter", 0.001},
                                                       {"ft", kFoot},
                                                       {"foot", kFoot},
                                                       {"feet", kFoot},
                                                       {"international foot", kFoot},
                                                       {"us survey foot", kSurveyFoot},
                                                       {"us survey feet", kSurveyFoot},
                                                       {"ftus", kSurveyFoot},
                                                       {"us-ft", kSurveyFoot},
                                                       {"foot_us", kSurveyFoot},
                                                       {"sft", kSurveyFoot}};
  const std::string name = lower_case(trimmed(unit));
  auto found = kUnits.find(name);
  if (found == kUnits.end() && name.ends_with('s')) found = kUnits.find(name.substr(0, name.size() - 1));
  return found == kUnits.end() ? std::nullopt : std::optional(found->second);
}

/// By the CRS's vertical axis, or by netCDF's convention.
bool holds_depths(const Raster& raster) {
  const char* positive = GDALGetMetadataItem(raster.band(1), "positive", nullptr);
  return positive != nullptr ? lower_case(positive) == "down" : units_of(raster.crs_wkt()).depths;
}

double metres_per_height_unit(const Raster& raster) {
  const std::string unit = GDALGetRasterUnitType(raster.band(1));
  const CrsUnits crs = units_of(raster.crs_wkt());
  if (const auto metres = metres_in(unit)) {
    if (*metres != 1) note(fmt::format("{}: heights are in {}, converted to metres", raster.name(), unit));
    return *metres;
  }
  if (!unit.empty())
    warn(fmt::format("{}: the height unit '{}' is unknown; if it is wrong below, set terrain.height_scale",
                     raster.name(), unit));
  const double metres = crs.vertical_metres.value_or(std::abs(crs.metres - 0.3048) < 0.001 ? crs.metres : 1);
  if (metres != 1) {
    note(fmt::format("{}: heights taken to be in the unit of its CRS, {:.4f} m; if not, set terrain.height_scale",
                     raster.name(), metres));
  } else if (!raster.geotransform() || !unit.empty()) {
    note(fmt::format("{}: values taken as metres; if not, set terrain.height_scale", raster.name()));
  }
  return metres;
}

}  // namespace

DemValues::DemValues(Raster raster, const Setting& terrain)
    : raster_(std::move(raster)),
      nodata_(terrain.number_if("nodata")),
      stated_unit_m_(metres_in(GDALGetRasterUnitType(raster_.band(1)))) {
  choose_encoding(terrain);
  choose_scale(terrain);
}

void DemValues::choose_encoding(const Setting& terrain) {
  const bool given = terrain.has("encoding");
  if (given) {
    encoding_ = terrain["encoding"].choice<Encoding>(
        {{"value", Encoding::Value}, {"terrain-rgb", Encoding::TerrainRgb}, {"terrarium", Encoding::Terrarium}});
  }
  const bool plain = !raster_.geotransform();
  const bool packed = encoding_ != Encoding::Value;
  if (raster_.paletted() && (packed || (plain && !given))) raster_ = raster_.translated({"-expand", "rgba"});
  if (packed) {
    if (raster_.color_bands() < 3 || raster_.type() != GDT_Byte) {
      terrain["encoding"].location().fail("'{}' needs 8-bit RGB, which {} is not; remove 'encoding'",
                                          terrain["encoding"].text(), raster_.name());
    }
    return;
  }
  if (given || raster_.color_bands() < 3) return;
  const auto red = raster_.glance(1).cells();
  const auto same = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
  if (!std::ranges::equal(red, raster_.glance(2).cells(), same) ||
      !std::ranges::equal(red, raster_.glance(3).cells(), same)) {
    throw InputError(
        "{}: this is a color picture, not plain heights. Under terrain, add `encoding: terrain-rgb` or "
        "`encoding: terrarium` for a height tile, or `encoding: value` for its first band; a photo goes in "
        "terrain.color, or is painted itself with --repaint",
        raster_.name());
  }
}

void DemValues::choose_scale(const Setting& terrain) {
  if (encoding_ == Encoding::Value) {
    const bool given = terrain.has("height_scale");
    double unit = given ? stated_unit_m_.value_or(1) : metres_per_height_unit(raster_);
    if (!given && holds_depths(raster_)) {
      note(raster_.name() + ": its values are depths, so their sign is turned; if not, set terrain.height_scale");
      unit = -unit;
    }
    scale_ = GDALGetRasterScale(raster_.band(1), nullptr) * unit;
    offset_ = GDALGetRasterOffset(raster_.band(1), nullptr) * unit;
  }
  scale_ = terrain.number_if("height_scale").value_or(scale_);
  offset_ = terrain.number_if("height_offset").value_or(offset_);
}

bool DemValues::is_void(double stored) const {
  const bool customary =
      stored == -32768 || stored == -32767 || stored == -9999 || stored == -99999 || stored == -999999;
  const bool given = nodata_ && std::abs(stored - *nodata_) <= 1e-6 * std::abs(*nodata_);
  // Scaled integers may use their whole range, so that only the very lowest is suspect.
  const bool scaled = GDALDataTypeIsInteger(raster_.type()) != 0 && std::abs(scale_) < 0.05;
  return (customary && (!scaled || stored == -32768)) || given || !(std::abs(stored) < 1e20);
}

std::vector<GDALRasterBandH> DemValues::mask_bands() const {
  std::vector<GDALRasterBandH> bands;
  const int flags = GDALGetMaskFlags(raster_.band(1));
  if (flags != GMF_ALL_VALID && (encoding_ == Encoding::Value || flags != GMF_NODATA))
    bands.push_back(GDALGetMaskBand(raster_.band(1)));
  // GDAL takes alpha for a mask only if it is unsigned, and there is no nodata value.
  const int last = GDALGetRasterCount(raster_.handle());
  if (raster_.color_bands() < last && (flags & GMF_ALPHA) == 0) bands.push_back(raster_.band(last));
  return bands;
}

Grid<float> DemValues::read(glm::ivec2 corner, glm::ivec2 size) const {
  Grid<double> stored = raster_.read(raster_.band(1), corner, size);
  if (encoding_ != Encoding::Value) {
    const Grid<double> green = raster_.read(raster_.band(2), corner, size);
    const Grid<double> blue = raster_.read(raster_.band(3), corner, size);
    for_each_cell(size, [&](int x, int y) {
      const double packed = (stored(x, y) * 256 + green(x, y)) * 256 + blue(x, y);
      stored(x, y) = encoding_ == Encoding::Terrarium ? packed / 256 - 32768 : packed / 10 - 10000;
    });
  }
  std::vector<Grid<double>> masks;
  for (GDALRasterBandH mask : mask_bands()) masks.push_back(raster_.read(mask, corner, size));

  Grid<float> heights(size);
  for_each_cell(size, [&](int x, int y) {
    const double value = stored(x, y);
    const bool suspect = nodata_ || !(value > -9998 && value < 1e20);
    const bool missing = std::ranges::any_of(masks, [&](const Grid<double>& mask) { return mask(x, y) == 0; }) ||
                         (suspect && is_void(value));
    heights(x, y) = missing ? std::numeric_limits<float>::quiet_NaN() : static_cast<float>(value * scale_ + offset_);
  });
  return heights;
}

double DemValues::quantum_m() const {
  if (encoding_ != Encoding::Value) return std::abs(scale_) * (encoding_ == Encoding::Terrarium ? 1.0 / 256 : 0.1);
  if (GDALDataTypeIsInteger(raster_.type()) != 0) return std::abs(scale_);
  // Whole metres often come in floating-point files.
  const auto whole = [&](double value) { return is_void(value) || value == std::floor(value); };
  return std::ranges::all_of(raster_.glance(1).cells(), whole) ? std::abs(scale_) : 0;
}

double DemValues::relief_m() const {
  std::vector<double> values = raster_.glance(1).cells();
  int declared = 0;
  const double nodata = GDALGetRasterNoDataValue(raster_.band(1), &declared);
  std::erase_if(values, [&](double value) { return is_void(value) || (declared != 0 && value == nodata); });
  return values.empty() ? 0 : (std::ranges::max(values) - std::ranges::min(values)) * std::abs(scale_);
}

}  // namespace pleinair
