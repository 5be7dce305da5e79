#include "terrain/edits/other_dem.hpp"

#include "core/log.hpp"
#include "core/text_file.hpp"
#include "terrain/edits/outline.hpp"

namespace pleinair {
namespace {

/// A file of the same kind as the terrain's is read by the same keys.
Node keys_for_other(const Setting& file, const Setting& terrain) {
  Node keys = terrain.node();
  const bool alike = terrain.has("dem") && terrain["dem"].node().is_scalar() &&
                     extension_of(terrain["dem"].text()) == extension_of(file.text());
  for (const char* key :
       {"height_scale", "height_offset", "encoding", "variable", "size", "sample_type", "byte_order", "nodata"}) {
    if (!alike) keys.erase(key);
  }
  keys.set("dem", file.node());
  // It is placed by its coordinates or stretched, so any will do.
  keys.set("spacing", {.kind = Node::Kind::Scalar, .text = "1", .location = file.location()});
  return keys;
}

/// Where the middles of a window of the terrain's samples lie among the other's.
Grid<glm::dvec2> places_in(const Georeference& other, const Georeference& own, glm::ivec2 corner, glm::ivec2 size) {
  const bool placed = own.placed && other.placed;
  Grid<glm::dvec2> places(size);
  for_each_cell(size, [&](int x, int y) {
    const glm::dvec2 sample = glm::dvec2(corner + glm::ivec2(x, y)) + 0.5;
    places(x, y) = placed ? own.south_west + sample * own.cell : sample * glm::dvec2(other.size) / glm::dvec2(own.size);
  });
  if (!placed) return places;
  if (!own.crs_wkt.empty() && !other.crs_wkt.empty()) reproject(places.cells(), own.crs_wkt, other.crs_wkt);
  for (glm::dvec2& place : places.cells())
    place = other.world_from_own(place) / other.spacing_m + glm::dvec2(other.size) / 2.0;
  return places;
}

/// The share of the other DEM at one of its places. It fades in from those of its borders that lie within the terrain.
float share_of_other(glm::dvec2 place, glm::dvec2 size, bool covers_all) {
  const glm::dvec2 inside = glm::min(place, size - place);
  if (!(std::min(inside.x, inside.y) >= 0)) return 0;
  return covers_all
             ? 1
             : static_cast<float>(glm::smoothstep(0.0, 0.05 * std::min(size.x, size.y), std::min(inside.x, inside.y)));
}

Grid<float> read_other(const HeightSource& other, const Terrain& terrain, bool covers_all, glm::ivec2 corner,
                       glm::ivec2 size) {
  // So that a much finer file is read in small windows.
  constexpr int kStep = 32;
  const Grid<glm::dvec2> places = places_in(other.grid, terrain.grid(), corner, size);
  const Grid<HeightTexel> own = terrain.relief().read(0, corner, size);
  Grid<float> heights(size);
  for_each_cell((size + kStep - 1) / kStep, [&](int column, int row) {
    const glm::ivec2 first = glm::ivec2(column, row) * kStep;
    const glm::ivec2 part = glm::min(size - first, kStep);
    const auto share_at = [&](glm::ivec2 at) {
      return share_of_other(places(at.x, at.y), other.grid.size, covers_all);
    };
    Rect needed;
    for_each_cell(part, [&](int x, int y) {
      heights(first.x + x, first.y + y) = own(first.x + x, first.y + y).mean;
      if (share_at(first + glm::ivec2(x, y)) > 0) needed.add(places(first.x + x, first.y + y));
    });
    if (needed.low.x > needed.high.x) return;
    const glm::ivec2 low = glm::max(glm::ivec2(needed.low) - 1, 0);
    const Grid<float> window = other.read(low, glm::min(glm::ivec2(needed.high) + 2, other.grid.size) - low);
    for_each_cell(part, [&](int x, int y) {
      const glm::ivec2 at = first + glm::ivec2(x, y);
      if (share_at(at) <= 0) return;
      const float height = window.sample(places(at.x, at.y) - glm::dvec2(low) - 0.5);
      if (std::isfinite(height)) heights(at.x, at.y) = glm::mix(heights(at.x, at.y), height, share_at(at));
    });
  });
  return heights;
}

}  // namespace

std::unique_ptr<Terrain> load_other_dem(const Setting& file, const Scene& scene, const Terrain& terrain) {
  if (!terrain.has_own_dem()) file.location().fail("a `morph` moves the terrain's own DEM; add terrain.dem");
  const auto keys = std::make_shared<const Node>(keys_for_other(file, scene["terrain"]));
  const HeightSource other = open_dem(Setting(*keys));
  const Georeference& grid = terrain.grid();

  Rect covered;
  for_each_cell({2, 2}, [&](int x, int y) {
    covered.add(places_in(other.grid, grid, glm::ivec2(x, y) * (grid.size - 1), {1, 1})(0, 0));
  });
  if (!covered.touches({{0, 0}, other.grid.size}))
    file.location().fail("'{}' lies outside the terrain's DEM; give heights of the same place", file.text());
  const bool covers_all = glm::min(covered.low, 0.0) == glm::dvec2(0) &&
                          glm::max(covered.high, glm::dvec2(other.grid.size)) == glm::dvec2(other.grid.size);

  HeightSource resampled{.name = other.name,
                         .grid = grid,
                         .quantum_m = other.quantum_m,
                         .sources = other.sources,
                         .read = [keys, other, &terrain, covers_all](glm::ivec2 corner, glm::ivec2 size) {
                           return read_other(other, terrain, covers_all, corner, size);
                         }};
  resampled.sources.facts.add(terrain.digest());
  const QuietLog told_of_the_terrain;
  return std::make_unique<Terrain>(scene, resampled, ColorPipeline(scene["output"]), nullptr, terrain.planet());
}

}  // namespace pleinair
