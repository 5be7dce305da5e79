#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

double ramp(int x, int y, int /*band*/) { return 100 + 3 * x + 7 * y; }

/// Checks that the terrain is `ramp` on a 65x65 grid of 30 m, north up.
void check_ramp(const Shot& shot, double margin = 0.01) {
  CHECK(shot.terrain().grid().spacing_m.x == Approx(30).epsilon(0.002));
  CHECK(shot.terrain().measured_height_at({300, 600}).value_or(0) == Approx(ramp(42, 12, 0)).margin(margin));
  CHECK(shot.terrain().height_at({-315, 45}) == Approx(100 + 3 * 21.5 + 7 * 30.5).margin(margin + 0.1));
}

std::unique_ptr<Shot> open(const Folder& folder, const std::string& keys) {
  return load_shot(folder, "terrain: {" + keys + "}");
}

}  // namespace

TEST_CASE("grids of any orientation and unit give the same land") {
  const Folder folder;
  const CapturedLog log;
  const std::string file = folder / "a.tif";
  SECTION("north up") { RasterFile{}.write(file, ramp); }
  SECTION("south up and east to west") {
    RasterFile{.geotransform = {{500000, -30, 0, 5000000, 0, 30}}}.write(
        file, [](int x, int y, int) { return ramp(64 - x, 64 - y, 0); });
  }
  SECTION("a quarter turn") {
    RasterFile{.geotransform = {{500000, 0, 30, 5000000, -30, 0}}}.write(
        file, [](int x, int y, int) { return ramp(y, x, 0); });
  }
  SECTION("feet, which the CRS implies") {
    RasterFile{.geotransform = {{1640000, 30 / 0.3048, 0, 200000, 0, -30 / 0.3048}}, .crs = "EPSG:2285"}.write(
        file, [](int x, int y, int) { return ramp(x, y, 0) / 0.3048; });
  }
  SECTION("kilometres") {
    RasterFile{.unit = "km"}.write(file, [](int x, int y, int) { return ramp(x, y, 0) / 1000; });
  }
  check_ramp(*open(folder, "dem: a.tif"));
}

TEST_CASE("a grid at an angle is turned north up, with voids in its corners") {
  const Folder folder;
  const CapturedLog log;
  RasterFile{.geotransform = {{500000, 24, 18, 5000000, 18, -24}}}.write(
      folder / "a.tif", [](int x, int y, int) { return 24 * (x - 32) + 18 * (y - 32); });
  const auto shot = open(folder, "dem: a.tif");
  CHECK(shot->terrain().height_at({200, -150}) == Approx(200).margin(0.1));
  CHECK(shot->terrain().relief().void_fraction() == Approx(0.49).margin(0.03));
  CHECK_MENTIONS(log.text, "rotated");
}

TEST_CASE("degrees are recognised without a CRS, and past 180") {
  const Folder folder;
  const CapturedLog log;
  RasterFile{.geotransform = {{239.9675, 0.001, 0, 60.0325, 0, -0.001}}, .crs = ""}.write(folder / "a.tif", ramp);
  const auto shot = open(folder, "dem: a.tif");
  CHECK(shot->terrain().grid().spacing_m.x == Approx(55.8).epsilon(0.001));
  CHECK(shot->terrain().grid().spacing_m.y == Approx(111.41).epsilon(0.001));
  CHECK(shot->terrain().grid().world_from_lon_lat({-119.99, 60}).value_or(glm::dvec2(0)).x ==
        Approx(558).epsilon(0.001));
  CHECK_MENTIONS(log.text, "taken as degrees");

  RasterFile{.geotransform = {{0, 0.1, 0, 6.5, 0, -0.1}}, .crs = ""}.write(folder / "drone.tif",
                                                                           [](int x, int, int) { return x * 0.01; });
  CHECK(open(folder, "dem: drone.tif")->terrain().grid().spacing_m.x == Approx(0.1));
}

TEST_CASE("tiles make one mosaic, from a list or a glob") {
  const Folder folder;
  RasterFile{.size = {30, 65}}.write(folder / "t [1].tif", ramp);
  RasterFile{.size = {35, 65}, .geotransform = {{500900, 30, 0, 5000000, 0, -30}}}.write(
      folder / "t2.tif", [](int x, int y, int) { return ramp(x + 30, y, 0); });
  check_ramp(*open(folder, "dem: ['t [1].tif', t2.tif]"));
  check_ramp(*open(folder, "dem: 't*.tif'"));

  RasterFile{.size = {30, 65}, .type = "UInt16"}.write(folder / "g1.tif", ramp);
  RasterFile{.size = {30, 65}, .type = "UInt16", .geotransform = {{501800, 30, 0, 5000000, 0, -30}}}.write(
      folder / "g2.tif", ramp);
  CHECK(open(folder, "dem: 'g?.tif'")->terrain().relief().void_fraction() == Approx(1.0 / 3));
  RasterFile{.unit = "ft"}.write(folder / "feet.tif", ramp);
  CHECK_MENTIONS(error_of([&] { open(folder, "dem: [t2.tif, feet.tif]"); }), "another unit");
  RasterFile{.crs = "EPSG:32611"}.write(folder / "t3.tif", ramp);
  CHECK_MENTIONS(error_of([&] { open(folder, "dem: t*.tif"); }), "do not fit together");
}

