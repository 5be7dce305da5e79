#include "subjects/country/trails.hpp"

#include "compare/difference.hpp"
#include "support/glade.hpp"

namespace pleinair::testing {

namespace {

/// From the meadow into the woods.
constexpr const char* kTrail =
    "nature.trails=[{from: {x: 0, y: -60}, to: {x: 20, y: 140}, width: 3, color: '#ff00ff'}]";

}  // namespace

TEST_CASE("a trail winds between its ends, is painted there at its width, and nothing wild stands on it") {
  const Glade glade;
  const auto shot =
      glade.shot({kTrail, "nature.grass.density=4", "nature.trees.density=4", "nature.keep_clear.cameras=none",
                  "output={size: [256, 256], exr_compression: none}", "haze=none", "style.layers=[]", "sky=none"},
                 "projection: orthographic\nkeys: [{frame: 1, position: [0, -35, 600], pitch: -90, view_height: 32}]");
  const WorldTrail trail = read_trails(shot->scene().at(1), shot->terrain()).at(0);
  CHECK(glm::distance(trail.at(0), {0, -60}) < 1e-3);
  CHECK(glm::distance(trail.at(trail.shape.metres), {20, 140}) < 1e-3);

  const Image image = render(*shot, {1}).front();
  const auto is_earth = [&](glm::dvec2 spot) {
    const glm::ivec2 pixel(128 + 8 * spot.x, 128 - 8 * (spot.y + 35));
    return value_at(image, "B", pixel.x, pixel.y) > 2 * value_at(image, "G", pixel.x, pixel.y);
  };
  double strayed = 0;
  for (int along = 11; along < 40; ++along) {
    INFO(along);
    const glm::dvec2 middle = trail.at(along);
    strayed = std::max(strayed, std::abs(middle.x - 0.1 * (middle.y + 60)));
    for (const double side : {-1.0, 1.0}) {
      CHECK(is_earth(middle + glm::dvec2(0.6 * side, 0)));
      CHECK_FALSE(is_earth(middle + glm::dvec2(3.2 * side, 0)));
    }
  }
  CHECK(strayed == Approx(6.5).margin(5.5));

  for (const auto& [stand, north] : {std::pair(Stand::Trees, 140.0), {Stand::Cover, -20.0}}) {
    double nearest = 1e9;
    for (const Plant& plant : plants_in(*shot, stand, {-12, -60}, {32, north}))
      nearest = std::min(nearest, trail.metres_from(plant.foot));
    CHECK(nearest == Approx(1.9).margin(2));
  }
}

TEST_CASE("every key of a trail changes the picture and its fingerprint") {
  const Glade glade;
  check_each_shows(
      [&](const auto& assignments) { return glade.shot(assignments); },
      {kTrail, "output.size=[192, 108]", "nature.trees=none", "nature.grass=none"},
      {"nature.trails.0.from={x: 5, y: -60}", "nature.trails.0.to={x: -40, y: 100}", "nature.trails.0.width=1",
       "nature.trails.0.bends=0", "nature.trails.0.color=auto", "nature.trails=[]"});
}

TEST_CASE("a trail that is too long is refused, and one of no length is a patch") {
  const Glade glade;
  CHECK_THROWS_WITH(glade.picture({"nature.trails=[{from: {x: 0, y: 0}, to: {x: 0, y: 9e6}}]"}),
                    Catch::Contains("nature.trails") && Catch::Contains("5000 m; split it"));
  const std::string size = "output.size=[192, 108]";
  CHECK(jumped_percent(glade.picture({size}),
                       glade.picture({size, "nature.trails=[{from: &a {x: 0, y: -50}, to: *a, width: 4}]"})) > 0.5);
}

}  // namespace pleinair::testing
