#include <fstream>
#include <nlohmann/json.hpp>
#include <random>

#include "core/text.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

using Geotransform = std::array<double, 6>;

/// An even slope over a file's own coordinates, near the corner that RasterFile uses.
double slope_at(double east, double north) { return 1000 + 0.1 * (east - 500000) + 0.05 * (5000000 - north); }

void write_slope(const RasterFile& tile, const std::string& file, double unit = 1) {
  const Geotransform t = tile.geotransform.value_or(Geotransform{});
  tile.write(file, [&](int x, int y, int) {
    return slope_at(t[0] + t[1] * (x + 0.5) + t[2] * (y + 0.5), t[3] + t[4] * (x + 0.5) + t[5] * (y + 0.5)) / unit;
  });
}

/// Over every sample of the mosaic.
double worst_off_slope(const Terrain& terrain) {
  const Georeference& grid = terrain.grid();
  const Grid<HeightTexel> texels = terrain.relief().measured().read(0, {0, 0}, grid.size);
  double worst = 0;
  for_each_cell(grid.size, [&](int x, int y) {
    const glm::dvec2 own = grid.south_west + (glm::dvec2(x, y) + 0.5) * grid.cell;
    worst = std::max(worst, std::abs(texels(x, y).mean - slope_at(own.x, own.y)));
  });
  return worst;
}

}  // namespace

TEST_CASE("tiles of any cell size, row order, type and unit make one even slope") {
  std::mt19937 random(11);
  for (int round = 0; round < 12; ++round) {
    const Folder folder;
    const CapturedLog log;
    for_each_cell({3, 2}, [&](int column, int row) {
      constexpr double kSide = 720;
      const double cell = column + row == 0 ? 30 : std::array{30.0, 40.0, 90.0, 120.0}.at(random() % 4);
      const glm::dvec2 step(random() % 2 == 0 ? cell : -cell, random() % 2 == 0 ? cell : -cell);
      const glm::dvec2 corner =
          glm::dvec2(500000 + kSide * column, 5000000 + kSide * row) + glm::max(-step, 0.0) / cell * kSide;
      const bool turned = random() % 3 == 0;
      const bool feet = random() % 2 == 0;
      write_slope({.size = glm::ivec2(static_cast<int>(kSide / cell)),
                   .type = random() % 2 == 0 ? "Float32" : "Float64",
                   .geotransform = turned ? Geotransform{corner.x, 0, step.x, corner.y, step.y, 0}
                                          : Geotransform{corner.x, step.x, 0, corner.y, 0, step.y},
                   .unit = feet ? "ft" : "m"},
                  folder / fmt::format("{}{}.tif", column, row), feet ? 0.3048 : 1);
    });
    const auto shot = load_shot(folder, "terrain: {dem: '*.tif'}");
    CHECK(shot->terrain().grid().size == glm::ivec2(72, 48));
    CHECK(shot->terrain().relief().void_fraction() == 0);
    CHECK(worst_off_slope(shot->terrain()) < 0.002);
  }
}

TEST_CASE("each tile keeps its own voids and its own type") {
  const Folder folder;
  const CapturedLog log;
  const Geotransform beside = {500000 + 64 * 30, 30, 0, 5000000, 0, -30};
  RasterFile{.size = {64, 64}, .type = "Int16"}.write(folder / "a.tif", [](int, int, int) { return 0; });
  RasterFile{.size = {64, 64}, .geotransform = beside, .nodata = 0}.write(
      folder / "b.tif", [](int x, int, int) { return x < 32 ? 0 : 1300.25; });
  const auto shot =
      load_shot(folder, "terrain: {dem: " + GENERATE(as<std::string>(), "[a.tif, b.tif]", "[b.tif, a.tif]") + "}");
  CHECK(shot->terrain().relief().void_fraction() == Approx(0.25));
  CHECK(shot->terrain().relief().summary().low == 0);
  CHECK(shot->terrain().relief().summary().high == 1300.25F);
}

