#include "terrain/planet/planet.hpp"

#include "camera/place.hpp"
#include "core/noise.hpp"
#include "core/precondition.hpp"
#include "support/small_world.hpp"

namespace pleinair::testing {

namespace {

std::unique_ptr<Shot> planet_of(const Folder& folder, const std::string& planet, const std::string& terrain = "") {
  return load_shot(folder, fmt::format("version: 2\nnature: none\nplanet: {{{}}}\nterrain: {{{}}}", planet, terrain),
                   "keys: [{frame: 1, position: [0, 0, 1e7]}]");
}

double height_at_degrees(const Terrain& terrain, glm::dvec2 lon_lat, double level) {
  return terrain.at(1)->height_at(present(terrain.grid().world_from_lon_lat(lon_lat)), level);
}

}  // namespace

TEST_CASE("a global DEM is read alike whatever its longitudes and its cells, on a planet of any radius") {
  const Folder folder;
  const auto [size, west, keys] = GENERATE(table<glm::ivec2, double, std::string>(
      {{{360, 180}, -180, ""}, {{360, 180}, 0, ", radius: 50000"}, {{250, 401}, 20.5, ""}, {{900, 120}, -180, ""}}));
  write_world(folder / "world.tif", world_height, size, west);
  const auto shot = planet_of(folder, "dem: world.tif, detail: 0" + keys, "exaggeration: 2");
  const Terrain& terrain = shot->terrain();
  for (const glm::dvec2 place :
       {glm::dvec2(0, 0), {179.9, 10}, {-179.9, 10}, {90.01, -40}, {-0.1, 33}, {20.4, -5}, {77, 90}, {0, -89.8}}) {
    INFO(size.x << " from " << west << ", at " << place.x << ", " << place.y);
    CHECK(height_at_degrees(terrain, place, terrain.top_level() - 6) == Approx(2 * world_height(place)).margin(45));
  }
}

TEST_CASE("a picture without coordinates is stretched over the globe, and a colour map is placed as a DEM is") {
  const Folder folder;
  write_exr(folder / "world.exr", {360, 180}, {"Y"},
            [](int x, int y, int) { return static_cast<float>(world_height({x - 179.5, 89.5 - y})); });
  const auto is_red = [](double longitude, double latitude) {
    return std::remainder(longitude, 360) < 0 && latitude > 0;
  };
  write_png(folder / "plain.png", {72, 36},
            [&](int x, int y) { return glm::vec4(is_red(5 * x - 177.5, 87.5 - 5 * y), 0, 0, 1); });
  RasterFile{.size = {72, 36},
             .type = "Byte",
             .bands = 3,
             .geotransform = std::array<double, 6>{0, 5, 0, 90, 0, -5},
             .crs = "EPSG:4326"}
      .write(folder / "from_0.tif",
             [&](int x, int y, int band) { return band == 0 && is_red(5 * x + 2.5, 87.5 - 5 * y) ? 255 : 0; });
  const auto shot =
      planet_of(folder, std::string("dem: world.exr, detail: 0, color: ") + GENERATE("plain.png", "from_0.tif"));
  const Terrain& terrain = shot->terrain();
  for (const glm::dvec2 place : {glm::dvec2(-120, 40), {60, 40}, {-60, -40}, {170, 20}, {-170, 20}}) {
    CHECK(height_at_degrees(terrain, place, terrain.top_level() - 6) == Approx(world_height(place)).margin(25));
    const int level = terrain.top_level();
    const glm::ivec2 texel(
        glm::floor(terrain.samples_from_world(present(terrain.grid().world_from_lon_lat(place))) / pow2(level)));
    const glm::ivec2 within = (texel & (kBlockTexels - 1)) + kMapApron;
    CHECK((terrain.block({level, texel.x >> 7, texel.y >> 7})->overlay(within.x, within.y).color.r > 128) ==
          is_red(place.x, place.y));
  }
}

TEST_CASE("both charts have the same ground along the seam, and coarse bounds hold what is invented on finer levels") {
  const Folder folder;
  write_world(folder / "world.tif",
              [](glm::dvec2 place) { return world_height(place) + 1500 * std::sin(place.x) * std::cos(place.y); });
  write_inset(folder / "inset.tif");
  const auto shot = planet_of(folder, "dem: world.tif", "dem: inset.tif, water: {level: 0}");
  const Terrain& terrain = shot->terrain();
  const Globe& globe = *terrain.globe();
  Dice dice(5);
  for (int i = 0; i < 6; ++i) {
    const glm::dvec3 up = direction_from(360 * dice.unit(), 0);
    CHECK(terrain.height_at(globe.spot_on(0, up), 1) == Approx(terrain.height_at(globe.spot_on(1, up), 1)).margin(3));
  }
  for (int i = 0; i < 12; ++i) {
    const glm::dvec2 spot = direction_from(360 * dice.unit(), 0) * std::pow(10.0, dice.between(3.5F, 7));
    const double height = terrain.height_at(spot, 0);
    for (int level = 3; level <= terrain.top_level(); level += 3) {
      const glm::ivec2 tile(glm::floor(terrain.samples_from_world(spot) / (kTileCells * pow2(level))));
      const TileBounds bounds = terrain.block({level, tile.x >> 3, tile.y >> 3})->bounds(tile.x & 7, tile.y & 7);
      CHECK(height == std::clamp<double>(height, bounds.low, bounds.high));
    }
  }
}

TEST_CASE("an inset lies where its coordinates say, with true north up, and meets the planet without a step") {
  const Folder folder;
  write_world(folder / "world.tif");
  write_inset(folder / "inset.tif");
  const bool bare = GENERATE(true, false);
  const auto shot = planet_of(folder, bare ? "" : "dem: world.tif, detail: 0", "dem: inset.tif");
  const Terrain& terrain = shot->terrain();
  const Georeference& file = *terrain.grid().file_grid;
  const glm::dvec2 summit = terrain.grid().world_from_file({668400, 6657000});
  CHECK(terrain.height_at(summit) == Approx(3490).margin(15));
  CHECK(glm::distance(summit, present(terrain.grid().world_from_lon_lat(present(file.lon_lat_at({668400, 6657000}))))) <
        0.1);
  CHECK(azimuth_of(summit) - azimuth_of({2400, 3000}) == Approx(2.58).margin(0.1));

  for (const double bearing : {200.0, 225.0, 270.0}) {
    const glm::dvec2 way = direction_from(bearing, 0);
    for (int metres = 4000; metres < 70000; metres += 240)
      REQUIRE(std::abs(terrain.height_at(way * (metres + 240.0), 2) - terrain.height_at(way * (1.0 * metres), 2)) <
              0.35 * 240);
    const glm::dvec2 far = terrain.globe()->lon_lat_of(terrain.globe()->up_at(way * 7e4));
    CHECK(terrain.height_at(way * 7e4, 2) == Approx(bare ? 0 : world_height(far)).margin(10));
  }
}

TEST_CASE("the sea and edits work anywhere on a planet, and an edit on the seam keeps its size") {
  const Folder folder;
  write_world(folder / "world.tif");
  const auto shot = planet_of(folder, "dem: world.tif, detail: 0",
                              "water: {level: -300}, edits: [{type: flatten, center: {lat: 10, lon: 90}, radius: "
                              "100000, falloff: 5000, level: 4000}]");
  const Terrain& terrain = shot->terrain();
  CHECK(height_at_degrees(terrain, {-130, -10}, 6) == -300);
  for (const double degrees : {-1.05, -0.8, 0.8, 1.05}) {
    const glm::dvec2 place(90 + degrees, 10);
    CHECK(height_at_degrees(terrain, place, 5) ==
          Approx(std::abs(degrees) < 1 ? 4000 : world_height(place)).margin(10));
  }
}

TEST_CASE("the Earth gets a sea and air by itself, and another body its own radius and neither") {
  const Folder folder;
  write_world(folder / "earth.tif", [](glm::dvec2 place) { return world_height(place) - 1500; });
  const auto earth = planet_of(folder, "dem: earth.tif");
  CHECK(earth->terrain().planet()->sea() == 0.0);
  CHECK(earth->terrain().planet()->air_m() == Approx(1e5));
  CHECK_FALSE(planet_of(folder, "dem: earth.tif, sea: none")->terrain().planet()->sea());
  convert_raster(folder / "earth.tif", folder / "other.tif", "-a_srs IAU_2015:30100");
  const auto other = planet_of(folder, "dem: other.tif");
  CHECK(other->terrain().globe()->radius == 1737400);
  CHECK_FALSE(other->terrain().planet()->sea());
  CHECK(other->terrain().planet()->air_m() == 0);
}

TEST_CASE("what cannot be a planet or its inset is refused, with the cure") {
  const Folder folder;
  write_world(folder / "world.tif");
  write_inset(folder / "inset.tif");
  write_dem(folder / "fine.tif", 32, 0.1, [](double, double) { return 0; });
  const auto [planet, terrain, cure] = GENERATE(table<std::string, std::string, std::string>(
      {{"dem: inset.tif", "", "give a part of the world as terrain.dem"},
       {"", "dem: world.tif", "give it as planet.dem"},
       {"radius: 2000", "dem: inset.tif", "raise planet.radius"},
       {"", "dem: fine.tif", "resample it"},
       {"dem: world.tif", "edits: [{type: morph, dem: inset.tif}]", "add terrain.dem"}}));
  const std::string error =
      error_of([&, keys = std::pair(planet, terrain)] { planet_of(folder, keys.first, keys.second); });
  CHECK_MENTIONS(error, cure);
  CHECK_MENTIONS(error, "scene.yaml:");
}

TEST_CASE("the Earth's real maps put coasts and peaks at their places") {
  if (!have_real_data()) return;
  const Folder folder;
  const auto shot = planet_of(folder, fmt::format("dem: '{}', color: '{}'", real_data("planets/earth_etopo20.tif"),
                                                  real_data("planets/earth_bluemarble_5400.jpg")));
  const auto height = [&](double latitude, double longitude) {
    return height_at_degrees(shot->terrain(), {longitude, latitude}, 6);
  };
  // Each pair lies across a coast, about 25 km to each side: Oregon, Namibia, and the Nullarbor.
  for (const glm::dvec4 pair :
       {glm::dvec4(44.5, -123.75, 44.5, -124.4), {-25, 15.1, -25, 14.55}, {-31.4, 130, -31.85, 130}}) {
    CHECK(height(pair.x, pair.y) > 0);
    CHECK(height(pair.z, pair.w) == 0);
  }
  CHECK(height(33, 88) == Approx(5000).margin(900));
}

}  // namespace pleinair::testing
