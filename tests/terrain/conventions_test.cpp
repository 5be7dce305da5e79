#include <bit>

#include "core/text.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

double hill_at(int x, int y) { return 2000 * std::exp(-(std::pow(x - 20, 2) + std::pow(y - 40, 2)) / 500) + 7.0 * x; }

template <class Stored>
std::string raw_hill(bool big_endian, double offset = 0, double scale = 1) {
  std::string bytes;
  for_each_cell({64, 64}, [&](int x, int y) {
    auto sample = std::bit_cast<std::array<char, sizeof(Stored)>>(
        static_cast<Stored>(std::round(hill_at(x, y) * scale + offset)));
    if (big_endian) std::ranges::reverse(sample);
    bytes.append(sample.data(), sample.size());
  });
  return bytes;
}

/// At column 20 and row 40.
double top_of_hill(const Folder& folder, const std::string& keys) {
  return load_shot(folder, "terrain: {spacing: 300, " + keys + "}")
      ->terrain()
      .measured_height_at({-11.5 * 300, -8.5 * 300})
      .value_or(0);
}

}  // namespace

TEST_CASE("a raw file is read in its own byte order and sign, and the keys win") {
  const Folder folder;
  for (const bool big : {false, true}) {
    for (const auto& [name, bytes, top, guess] : std::vector<std::tuple<std::string, std::string, double, std::string>>{
             {"a.raw", raw_hill<std::uint16_t>(big), 2140, ""},
             {"a.r16", raw_hill<std::uint16_t>(big, 0, 25), 53500, ""},
             {"a.r16", raw_hill<std::int16_t>(big, -500), 1640, "terrain.sample_type"},
             {"a.r32", raw_hill<float>(big), 2140, ""}}) {
      INFO(name << " " << top << " " << big);
      const CapturedLog log;
      folder.write(name, bytes);
      CHECK(top_of_hill(folder, "dem: " + name) == top);
      CHECK((log.text.find("terrain.byte_order") != std::string::npos) == big);
      CHECK((log.text.find("terrain.sample_type") != std::string::npos) == !guess.empty());
    }
  }
  const CapturedLog log;
  folder.write("a.bin", raw_hill<double>(true));
  CHECK(top_of_hill(folder, "dem: a.bin, sample_type: float64, byte_order: big") == 2140);
  folder.write("a.r8", raw_hill<std::uint8_t>(false, 0, 0.1));
  CHECK(top_of_hill(folder, "dem: a.r8") == 214);
  CHECK(log.text.find("warning") == std::string::npos);
  folder.write("a.raw", raw_hill<std::uint16_t>(true));
  CHECK(top_of_hill(folder, "dem: a.raw, byte_order: little") == 0x5C08);  // 2140 is 0x085C
}

TEST_CASE("a raw file whose size fits another type says so") {
  const Folder folder;
  folder.write("floats.raw", raw_hill<float>(false));
  folder.write("bytes.raw", raw_hill<std::uint8_t>(false, 0, 0.1));
  CHECK_MENTIONS(error_of([&] { top_of_hill(folder, "dem: floats.raw"); }),
                 "64x64 of float32, so add `sample_type: float32`");
  CHECK_MENTIONS(error_of([&] { top_of_hill(folder, "dem: bytes.raw, size: [64, 64]"); }), "`sample_type: uint8`");
  RasterFile{}.write(folder / "a.tif", [](int x, int, int) { return x; });
  CHECK_MENTIONS(error_of([&] { top_of_hill(folder, "dem: a.tif, sample_type: int16"); }), "only for raw files");
}

TEST_CASE("of the readings that fit a raw file, the smooth one is named") {
  const Folder folder;
  folder.write("bytes.raw", raw_hill<std::uint8_t>(false, 0, 0.1));
  folder.write("doubles.r32", raw_hill<double>(false, 0, 0.1));
  folder.write("half.r16", raw_hill<std::uint16_t>(false).substr(0, std::size_t{64} * 32 * 2));
  folder.write("quarter.r16",
               raw_hill<std::uint16_t>(false).substr(std::size_t{64} * 24 * 2, std::size_t{64} * 16 * 2));
  CHECK_MENTIONS(error_of([&] { top_of_hill(folder, "dem: bytes.raw"); }), "`sample_type: uint8`");
  CHECK_MENTIONS(error_of([&] { top_of_hill(folder, "dem: doubles.r32"); }), "`sample_type: float64`");
  CHECK_MENTIONS(error_of([&] { top_of_hill(folder, "dem: half.r16"); }), "`size: [64, 32]`");
  const CapturedLog log;
  top_of_hill(folder, "dem: quarter.r16");
  CHECK_MENTIONS(log.text, "far smoother as 64x16; set terrain.size");
}

TEST_CASE("clear alpha is a void, whatever the DEM's type") {
  const Folder folder;
  const std::string type = GENERATE("UInt16", "Int16", "Float32");
  RasterFile{.size = {64, 64}, .type = type, .bands = 2}.write(
      folder / "two.tif", [](int x, int, int band) { return x < 16 ? 0 : (band == 0 ? 500 + x : 255); });
  convert_raster(folder / "two.tif", folder / "a.tif", "-colorinterp gray,alpha");
  const auto shot = load_shot(folder, "terrain: {dem: a.tif}");
  CHECK(shot->terrain().relief().void_fraction() == Approx(0.25));
  CHECK(shot->terrain().relief().summary().low == 516);
}

