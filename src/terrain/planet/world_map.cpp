#include "terrain/planet/world_map.hpp"

#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/precondition.hpp"
#include "core/text.hpp"
#include "terrain/overlay.hpp"
#include "terrain/planet/regrid.hpp"

namespace pleinair {
namespace {

/// At least as fine as `wanted`, and with sides that can be halved down to the coarsest level.
Georeference world_grid(glm::dvec2 wanted, const std::string& crs_wkt) {
  wanted = glm::clamp(wanted - 0.01, glm::dvec2(8, 4), glm::dvec2(limits::kDemSide));
  const double unit = pow2(coarsest_world_level(static_cast<int>(std::ceil(wanted.x))) + 1);
  const glm::dvec2 size = glm::ceil(wanted / unit) * unit;
  return {.size = size,
          .placed = true,
          .south_west = {-180, -90},
          .cell = glm::dvec2(360, 180) / size,
          .crs_wkt = crs_wkt,
          .turn = 360};
}

/// The planet's keys in the place of the terrain's, which is how DEMs are opened.
Node keys_for_world(const Setting& scene) {
  Node keys = scene["terrain"].node();
  keys.items.clear();
  const Setting planet = scene["planet"];
  for (const char* key : {"dem", "height_scale", "height_offset", "variable", "nodata"}) {
    if (planet.has(key)) keys.set(key, planet[key].node());
  }
  // It is placed by its coordinates or stretched, so any will do.
  keys.set("spacing", {.kind = Node::Kind::Scalar, .text = "1", .location = planet.location()});
  return keys;
}

HeightSource open_by_planet_keys(const Node& keys) {
  try {
    return open_dem(Setting(keys));
  } catch (const InputError& error) {
    std::string text = error.what();
    for (const char* key : {"height_scale", "height_offset", "variable", "nodata", "color"})
      text = replace_all(text, fmt::format("terrain.{}", key), fmt::format("planet.{}", key));
    // A planet has no `encoding`.
    if (const auto advice = text.find("Under terrain, add"); advice != std::string::npos)
      text.replace(advice, std::string::npos, "Give it as planet.color, and a file of heights as planet.dem");
    throw InputError("{}", text);
  }
}

}  // namespace

int coarsest_world_level(int columns) {
  constexpr int kLeastColumns = 48;
  int level = 0;
  while (columns >> (level + 1) >= kLeastColumns) ++level;
  return level;
}

HeightSource open_world_heights(const Setting& scene) {
  const auto keys = std::make_shared<const Node>(keys_for_world(scene));
  HeightSource dem = open_by_planet_keys(*keys);
  Georeference& own = dem.grid;
  if (!own.placed) {
    note(dem.name + ": it has no coordinates, so it is stretched over the globe, from 180 degrees west");
    own = {own.size, own.spacing_m, true, {-180, -90}, glm::dvec2(360, 180) / glm::dvec2(own.size), wgs84_wkt(), 360};
  } else if (own.crs_wkt.empty() && std::abs(own.cell.x * own.size.x - 360) < 1.5 * own.cell.x) {
    own.crs_wkt = wgs84_wkt();
    own.turn = 360;
  }
  if (!is_global(own)) {
    scene["planet"]["dem"].location().fail(
        "{} does not cover the globe in rows of longitude; give a part of the world as terrain.dem, or reproject a "
        "whole one with gdalwarp",
        dem.name);
  }
  const double rows = 180 * (present(sample_at(own, {0, 0.5})).y - present(sample_at(own, {0, -0.5})).y);
  const Georeference grid = world_grid({own.turn / own.cell.x, rows}, lon_lat_wkt(own.body_radius()));
  HeightSource world = regridded(dem, grid, [grid](glm::dvec2 sample) { return grid.south_west + sample * grid.cell; });
  world.read = [keys, read = world.read](glm::ivec2 corner, glm::ivec2 size) { return read(corner, size); };
  // Its cells are kilometres wide, so no terrace shows.
  world.quantum_m = 0;
  world.grid.file_grid = std::make_shared<const Georeference>(own);
  return world;
}

WorldColors open_world_colors(const Setting& planet, const ColorPipeline& colors) {
  WorldColors source;
  const Overlay picture =
      Overlay::world(planet["color"].text(), picture_keys(planet, "planet.", "color_"), source.sources);
  source.size = world_grid(picture.pixels(), {}).size;
  const ColorTransform decode = colors.decoder(planet["color_space"], picture.encoding().decoder);
  source.sources.facts.add(ColorPipeline::digest_of(decode));
  source.read = [fitted = picture.resampled(source.size), decode](glm::ivec2 corner, glm::ivec2 size) {
    Grid<glm::vec4> pixels = fitted.read(corner, size);
    decode(pixels.cells());
    Grid<ColorTexel> texels(size);
    for_each_cell(size, [&](int x, int y) { texels(x, y).color = color_bytes(pixels(x, y)); });
    return texels;
  };
  return source;
}

}  // namespace pleinair