TEST_CASE("a finer tile lies over a coarser one, which shows through its voids") {
  const Folder folder;
  RasterFile{.size = {20, 20}, .nodata = -1}.write(folder / "fine.tif",
                                                   [](int x, int, int) { return x < 10 ? -1 : 700.5; });
  RasterFile{.size = {10, 10}, .geotransform = {{500000, 120, 0, 5000000, 0, -120}}}.write(
      folder / "wide.tif", [](int, int, int) { return 500.5; });
  const auto shot = load_shot(folder, "terrain: {dem: [fine.tif, wide.tif]}");
  CHECK(shot->terrain().measured_height_at({-135, 315}) == 700.5);
  CHECK(shot->terrain().measured_height_at({-435, 315}) == 500.5);
  CHECK(shot->terrain().relief().void_fraction() == 0);
}

TEST_CASE("tiles join across the antimeridian, and across the prime meridian of a grid that runs to 360") {
  struct Seam {
    std::string crs;
    double west, east, cell, north, longitude;
  };
  constexpr double kHalfEquator = 20037508.342789244;
  const Seam seam =
      GENERATE_COPY(Seam{"EPSG:4326", 179.84, -180, 0.01, -16, 180}, Seam{"", 179.984, -180, 0.001, -16, 180},
                    Seam{"EPSG:4326", 359.84, 0, 0.01, 51, 0}, Seam{"EPSG:4326", -0.16, 0, 0.01, 51, 0},
                    Seam{"EPSG:3857", kHalfEquator - 1600, -kHalfEquator, 100, -1.8e6, 180});
  INFO(seam.crs << " from " << seam.west);
  const Folder folder;
  const CapturedLog log;
  for (const bool east : {false, true}) {
    RasterFile{.size = {16, 16},
               .geotransform = {{east ? seam.east : seam.west, seam.cell, 0, seam.north, 0, -seam.cell}},
               .crs = seam.crs}
        .write(folder / (east ? "a.tif" : "b.tif"), [&](int x, int, int) { return 0.5 + x + (east ? 16 : 0); });
  }
  const auto shot = load_shot(folder, "terrain: {dem: '*.tif'}");
  const Georeference& grid = shot->terrain().grid();
  REQUIRE(grid.size == glm::ivec2(32, 16));
  CHECK(shot->terrain().measured_height_at({4.5 * grid.spacing_m.x, 0}) == Approx(20.5));
  const glm::dvec2 center = grid.center_lon_lat().value_or(glm::dvec2(45));
  CHECK(std::remainder(center.x - seam.longitude, 360.0) == Approx(0).margin(1e-6));
  const auto east_of = [&](double degrees) {
    return grid.world_from_lon_lat(center + glm::dvec2(degrees, 0)).value_or(glm::dvec2(0)).x;
  };
  CHECK(east_of(0.001) > 50);
  CHECK(east_of(-0.001) == Approx(-east_of(0.001)).epsilon(1e-4));
}

TEST_CASE("1,296 tiles load with 1,024 open files, beside their sidecars, and say each thing once") {
  const Folder folder;
  fs::create_directory(folder / "tiles");
  for_each_cell({36, 36}, [&](int column, int row) {
    std::ofstream(folder / fmt::format("tiles/{}_{}.asc", column, row))
        << fmt::format("ncols 2\nnrows 2\nxllcorner {}\nyllcorner {}\ncellsize 30\n{} 1\n1 1\n", 60 * column, 60 * row,
                       0.5 * (column + row));
  });
  folder.write("tiles/0_0.asc.aux.xml", "<PAMDataset/>");
  const Outcome read = run_in(folder, {"sh", "-c", R"(ulimit -n 1024 && exec "$0" info 'tiles/*' --json)", program()});
  INFO(read.err);
  REQUIRE(read.status == 0);
  const auto terrain = nlohmann::json::parse(read.out)["terrain"];
  CHECK(terrain["size"] == nlohmann::json{72, 72});
  CHECK(terrain["max"] == 35);
  CHECK(terrain["void_fraction"] == 0);
  CHECK(split(trimmed(read.err), '\n').size() == 1);
}

}  // namespace pleinair::testing
