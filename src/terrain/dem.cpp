// Gives a DEM's grid its spacing on the ground.
#include "core/log.hpp"
#include "terrain/height_source.hpp"
#include "terrain/mosaic.hpp"

namespace pleinair {
namespace {

glm::dvec2 spacing_of(const Georeference& grid, const std::string& name, const Setting& terrain) {
  if (terrain.has("spacing")) {
    const Setting spacing = terrain["spacing"];
    return spacing.node().is_list() ? spacing.pair() : glm::dvec2(spacing.number());
  }
  if (!grid.placed) {
    throw InputError(
        "{}: the file does not say how far apart its samples are; add `spacing: METRES` under terrain, "
        "or pass --set terrain.spacing=METRES",
        name);
  }
  const CrsUnits units = units_of(grid.crs_wkt);
  glm::dvec2 spacing = grid.cell * units.metres;
  // A survey grid's own metres are kept, so that positions on it stay exact.
  const glm::dvec2 ground = grid.crs_wkt.empty() ? spacing : ground_spacing(grid).value_or(spacing);
  if (units.angular || glm::length(ground / spacing - 1.0) > 0.01) {
    spacing = ground;
    const std::string cause = units.turn == 360 ? "the grid is in degrees" : "the grid is in angles";
    note(fmt::format("{}: {}; a cell at its centre is {:.2f} x {:.2f} m on the ground", name,
                     units.angular ? cause : "its projection stretches distances", ground.x, ground.y));
  } else if (units.metres != 1) {
    note(fmt::format("{}: the grid's unit is {:.4f} m; converted to metres", name, units.metres));
  }
  if (!(std::min(spacing.x, spacing.y) >= 0.001))
    throw InputError("{}: its coordinates give cells of no size on the ground; set terrain.spacing", name);
  return spacing;
}

}  // namespace

HeightSource open_dem(const Setting& terrain) {
  const auto mosaic = std::make_shared<Mosaic>(terrain);
  Georeference grid = mosaic->grid();
  grid.spacing_m = spacing_of(grid, mosaic->name(), terrain);
  if (units_of(grid.crs_wkt).runs_west) {
    warn(fmt::format(
        "{}: an axis of its CRS runs west, so the land may be mirrored or turned; reproject it with gdalwarp",
        mosaic->name()));
  }
  return {.name = mosaic->name(),
          .grid = grid,
          .quantum_m = mosaic->quantum_m(),
          .sources = mosaic->sources(),
          .read = [mosaic](glm::ivec2 corner, glm::ivec2 size) { return mosaic->read(corner, size); }};
}

}  // namespace pleinair
