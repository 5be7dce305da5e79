#include <nlohmann/json.hpp>

#include "camera/place.hpp"
#include "support/small_world.hpp"

namespace pleinair::testing {

namespace {

const std::string kBareEarth = "version: 2\nplanet: {}\nnature: none\n";

double height_of(const Pose& pose) { return Globe().map_from_world(pose.position).z; }

double degrees_between(glm::dvec3 a, glm::dvec3 b) { return glm::degrees(2 * std::asin(glm::distance(a, b) / 2)); }

}  // namespace

TEST_CASE("on a planet a place is in the world's axes, and a key is aimed by its own horizon") {
  const Folder folder;
  const auto shot = load_shot(folder, kBareEarth, R"(interpolation: step
keys:
  - {frame: 1, position: {lat: 0, lon: 90, z: 1000}, heading: 0, pitch: 0}
  - {frame: 2, position: {lat: 90, lon: 0, above_ground: 5}, heading: 180, pitch: -90}
  - {frame: 3, position: [3e6, 0, 0], look_at: [3e6, 1e6, 0]}
  - {frame: 4, position: {x: 0, y: 1e4, z: 0}, heading: 90, pitch: 0})");
  constexpr double kR = kEarthRadius;
  const auto is_near = [](glm::dvec3 found, glm::dvec3 right) {
    return glm::distance(found, right) < 1e-6 * (1 + glm::length(right));
  };
  CHECK(is_near(shot->pose(1).position, {kR + 1000, 0, -kR}));
  CHECK(is_near(shot->pose(1).forward, {0, 1, 0}));
  CHECK(is_near(shot->pose(1).up, {1, 0, 0}));
  CHECK(is_near(shot->pose(2).position, {0, kR + 5, -kR}));
  CHECK(is_near(shot->pose(2).up, {0, 0, 1}));
  CHECK(is_near(shot->pose(3).position, {3e6, 0, 0}));
  CHECK(is_near(shot->pose(3).forward, {0, 1, 0}));
  CHECK(shot->pose(4).position.z == Approx(-1e8 / (2 * kR)).epsilon(1e-4));
}

TEST_CASE("a camera goes round the globe the short way, at an even speed, and does not spin over a pole") {
  const auto [from, to, degrees, turn] = GENERATE(table<std::string, std::string, double, double>(
      {{"{lat: 70, lon: 10, z: 4e5}, heading: 0", "{lat: 70, lon: -170, z: 4e5}, heading: 180", 40, 40},
       {"{lat: 0, lon: 170, z: 4e5}, heading: 90", "{lat: 0, lon: -170, z: 4e5}", 20, 20},
       {"{lat: 0, lon: -80, z: 4e5}, heading: 90", "{lat: 0, lon: 85, z: 4e5}", 165, 165}}));
  const Folder folder;
  const auto shot =
      load_shot(folder, kBareEarth,
                fmt::format("keys: [{{frame: 0, position: {}, pitch: -20}}, {{frame: 100, position: {}}}]", from, to));
  for (int frame = 0; frame < 100; ++frame) {
    const Pose pose = shot->pose(frame);
    const Pose next = shot->pose(frame + 1);
    REQUIRE(height_of(pose) == Approx(4e5));
    REQUIRE(degrees_between(Globe().up_through(pose.position), Globe().up_through(next.position)) ==
            Approx(degrees / 100));
    REQUIRE(degrees_between(pose.forward, next.forward) == Approx(turn / 100));
  }
  CHECK_MENTIONS(error_of([&] {
                   load_shot(
                       folder, kBareEarth,
                       "keys: [{frame: 1, position: {lat: 10, lon: 0}}, {frame: 9, position: {lat: -10, lon: 180}}]");
                 }),
                 "add a key between");
}

TEST_CASE("with an apparent speed, a descent covers the same share of its height on every frame") {
  const Folder folder;
  const auto shot = load_shot(folder, GENERATE(as<std::string>(), kBareEarth, "version: 2\n"), R"(speed: apparent
keys:
  - {frame: 0, position: {x: 0, y: -3e5, z: 2e7}, heading: 0, pitch: -90}
  - {frame: 1, position: {x: 0, y: -2e4, z: 2e4}, pitch: -45}
  - {frame: 200, position: {x: 0, y: 0, z: 2}, pitch: 0})");
  const auto height = [&](double frame) {
    return on_map(shot->camera().at(frame).position, globe_of(shot->terrain_if_any())).z;
  };
  const auto pace = [&](int frame) {
    return glm::distance(shot->pose(frame).position, shot->pose(frame + 1).position) / height(frame + 0.5);
  };
  for (int frame = 0; frame < 200; ++frame) {
    REQUIRE(pace(frame) == Approx(pace(0)).epsilon(0.02));
    REQUIRE(degrees_between(shot->pose(frame).forward, shot->pose(frame + 1).forward) < 1.2);
  }
  CHECK(height(200) == Approx(2).margin(1e-6));
}

TEST_CASE("orbits, followers and clearance go by the ground under them, on the far side too") {
  const Folder folder;
  const Globe globe;
  const glm::dmat3 compass = globe.compass_at({150, -30});
  const glm::dvec3 place = globe.center() + compass[2] * globe.radius;
  const Pose orbiting =
      load_shot(folder, kBareEarth, "orbit: {center: {lat: -30, lon: 150}, radius: 400, height: 300}")->pose(1);
  CHECK(glm::distance((orbiting.position - place) * compass, glm::dvec3(0, -400, 300)) < 1e-3);
  CHECK(glm::length(glm::dvec2(orbiting.project(place))) < 1e-6);
  const Pose following =
      load_shot(folder, kBareEarth,
                "follow: {path: [{lat: -30, lon: 150}, {lat: -29.99, lon: 150}], behind: 400, height: 300}")
          ->pose(1);
  CHECK(glm::distance((following.position - place) * compass, glm::dvec3(0, -400, 300)) < 1);
  CHECK(glm::length(glm::dvec2(following.project(place))) < 1e-3);
  CHECK(
      height_of(load_shot(folder, kBareEarth, "clearance: 80\nkeys: [{frame: 1, position: {lat: -30, lon: 150, z: 3}}]")
                    ->pose(1)) == Approx(80));
}

TEST_CASE("an Earth Studio camera stands and looks on a planet as it does on its own globe") {
  if (!have_real_data()) return;
  const Folder folder;
  const std::string file = real_data("cameras/ges_hawaii_pan.json");
  const auto shot =
      load_shot(folder, fmt::format("version: 2\nplanet: {{}}\nnature: none\nterrain: {{dem: '{}'}}\ncamera: '{}'",
                                    real_data("formats/hawaii_km_scaled.nc"), file));
  const auto frames = nlohmann::json::parse(contents(file))["cameraFrames"];
  const Globe& globe = *shot->terrain().globe();
  for (const std::size_t frame : {std::size_t{0}, frames.size() - 1}) {
    const auto& place = frames[frame]["coordinate"];
    const Pose pose = shot->pose(static_cast<int>(frame));
    CHECK(glm::distance(globe.lon_lat_of(globe.up_through(pose.position)),
                        glm::dvec2(place["longitude"].get<double>(), place["latitude"].get<double>())) < 1e-7);
    CHECK(globe.map_from_world(pose.position).z == Approx(place["altitude"].get<double>()));
    const auto turn = [&](const char* name, glm::dvec3 axis) {
      return glm::angleAxis(glm::radians(frames[frame]["rotation"][name].get<double>()), axis);
    };
    const glm::dvec3 forward = turn("x", {1, 0, 0}) * turn("y", {0, 1, 0}) * turn("z", {0, 0, 1}) * glm::dvec3(0, 0, 1);
    CHECK(glm::distance(compass_in_body(globe.home) * pose.forward, forward) < 1e-9);
  }
}

}  // namespace pleinair::testing
