#include "core/noise.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// From west to east: sea, a beach, a plain at 100 m, a cliff of 60 degrees, and a plateau that rises gently.
double coast_height(double x, double /*y*/) {
  return std::clamp(0.2 * (x + 1200), -20.0, 100.0) + std::clamp(1.73 * (x - 300), 0.0, 1000.0) +
         0.1 * std::max(x - 900, 0.0);
}

/// The least and the most by which `detail` moves the ground between two eastings.
glm::dvec2 moved_by(const std::string& detail, double west, double east, int side = 128) {
  const Folder folder;
  write_dem(folder / "a.tif", side, 3840.0 / side, coast_height);
  const std::string scene = "version: 2\nterrain: {dem: a.tif, water: {level: 0}}";
  const auto plain = load_shot(folder, scene);
  const auto invented = load_shot(folder, scene, "", {"terrain.detail=" + detail});
  glm::dvec2 moved(0);
  for (int i = 0; i < 200; ++i) {
    const glm::dvec2 spot(glm::mix(west, east, random_unit(1, i)), 200 * random_unit(2, i));
    const double by = invented->terrain().height_at(spot) - plain->terrain().height_at(spot);
    moved = {std::min(moved.x, by), std::max(moved.y, by)};
  }
  return moved;
}

}  // namespace

TEST_CASE("swells move a plain both ways within their stated reach, and leave the sea level") {
  const glm::dvec2 moved = moved_by("{swells: 1}", -400, 0);
  CHECK(moved.x == Approx(-2.75).margin(1.75));
  CHECK(moved.y == Approx(2.75).margin(1.75));
  CHECK(moved_by("{swells: 3, crags: 3}", -1700, -1400) == glm::dvec2(0));
}

TEST_CASE("a DEM that is fine enough to hold the longer swells is not given them") {
  const glm::dvec2 moved = moved_by("{swells: 1}", -200, 0, 1024);
  CHECK(moved.y - moved.x == Approx(0.45).margin(0.28));
}

TEST_CASE("crags are cut into cliffs alone, and raise nothing") {
  const glm::dvec2 moved = moved_by("{crags: 1}", 450, 750);
  CHECK(moved.x == Approx(-45).margin(28));
  CHECK(moved.y == 0);
  CHECK(moved_by("{crags: 1}", -400, 0) == glm::dvec2(0));
}

}  // namespace pleinair::testing