TEST_CASE("pictures and raw files need the keys that they cannot hold") {
  const Folder folder;
  const CapturedLog log;
  write_exr(folder / "a.exr", {65, 65}, {"Y"}, [](int x, int y, int) { return ramp(x, y, 0); });
  check_ramp(*open(folder, "dem: a.exr, spacing: 30"));
  CHECK_MENTIONS(error_of([&] { open(folder, "dem: a.exr"); }), "`spacing: METRES`");

  Grid<float> raw({65, 65});
  for_each_cell(raw.size(), [&](int x, int y) { raw(x, y) = static_cast<float>(ramp(x, y, 0) - 100) / 2; });
  const std::string bytes(reinterpret_cast<const char*>(raw.cells().data()), raw.bytes());
  folder.write("a & b.r32", bytes);
  check_ramp(*open(folder, "dem: a & b.r32, spacing: 30, height_scale: 2, height_offset: 100"));
  folder.write("short.r32", bytes.substr(0, std::size_t{65} * 40 * 4));
  CHECK_MENTIONS(error_of([&] { open(folder, "dem: short.r32, spacing: 30"); }), "size: [width, height]");
  CHECK(open(folder, "dem: short.r32, spacing: 30, size: [65, 40]")->terrain().grid().size == glm::ivec2(65, 40));

  write_png(folder / "rgb.png", {65, 65}, [](int x, int y) {
    const int packed = static_cast<int>(ramp(x, y, 0) + 32768);
    return glm::vec4(packed / 256, packed % 256, 0, 255) / 255.0F;
  });
  check_ramp(*open(folder, "dem: rgb.png, spacing: 30, encoding: terrarium"));
  CHECK_MENTIONS(error_of([&] { open(folder, "dem: rgb.png, spacing: 30"); }), "encoding: terrain-rgb");
}

TEST_CASE("voids of every kind are filled smoothly") {
  const Folder folder;
  const auto [mark, declared] =
      GENERATE(std::pair{-32768.0, false}, std::pair{-9999.0, false}, std::pair{std::nan(""), false},
               std::pair{-3.4e38, false}, std::pair{0.0, true});
  RasterFile{.nodata = declared ? std::optional(mark) : std::nullopt}.write(
      folder / "a.tif", [&, mark = mark](int x, int y, int) {
        return std::abs(x - 30) < 8 && std::abs(y - 30) < 8 ? mark : ramp(x, y, 0);
      });
  const auto shot = open(folder, "dem: a.tif");
  CHECK(shot->terrain().relief().summary().low == 100);
  CHECK(shot->terrain().relief().void_fraction() == Approx(225.0 / 65 / 65).epsilon(1e-5));
  for (int x = 20; x < 40; ++x)
    CHECK(shot->terrain().height_at({(x - 32) * 30, 120}) == Approx(ramp(x, 28, 0)).margin(6));
}

TEST_CASE("a border wedge is no cliff, and can be a hole or sea") {
  const Folder folder;
  RasterFile{.nodata = -1}.write(folder / "a.tif", [](int x, int y, int) { return x + y < 25 ? -1 : 2000 + x; });
  const glm::dvec2 corner(-900, 900);
  CHECK(open(folder, "dem: a.tif")->terrain().height_at(corner) == Approx(2010).margin(15));
  CHECK(open(folder, "dem: a.tif, voids: sea, water: {level: 1990}")->terrain().height_at(corner) == Approx(1990));
  CHECK(open(folder, "dem: a.tif, voids: hole")->terrain().block({0, 0, 0})->state(3, 63).absent == 255);
  CHECK(open(folder, "dem: a.tif, voids: hole")->terrain().block({0, 0, 0})->state(40, 40).absent == 0);
}

TEST_CASE("terraces do not turn the slope") {
  const Folder folder;
  RasterFile{.size = {129, 129}, .type = "Byte"}.write(
      folder / "a.tif", [](int x, int y, int) { return std::round(50 + 0.08 * x + 0.06 * y); });
  const auto shot = open(folder, "dem: a.tif, height_scale: 10");
  double worst = 0;
  for_each_cell({20, 20}, [&](int x, int y) {
    const auto height = [&](double dx, double dy) {
      return shot->terrain().height_at({x * 67 - 700 + dx, y * 67 - 700 + dy}, 0);
    };
    worst = std::max(worst, std::abs(azimuth_of({height(30, 0) - height(-30, 0), height(0, 30) - height(0, -30)}) -
                                     azimuth_of({0.08, -0.06})));
  });
  CHECK(worst < 10);
}

