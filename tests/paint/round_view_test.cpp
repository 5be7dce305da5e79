#include "core/noise.hpp"
#include "paint/view.hpp"
#include "support/testing.hpp"

namespace pleinair::testing {

namespace {

glm::dvec3 any_way(Dice& dice) { return direction_from(360 * dice.unit(), glm::degrees(std::asin(dice.within(1)))); }

}  // namespace

TEST_CASE("the map and the globe are each other's inverse, and the map keeps cells square") {
  Dice dice(1);
  for (int i = 0; i < 500; ++i) {
    const Globe globe{std::pow(10.0, dice.between(2, 8)), {dice.within(180), dice.within(90)}};
    const glm::dvec3 up = any_way(dice);
    const glm::dvec2 spot = globe.spot_under(up);
    CHECK(glm::length(globe.within_chart(spot)) <= globe.seam());
    CHECK(glm::distance(globe.up_at(spot), up) < 1e-7);
    CHECK(glm::distance(globe.compass_at(globe.lon_lat_of(up))[2], up) < 1e-7);
    const double step = 1e-6 * globe.radius;
    for (int axis = 0; axis < 2; ++axis) {
      const glm::dvec3 moved = globe.up_at(spot + step * glm::dmat2(1)[axis]) - globe.up_at(spot);
      CHECK(glm::distance(moved * globe.radius / step, globe.axes_at(spot)[axis] * globe.scale_at(spot)) < 1e-5);
    }
    CHECK(glm::determinant(globe.axes_at(spot)) == Approx(1));
  }
}

TEST_CASE("a sighted box errs wide for every point in it, and only what the globe hides is past the horizon") {
  Dice dice(2);
  const Globe globe;
  int hidden = 0;
  for (int i = 0; i < 2000; ++i) {
    const glm::dvec3 eye_up = any_way(dice);
    const Pose pose{.position = globe.center() + eye_up * (globe.radius + std::pow(10.0, dice.between(0, 7.5F)))};
    const View view = view_from(pose, {1, 0.5}, &globe, 0);
    const glm::dvec2 middle =
        globe.spot_under(glm::normalize(eye_up + any_way(dice) * std::pow(10.0, dice.between(-5, 1))));
    const double half = std::pow(10.0, dice.between(0, 6.3F));
    const Box box{{middle - half, 100}, {middle + half, dice.between(100, 9000)}};
    const SightedBox sighted = view.sight(box);
    const bool past = view.is_past_horizon(sighted.box, box.high.z);
    hidden += past ? 1 : 0;
    for (int corner = 0; corner < 27; ++corner) {
      const glm::dvec3 point =
          glm::mix(box.low, box.high, glm::dvec3(glm::ivec3(corner, corner / 3, corner / 9) % 3) / 2.0);
      const glm::dvec3 position = view.from_eye(point);
      REQUIRE(glm::distance(position, glm::clamp(position, sighted.box.low, sighted.box.high)) < 1e-6);
      REQUIRE(globe.scale_at(point) == Approx(std::clamp(globe.scale_at(point), sighted.scales.x, sighted.scales.y)));
      REQUIRE(globe.radius * glm::distance(globe.up_at(point), eye_up) >= sighted.aside - 0.5);
      REQUIRE(glm::dot(-position, view.axes_at(point)[2]) <= sighted.below + 1e-3);
      const glm::dvec3 center(0, 0, -globe.radius - view.pose.position.z);
      const double share = std::clamp(glm::dot(center, position) / glm::dot(position, position), 0.0, 1.0);
      if (past) REQUIRE(glm::distance(position * share, center) < globe.radius);
    }
  }
  CHECK(hidden > 200);
}

}  // namespace pleinair::testing
