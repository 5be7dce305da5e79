// Puts a DEM on a north-up grid with a known ground spacing.
#include <limits>

#include "core/limits.hpp"
#include "core/log.hpp"
#include "terrain/dem_values.hpp"
#include "terrain/height_source.hpp"

namespace pleinair {
namespace {

/// A file's own coordinates as an affine function of its column and row.
struct Placement {
  glm::dvec2 origin;
  glm::dmat2 axes;

  [[nodiscard]] bool rotated() const { return axes[0].y != 0 || axes[1].x != 0; }
};

Placement placement_of(const Raster& raster) {
  const auto t = raster.geotransform().value_or(std::array<double, 6>{0, 1, 0, 0, 0, -1});
  const Placement placement{{t[0], t[3]}, {t[1], t[4], t[2], t[5]}};
  if (!std::isnormal(glm::determinant(placement.axes)) || !std::isfinite(t[0] + t[3])) {
    throw InputError("{}: its cells have no size; repair its coordinates with gdal_edit", raster.name());
  }
  return placement;
}

Georeference north_up_grid(const Raster& raster, const Placement& placement) {
  glm::dvec2 low = placement.origin;
  glm::dvec2 high = placement.origin;
  for (const glm::dvec2 corner : {glm::dvec2(1, 0), glm::dvec2(0, 1), glm::dvec2(1, 1)}) {
    const glm::dvec2 point = placement.origin + placement.axes * (corner * glm::dvec2(raster.size()));
    low = glm::min(low, point);
    high = glm::max(high, point);
  }
  Georeference grid{.size = raster.size(), .placed = raster.geotransform().has_value(), .south_west = low};
  if (placement.rotated()) {
    const double cell = std::sqrt(std::abs(glm::determinant(placement.axes)));
    grid.size = glm::clamp(glm::round((high - low) / cell), 2.0, static_cast<double>(limits::kDemSide));
    note(fmt::format("{}: the grid is rotated; resampled to north up", raster.name()));
  } else if (placement.axes[1].y > 0) {
    note(fmt::format("{}: its rows run from south to north", raster.name()));
  }
  grid.cell = (high - low) / glm::dvec2(grid.size);
  if (grid.placed) grid.crs_wkt = raster.crs_wkt();
  return grid;
}

bool looks_like_degrees(const Georeference& grid, const DemValues& values) {
  const glm::dvec2 extent = grid.cell * glm::dvec2(grid.size);
  const glm::dvec2 low = grid.south_west + grid.cell;
  const glm::dvec2 high = grid.south_west + extent - grid.cell;
  if (low.x < -180 || high.x > 360 || low.y < -90 || high.y > 90 || grid.cell.x > 2) return false;
  // As metres, the cells would be millimetres, or the land far taller than wide.
  return grid.cell.x < 0.005 || (grid.cell.x < 1 && values.relief_m() > 2 * std::max(extent.x, extent.y));
}

void choose_spacing(Georeference& grid, const Raster& raster, const DemValues& values, const Setting& terrain) {
  const bool given = terrain.has("spacing");
  if (!grid.placed && !given) {
    throw InputError(
        "{}: the file does not say how far apart its samples are; add `spacing: METRES` under terrain, "
        "or pass --set terrain.spacing=METRES",
        raster.name());
  }
  if (grid.placed && grid.crs_wkt.empty()) {
    const bool degrees = looks_like_degrees(grid, values);
    if (degrees) grid.crs_wkt = wgs84_wkt();
    if (!given) {
      note(fmt::format("{}: no CRS is stated; coordinates taken as {}. If not, set terrain.spacing", raster.name(),
                       degrees ? "degrees" : "metres"));
    }
  }
  const CrsUnits units = units_of(grid.crs_wkt);
  grid.in_degrees = units.degrees;
  if (given) {
    const Setting spacing = terrain["spacing"];
    grid.spacing_m = spacing.node().is_list() ? spacing.pair() : glm::dvec2(spacing.number());
    return;
  }
  grid.spacing_m = grid.cell * units.metres;
  // A survey grid's own metres are kept, so that positions on it stay exact.
  const glm::dvec2 ground = grid.crs_wkt.empty() ? grid.spacing_m : ground_spacing(grid).value_or(grid.spacing_m);
  if (units.degrees || glm::length(ground / grid.spacing_m - 1.0) > 0.01) {
    grid.spacing_m = ground;
    note(fmt::format("{}: {}; a cell at its centre is {:.2f} x {:.2f} m on the ground", raster.name(),
                     units.degrees ? "the grid is in degrees" : "its projection stretches distances", ground.x,
                     ground.y));
  } else if (units.metres != 1) {
    note(fmt::format("{}: the grid's unit is {:.4f} m; converted to metres", raster.name(), units.metres));
  }
  if (!(std::min(grid.spacing_m.x, grid.spacing_m.y) >= 0.001)) {
    throw InputError("{}: its coordinates give cells of no size on the ground; set terrain.spacing", raster.name());
  }
}

Grid<float> read_flipped(const DemValues& values, glm::ivec2 full, glm::bvec2 flip, glm::ivec2 corner,
                         glm::ivec2 size) {
  const Grid<float> stored = values.read(glm::mix(corner, full - corner - size, flip), size);
  Grid<float> heights(size);
  for_each_cell(
      size, [&](int x, int y) { heights(x, y) = stored(flip.x ? size.x - 1 - x : x, flip.y ? size.y - 1 - y : y); });
  return heights;
}

/// After decoding, so that void marks are never blended into heights.
Grid<float> read_rotated(const DemValues& values, glm::ivec2 full, const Placement& placement, const Georeference& grid,
                         glm::ivec2 corner, glm::ivec2 size) {
  const glm::dmat2 inverse = glm::inverse(placement.axes);
  const auto source_of = [&](int x, int y) {
    return inverse * (grid.south_west + (glm::dvec2(corner + glm::ivec2(x, y)) + 0.5) * grid.cell - placement.origin);
  };
  glm::dvec2 low = source_of(0, 0);
  glm::dvec2 high = low;
  for (const glm::dvec2 point : {source_of(size.x, 0), source_of(0, size.y), source_of(size.x, size.y)}) {
    low = glm::min(low, point);
    high = glm::max(high, point);
  }
  const glm::ivec2 first = glm::clamp(glm::ivec2(low) - 1, glm::ivec2(0), full - 1);
  const Grid<float> stored = values.read(first, glm::clamp(glm::ivec2(high) + 2, first + 1, full) - first);
  Grid<float> heights(size, std::numeric_limits<float>::quiet_NaN());
  for_each_cell(size, [&](int x, int y) {
    const glm::dvec2 source = source_of(x, y);
    if (source == glm::clamp(source, glm::dvec2(0), glm::dvec2(full)))
      heights(x, y) = stored.sample(source - 0.5 - glm::dvec2(first));
  });
  return heights;
}

}  // namespace

HeightSource open_dem(const Setting& terrain) {
  const DemFiles files = open_dem_files(terrain);
  const Raster& raster = files.raster;
  const glm::ivec2 full = raster.size();
  if (full.x < 2 || full.y < 2)
    throw InputError("{}: {}x{} samples make no surface; use at least 2x2", raster.name(), full.x, full.y);

  const DemValues values(files, terrain);
  const Placement placement = placement_of(raster);
  Georeference grid = north_up_grid(raster, placement);
  choose_spacing(grid, raster, values, terrain);

  const glm::bvec2 flip(placement.axes[0].x < 0, placement.axes[1].y < 0);
  return {.name = raster.name(),
          .grid = grid,
          .quantum_m = placement.rotated() ? 0 : values.quantum_m(),
          .files = raster.files(),
          .read = [=](glm::ivec2 corner, glm::ivec2 size) {
            return placement.rotated() ? read_rotated(values, full, placement, grid, corner, size)
                                       : read_flipped(values, full, flip, corner, size);
          }};
}

}  // namespace pleinair