TEST_CASE("grads are not taken for degrees") {
  const Folder folder;
  const CapturedLog log;
  const auto grid_of = [&](const RasterFile& file) {
    file.write(folder / "a.tif", [](int x, int, int) { return x; });
    return load_shot(folder, "terrain: {dem: a.tif}")->terrain().grid();
  };
  // 50 grads are 45 degrees, and they count from Paris.
  const Georeference angular = grid_of({.geotransform = {{-0.0325, 0.001, 0, 50.0325, 0, -0.001}}, .crs = "EPSG:4807"});
  CHECK(angular.spacing_m.x == Approx(70.96).epsilon(0.001));
  CHECK(angular.spacing_m.y == Approx(100.02).epsilon(0.001));
  CHECK(glm::distance(angular.center_lon_lat().value_or(glm::dvec2(0)), {2.337, 45}) < 0.002);
  CHECK(grid_of({.geotransform = {{600000, 30, 0, 2200000, 0, -30}}, .crs = "EPSG:27572"}).spacing_m == glm::dvec2(30));
}

TEST_CASE("on another body, latitudes and longitudes are its own") {
  const Folder folder;
  const CapturedLog log;
  const double metres = glm::radians(1737400.0);
  const RasterFile moon = GENERATE_COPY(
      RasterFile{.geotransform = {{3.4675, 0.001, 0, 26.2325, 0, -0.001}}, .crs = "+proj=longlat +R=1737400"},
      RasterFile{.geotransform = {{3.4675 * metres, metres / 1000, 0, 26.2325 * metres, 0, -metres / 1000}},
                 .crs = "+proj=eqc +R=1737400"});
  moon.write(folder / "a.tif", [](int x, int, int) { return x; });
  const auto shot =
      load_shot(folder, "terrain: {dem: a.tif}", "keys: [{frame: 1, position: {lat: 26.21, lon: 3.5, z: 3000}}]");
  CHECK(glm::distance(shot->pose(1).position, {0, metres / 100, 3000}) < 0.01);
  CHECK(glm::distance(shot->terrain().grid().center_lon_lat().value_or(glm::dvec2(0)), {3.5, 26.2}) < 1e-6);
}

TEST_CASE("depths lie below the sea, and an axis that runs west is warned of") {
  const Folder folder;
  const CapturedLog log;
  const auto highest = [&](const std::string& keys) {
    return load_shot(folder, "terrain: {" + keys + "}")->terrain().relief().summary().high;
  };
  RasterFile{.crs = "EPSG:32610+5715"}.write(folder / "depths.tif", [](int x, int, int) { return 100 + x; });
  CHECK(highest("dem: depths.tif") == -100);
  CHECK_MENTIONS(log.text, "depths, so their sign is turned; if not, set terrain.height_scale");
  CHECK(highest("dem: depths.tif, height_scale: 1") == 164);

  RasterFile{.metadata = {{"positive", "down"}, {"NETCDF_VARNAME", "z"}}}.write(
      folder / "a.tif", [](int x, int, int) { return 100 + x; });
  convert_raster(folder / "a.tif", folder / "a.nc", "-of netCDF");
  CHECK(highest("dem: a.nc") == -100);

  CHECK(log.text.find("runs west") == std::string::npos);
  RasterFile{.geotransform = {{30000, 30, 0, 3700000, 0, -30}}, .crs = "EPSG:2048"}.write(
      folder / "cape.tif", [](int x, int, int) { return x; });
  highest("dem: cape.tif");
  CHECK_MENTIONS(log.text, "runs west");
}

TEST_CASE("class numbers are not converted as if they were heights") {
  const Folder folder;
  const CapturedLog log;
  const std::string feet = "EPSG:26910+6360";
  const bool on_dem = GENERATE(true, false);
  RasterFile{.crs = on_dem ? feet : "EPSG:26910+5703"}.write(folder / "a.tif", [](int x, int, int) { return x; });
  RasterFile{.type = "Byte", .crs = on_dem ? "EPSG:26910" : feet}.write(folder / "classes.tif",
                                                                        [](int, int, int) { return 92; });
  const auto shot =
      load_shot(folder, "terrain: {dem: a.tif, classes: {file: classes.tif, legend: [{values: 92, color: '#f00'}]}}");
  CHECK(glm::ivec4(shot->terrain().block({0, 0, 0})->overlay(9, 9).color) == glm::ivec4(255, 0, 0, 255));
}

TEST_CASE("a water mask of codes, percentages or floats is that of 0s and 1s") {
  const Folder folder;
  const CapturedLog log;
  RasterFile{}.write(folder / "a.tif", [](int x, int, int) { return x; });
  const auto water_with = [&](const std::string& type, double sea, double lake) {
    RasterFile{.size = {30, 30}, .type = type, .geotransform = {{500000, 65, 0, 5000000, 0, -65}}}.write(
        folder / "mask.tif", [&](int x, int, int) { return x < 8 ? sea : (x > 20 ? lake : 0); });
    std::vector<int> water;
    const auto block = load_shot(folder, "terrain: {dem: a.tif, water: {mask: mask.tif}}")->terrain().block({0, 0, 0});
    for (int x = 1; x < 65; ++x) water.push_back(block->state(x, 30).water);
    return water;
  };
  const std::vector<int> plain = water_with("Byte", 1, 1);
  CHECK((plain[5] == 255 && plain[30] == 0 && plain[60] == 255));
  CHECK(water_with("Byte", 255, 255) == plain);
  CHECK(log.text.empty());
  CHECK(water_with("Byte", 1, 3) == plain);
  CHECK_MENTIONS(log.text, "terrain.classes");
  CHECK(water_with("Byte", 100, 100) == plain);
  CHECK(water_with("Int16", 255, 255) == plain);
  CHECK(water_with("Float32", 255, 255) == plain);
}

}  // namespace pleinair::testing
