#include "terrain/mosaic.hpp"

#include <limits>
#include <set>

#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "terrain/dem_files.hpp"

namespace pleinair {
namespace {

/// Far below the usual limit of 1,024 open files, though a format may hold several for a tile.
constexpr std::size_t kMostOpenTiles = 128;

void check_joins(const DemValues& tile, const DemValues& first, const Setting& terrain) {
  const Raster& raster = tile.raster();
  if (!raster.geotransform())
    throw InputError("{}: a tile of a mosaic needs coordinates; add a world file, or join the tiles first",
                     raster.name());
  if (!same_crs(raster.crs_wkt(), first.raster().crs_wkt())) {
    throw InputError(
        "{}: the tiles do not fit together, since this one's CRS is not that of {}; bring them to one with "
        "gdalwarp",
        raster.name(), first.raster().name());
  }
  // Beside a tile in feet, one that names no unit could be in either. One height_scale cannot suit two units.
  const bool both_stated = tile.stated_unit_m() && first.stated_unit_m() && !terrain.has("height_scale");
  if (!both_stated && tile.stated_unit_m().value_or(1) != first.stated_unit_m().value_or(1)) {
    const bool first_unstated = !first.stated_unit_m();
    if (first_unstated || !tile.stated_unit_m()) {
      throw InputError(
          "{}: it states no unit of height, and {} is in another unit than metres; state it, as with gdal_edit.py "
          "-units m",
          (first_unstated ? first : tile).raster().name(), (first_unstated ? tile : first).raster().name());
    }
    throw InputError(
        "{}: its heights are in another unit than those of {}, so one terrain.height_scale cannot suit both; remove "
        "that key",
        raster.name(), first.raster().name());
  }
}

/// Whether its relief has a say in looks_like_degrees.
bool has_small_cells(const Placement& tile) { return tile.cell().x < 1; }

/// For a grid with no CRS.
bool looks_like_degrees(const Placement& tile, double relief_m) {
  const glm::dvec2 cell = tile.cell();
  const glm::dvec2 low = tile.low() + cell;
  const glm::dvec2 high = tile.high() - cell;
  if (low.x < -180 || high.x > 360 || low.y < -90 || high.y > 90 || cell.x > 2) return false;
  const glm::dvec2 extent = tile.high() - tile.low();
  // As metres, the cells would be millimetres, or the land far taller than wide.
  return cell.x < 0.005 || (has_small_cells(tile) && relief_m > 2 * std::max(extent.x, extent.y));
}

}  // namespace

Mosaic::Mosaic(const Setting& terrain) : terrain_(terrain) {
  survey_tiles();
  if (grid_.placed && grid_.crs_wkt.empty()) {
    const bool degrees =
        std::ranges::all_of(tiles_, [&](const Tile& tile) { return looks_like_degrees(tile.placement, relief_m_); });
    if (degrees) grid_.crs_wkt = wgs84_wkt();
    if (!terrain.has("spacing")) {
      note(fmt::format("{}: no CRS is stated; coordinates taken as {}. If not, set terrain.spacing", name_,
                       degrees ? "degrees" : "metres"));
    }
  }
  grid_.turn = units_of(grid_.crs_wkt).turn;
  if (grid_.turn > 0) wrap_longitudes(grid_.turn);
  lay_out_grid();
}

void Mosaic::survey_tiles() {
  const std::vector<std::filesystem::path> files = list_dem_files(terrain_);
  name_ = files.front().string() + (files.size() > 1 ? fmt::format(" and {} more", files.size() - 1) : "");
  std::optional<DemValues> first;
  // A thousand tiles would say the same thing a thousand times.
  const BriefLog brief;
  for (const std::filesystem::path& file : files) {
    throw_if_interrupted();
    const Raster raster = open_dem_file(file, terrain_);
    sources_.add(raster);
    const DemValues values(raster, terrain_);
    if (!first) first = values;
    if (files.size() > 1) check_joins(values, *first, terrain_);
    const Placement placement = placement_of(raster);
    if (raster.geotransform() && placement.rotated())
      note(fmt::format("{}: the grid is rotated; resampled to north up", raster.name()));
    else if (raster.geotransform() && placement.axes[1].y > 0)
      note(fmt::format("{}: its rows run from south to north", raster.name()));
    tiles_.push_back({file, placement, values.quantum_m()});
    grid_.placed = raster.geotransform().has_value();
    if (grid_.placed) grid_.crs_wkt = horizontal_crs(raster.crs_wkt());
    // It reads much of a large file, and only cells that may be degrees need it.
    if (grid_.placed && grid_.crs_wkt.empty() && has_small_cells(placement))
      relief_m_ = std::max(relief_m_, values.relief_m());
    keep_open(file, values);
  }
}

/// Cuts the globe open at the widest gap between the tiles.
void Mosaic::wrap_longitudes(double turn) {
  std::vector<glm::dvec2> spans;
  double west = std::numeric_limits<double>::max();
  double east = std::numeric_limits<double>::lowest();
  for (const Tile& tile : tiles_) {
    west = std::min(west, tile.placement.low().x);
    east = std::max(east, tile.placement.high().x);
  }
  const auto turns_past = [&](const Tile& tile, double cut) {
    return turn * std::floor((tile.placement.low().x + tile.placement.cell().x / 2 - cut) / turn);
  };
  spans.reserve(tiles_.size());
  for (const Tile& tile : tiles_)
    spans.push_back(glm::dvec2(tile.placement.low().x, tile.placement.high().x) - turns_past(tile, west));
  std::ranges::sort(spans, {}, [](glm::dvec2 span) { return span.x; });

  double reached = std::ranges::max(spans, {}, [](glm::dvec2 span) { return span.y; }).y - turn;
  double widest = turn - (east - west);
  std::optional<double> cut;
  for (const glm::dvec2& span : spans) {
    if (span.x - reached > widest + tiles_.front().placement.cell().x)
      std::tie(widest, cut) = std::pair(span.x - reached, span.x);
    reached = std::max(reached, span.y);
  }
  if (!cut) return;
  for (Tile& tile : tiles_) tile.placement.origin.x -= turns_past(tile, *cut);
}

void Mosaic::lay_out_grid() {
  // Finer tiles lie over coarser ones, and later ones over their equals.
  std::ranges::stable_sort(tiles_, {}, [finest = std::ranges::min(tiles_, {}, [](const Tile& tile) {
                                                   return tile.placement.cell_area();
                                                 }).placement.cell_area()](const Tile& tile) {
    return -std::round(64 * std::log2(tile.placement.cell_area() / finest));
  });
  const Placement& finest = tiles_.back().placement;
  glm::dvec2 low = finest.low();
  glm::dvec2 high = finest.high();
  glm::dvec2 cell = finest.cell();
  for (const Tile& tile : tiles_) {
    low = glm::min(low, tile.placement.low());
    high = glm::max(high, tile.placement.high());
    cell = glm::mix(cell, tile.placement.cell(), glm::lessThan(tile.placement.cell(), 0.99 * cell));
  }
  // Whole cells from the finest tile's corner, so that its samples are kept as they are.
  grid_.cell = cell;
  grid_.south_west = finest.low() - cell * glm::floor((finest.low() - low) / cell + 0.499);
  const glm::dvec2 size = glm::floor((high - grid_.south_west) / cell + 0.499);
  if (!(std::max(size.x, size.y) <= limits::kDemSide)) {
    throw InputError("{}: the mosaic is past the limit of {} samples a side; check for a stray tile", name_,
                     limits::kDemSide);
  }
  if (size.x < 2 || size.y < 2)
    throw InputError("{}: {}x{} samples make no surface; use at least 2x2", name_, size.x, size.y);
  grid_.size = size;

  quantum_m_ = std::numeric_limits<double>::max();
  for (Tile& tile : tiles_) {
    tile.first = glm::floor((tile.placement.low() - grid_.south_west) / cell + 0.499);
    tile.end = glm::ceil((tile.placement.high() - grid_.south_west) / cell - 0.499);
    quantum_m_ = std::min(quantum_m_, lies_on_grid(tile.placement, grid_) ? tile.quantum_m : 0);
  }
}

void Mosaic::keep_open(const std::filesystem::path& file, DemValues values) {
  if (open_.size() == kMostOpenTiles) open_.pop_back();
  open_.emplace_front(file, std::move(values));
}

const DemValues& Mosaic::values_of(const std::filesystem::path& file) {
  const auto found =
      std::ranges::find_if(open_, [&](const auto& entry) { return entry.first.native() == file.native(); });
  if (found != open_.end()) {
    open_.splice(open_.begin(), open_, found);
  } else {
    const QuietLog told_once;
    keep_open(file, DemValues(open_dem_file(file, terrain_), terrain_));
  }
  return open_.front().second;
}

Grid<float> Mosaic::read(glm::ivec2 corner, glm::ivec2 size) {
  Grid<float> heights(size, std::numeric_limits<float>::quiet_NaN());
  for (const Tile& tile : tiles_) {
    const glm::ivec2 first = glm::max(corner, tile.first);
    const glm::ivec2 span = glm::min(corner + size, tile.end) - first;
    if (span.x <= 0 || span.y <= 0) continue;
    Grid<float> part = read_on_grid(values_of(tile.file), tile.placement, grid_, first, span);
    if (tiles_.size() == 1 && span == size) return part;
    for_each_cell(span, [&](int x, int y) {
      if (!std::isnan(part(x, y))) heights(first.x - corner.x + x, first.y - corner.y + y) = part(x, y);
    });
  }
  return heights;
}

}  // namespace pleinair