TEST_CASE("a broken DEM is refused with its cause") {
  const Folder folder;
  RasterFile{.size = {300, 300}}.write(folder / "a.tif", ramp);
  folder.write("cut.tif", contents(folder / "a.tif").substr(0, 200'000));
  CHECK_MENTIONS(error_of([&] { open(folder, "dem: cut.tif"); }), "cut.tif");
  folder.write("text.tif", "not a raster");
  CHECK_MENTIONS(error_of([&] { open(folder, "dem: text.tif"); }), "cannot read this as a raster");
  RasterFile{.nodata = 5}.write(folder / "void.tif", [](int, int, int) { return 5; });
  CHECK_MENTIONS(error_of([&] { open(folder, "dem: void.tif"); }), "every sample is a void");
}

TEST_CASE("images are placed by their coordinates, or stretched") {
  const Folder folder;
  RasterFile{}.write(folder / "a.tif", ramp);
  const auto color_at = [](const Shot& shot, int x, int y) {
    return glm::ivec4(shot.terrain().block({0, 0, 0})->overlay(x + 1, y + 1).color);
  };

  write_png(folder / "plain.png", {200, 100}, [](int x, int y) { return glm::vec4(x < 100, y < 50, 0, x < 150); });
  const auto plain = open(folder, "dem: a.tif, color: plain.png");
  CHECK(color_at(*plain, 10, 55) == glm::ivec4(255, 255, 0, 255));
  CHECK(color_at(*plain, 40, 10) == glm::ivec4(0, 0, 0, 255));
  CHECK(color_at(*plain, 60, 10).a == 0);

  // In degrees, 16-bit and grey; it is dark west of the DEM's centre, and ends short of its south edge.
  const glm::dvec2 center = plain->terrain().grid().center_lon_lat().value_or(glm::dvec2(0));
  RasterFile{.size = {200, 100},
             .type = "UInt16",
             .geotransform = {{center.x - 0.03, 0.0003, 0, center.y + 0.025, 0, -0.0003}},
             .crs = "EPSG:4326"}
      .write(folder / "geo.tif", [](int x, int, int) { return x < 100 ? 0 : 32896; });
  const auto placed = open(folder, "dem: a.tif, color: geo.tif");
  CHECK(color_at(*placed, 30, 40) == glm::ivec4(0, 0, 0, 255));
  CHECK(color_at(*placed, 34, 40) == glm::ivec4(128, 128, 128, 255));
  CHECK(color_at(*placed, 34, 5).a == 0);

  RasterFile{.type = "Byte", .geotransform = {{900000, 30, 0, 5000000, 0, -30}}}.write(folder / "far.tif", ramp);
  CHECK_MENTIONS(error_of([&] { open(folder, "dem: a.tif, color: far.tif"); }), "wholly outside");
}

TEST_CASE("palettes, classes and masks are read for what they mean") {
  const Folder folder;
  RasterFile{}.write(folder / "a.tif", ramp);
  RasterFile{.type = "Byte"}.write(folder / "index.tif", [](int x, int, int) { return x < 20; });
  folder.write("paletted.vrt", R"(<VRTDataset rasterXSize="65" rasterYSize="65"><VRTRasterBand dataType="Byte" band="1">
    <ColorInterp>Palette</ColorInterp><ColorTable><Entry c1="10" c2="20" c3="30" c4="255"/><Entry c1="200" c2="0" c3="0" c4="255"/></ColorTable>
    <SimpleSource><SourceFilename relativeToVRT="1">index.tif</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>)");
  CHECK(glm::ivec4(open(folder, "dem: a.tif, color: paletted.vrt")->terrain().block({0, 0, 0})->overlay(40, 9).color) ==
        glm::ivec4(10, 20, 30, 255));

  const auto classed = open(folder, "dem: a.tif, classes: {file: paletted.vrt, legend: [{values: 1, material: snow}]}")
                           ->terrain()
                           .block({0, 0, 0});
  CHECK(glm::ivec4(classed->overlay(9, 9).cover) == glm::ivec4(0, 0, 255, 255));
  CHECK(classed->overlay(40, 9).cover.w == 0);

  const auto lake = open(folder, "dem: a.tif, water: {mask: index.tif, level: 333}");
  CHECK(lake->terrain().block({0, 0, 0})->state(9, 9).water == 255);
  CHECK(lake->terrain().height_at({-800, -800}) == Approx(333));
  CHECK(lake->terrain().height_at({0, 900}) == Approx(ramp(32, 2, 0)).margin(0.1));
}

}  // namespace pleinair::testing
