#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

constexpr glm::dvec2 kLowLake(-500, -500);
constexpr glm::dvec2 kHighLake(500, 500);

bool in_a_lake(glm::dvec2 spot) {
  return std::min(glm::distance(spot, kLowLake), glm::distance(spot, kHighLake)) < 250;
}

std::unique_ptr<Shot> shot_of_lakes(const Folder& folder, const std::string& water) {
  return load_shot(folder, "version: 2\nterrain: {dem: land.tif, water: " + water + "}",
                   camera_of({"position: [-1100, -1100, 1500], look_at: [0, 0, 500], vfov: 60"}));
}

/// The greatest difference of height across a lake.
double unevenness(const Terrain& terrain, glm::dvec2 middle) {
  double worst = 0;
  for (const glm::dvec2 way : {glm::dvec2(180, 0), {-180, 0}, {0, 180}, {0, -180}})
    worst = std::max(worst, std::abs(terrain.height_at(middle + way) - terrain.height_at(middle)));
  return worst;
}

}  // namespace

TEST_CASE("each lake of a mask lies flat at its own level, and a river keeps its fall") {
  const Folder folder;
  write_dem(folder / "land.tif", 128, 16, [](double, double y) { return 500 + 0.1 * y; });
  write_png(folder / "mask.png", {128, 128}, [](int x, int y) {
    const glm::dvec2 spot = glm::dvec2(x - 63.5, 63.5 - y) * 16.0;
    return glm::vec4(glm::vec3(in_a_lake(spot) || std::abs(spot.x) < 20 ? 1 : 0), 1);
  });
  const auto shot = shot_of_lakes(folder, "{mask: mask.png}");
  const Terrain& terrain = shot->terrain();
  CHECK(terrain.height_at(kLowLake) == Approx(450).margin(1.5));
  CHECK(terrain.height_at(kHighLake) == Approx(550).margin(1.5));
  CHECK(unevenness(terrain, kLowLake) < 0.01);
  CHECK(unevenness(terrain, kHighLake) < 0.01);
  CHECK(terrain.height_at({0, 800}) - terrain.height_at({0, -800}) == Approx(160).margin(2));
  CHECK(shot->request(1).now.mirrors.size() == 2);

  const auto sloping = shot_of_lakes(folder, "{mask: mask.png, flat: false}");
  CHECK(unevenness(sloping->terrain(), kLowLake) == Approx(18).margin(1));
  CHECK(sloping->picture_digest(1) != shot->picture_digest(1));
}

TEST_CASE("a river that joins two lakes is flattened with neither") {
  const Folder folder;
  write_dem(folder / "land.tif", 128, 16, [](double, double y) { return 500 + 0.1 * y; });
  write_png(folder / "mask.png", {128, 128}, [](int x, int y) {
    const glm::dvec2 spot = glm::dvec2(x - 63.5, 63.5 - y) * 16.0;
    return glm::vec4(glm::vec3(in_a_lake(spot) || std::abs(spot.x - spot.y) < 30 ? 1 : 0), 1);
  });
  const auto shot = shot_of_lakes(folder, "{mask: mask.png}");
  CHECK(shot->terrain().height_at(kLowLake) == Approx(450).margin(1.5));
  CHECK(shot->terrain().height_at(kHighLake) == Approx(550).margin(1.5));
  for (const double along : {-900, -150, 0, 150, 900})
    CHECK(shot->terrain().height_at({along, along}) == Approx(500 + 0.1 * along).margin(1));
}

TEST_CASE("a lake of a class keeps its level beside a masked sea, and mirrors even if it is not laid flat") {
  const Folder folder;
  write_dem(folder / "land.tif", 128, 16, [](double, double y) { return y > 0 ? 550 : 440; });
  const auto write_lake = [&](const std::string& file, glm::dvec2 middle) {
    RasterFile{.size = {128, 128}, .type = "Byte", .geotransform = std::nullopt, .crs = ""}.write(
        folder / file,
        [&](int x, int y, int) { return glm::distance(glm::dvec2(x - 63.5, 63.5 - y) * 16.0, middle) < 250 ? 1 : 0; });
  };
  write_lake("sea.tif", kLowLake);
  write_lake("classes.tif", kHighLake);
  for (const std::string flat : {"true", "false"}) {
    const auto shot =
        shot_of_lakes(folder, "{mask: sea.tif, level: 430, flat: " + flat +
                                  "}, classes: {file: classes.tif, legend: [{values: 1, material: water}]}");
    CHECK(shot->terrain().height_at(kLowLake) == Approx(430).margin(0.1));
    CHECK(shot->terrain().height_at(kHighLake) == Approx(550).margin(0.1));
    CHECK(shot->request(1).now.mirrors.size() == 2);
  }
}

TEST_CASE("lakes that the DEM holds are found, and a mesa or the steps of whole metres are not") {
  const Folder folder;
  write_dem(folder / "land.tif", 128, 16, [](double x, double y) {
    const auto basin = [&](glm::dvec2 middle, double level) {
      return level + 0.2 * std::max(glm::distance({x, y}, middle) - 250, 0.0);
    };
    const double mesa = 900 - std::max(std::hypot(x + 600, y - 600) - 200, 0.0) * 3;
    return std::max(std::min(basin(kLowLake, 450), basin(kHighLake, 520)), mesa);
  });
  const auto shot = shot_of_lakes(folder, "{find: true}");
  CHECK(shot->terrain().waters()->found_count() == 2);
  std::vector<double> levels;
  const FrameRequest request = shot->request(1);
  levels.reserve(request.now.mirrors.size());
  for (const Exposure& mirror : request.now.mirrors) levels.push_back(mirror.view.mirror_height.value_or(0));
  CHECK(levels == std::vector<double>{450, 520});

  const CapturedLog log;
  CHECK(shot_of_lakes(folder, "{find: true, smallest: 400000}")->terrain().waters()->found_count() == 0);
  CHECK_MENTIONS(log.text, "lower terrain.water.smallest");
  write_dem(folder / "land.tif", 128, 16, [](double x, double y) { return std::floor(500 + 0.002 * x + 0.001 * y); });
  CHECK(shot_of_lakes(folder, "{find: true}")->terrain().waters()->found_count() == 0);
}

}  // namespace pleinair::testing
