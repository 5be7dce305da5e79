#include "core/frame_range.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

struct Hill {
  Folder folder;

  Hill() {
    write_dem(folder / "a.tif", 101, 30,
              [](double x, double y) { return 100 + 400 * std::exp(-(x * x + y * y) / 1e5); });
  }

  [[nodiscard]] std::unique_ptr<Shot> with(const std::string& camera) const {
    return load_shot(folder, "terrain: {dem: a.tif}", camera);
  }
  [[nodiscard]] std::string fault_in(const std::string& camera) const {
    return error_of([&] { static_cast<void>(with(camera)); });
  }
};

bool near(glm::dvec3 a, glm::dvec3 b, double margin = 1e-9) { return glm::distance(a, b) <= margin; }

}  // namespace

TEST_CASE("a path passes through its keys, in any order, with angles as written") {
  const auto shot = Hill().with(R"(keys:
  - {frame: 0041, position: [0, 0, 900], heading: 360, pitch: 0}
  - {frame: 1, position: [0, 0, 900], heading: 0, vfov: 50}
  - {frame: 61, position: [500, 0, 900], look_at: [500, 100, 800], roll: 90})");
  const CameraPath& path = shot->camera();
  CHECK(path.first_frame == 1);
  CHECK(path.at(30).position == glm::dvec3(0, 0, 900));
  double turned = 0;
  for (int frame = 1; frame < 41; ++frame)
    turned += std::asin(glm::dot(path.at(frame + 1).forward, path.at(frame).right()));
  CHECK(glm::degrees(turned) == Approx(360));
  CHECK(near(path.at(61).forward, glm::normalize(glm::dvec3(0, 1, -1))));
  CHECK(near(path.at(61).up, {1, 0, 0}));
  CHECK(path.at(61).vfov == 50);
  CHECK(path.at(99) == path.at(61));
}

TEST_CASE("look_at keeps its point in the middle, even from straight above") {
  const auto shot = Hill().with(R"(keys:
  - {frame: 1, position: [900, 0, 900], look_at: {x: 0, y: 0}}
  - {frame: 20, position: [300, -700, 700]}
  - {frame: 40, position: [0, 0, 2000]})");
  for (int frame = 1; frame <= 40; ++frame)
    CHECK(glm::length(glm::dvec2(shot->camera().at(frame).project({0, 0, 500}))) < 1e-3);
  CHECK(near(shot->camera().at(40).forward, {0, 0, -1}));
  CHECK(glm::dot(shot->camera().at(39).up, shot->camera().at(40).up) > 0.95);
}

TEST_CASE("linear, step, ease and constant speed time the move") {
  const Hill hill;
  const auto x_at = [&](const std::string& top, const std::string& first_key, double frame) {
    return hill
        .with(top + "\nkeys: [{frame: 0, position: [0, 0, 900]" + first_key +
              "}, {frame: 10, position: [100, 0, 900]}, {frame: 20, position: [1000, 0, 900]}]")
        ->camera()
        .at(frame)
        .position.x;
  };
  CHECK(x_at("interpolation: linear", "", 5) == 50);
  CHECK(x_at("", ", interpolation: step", 9.9) == 0);
  CHECK(x_at("interpolation: linear", ", ease: out", 0.1) < 0.03);
  for (const double frame : {3.0, 10.0, 17.0})
    CHECK(x_at("speed: constant", "", frame) == Approx(50 * frame).margin(0.05));
}

TEST_CASE("lenses and places may be given in the user's own terms") {
  const Hill hill;
  const auto pose = [&](const std::string& key) {
    return hill.with("keys: [{frame: 1, " + key + "}]")->camera().at(1);
  };
  CHECK(pose("position: [0, 0, 900], hfov: 90").vfov == Approx(2 * glm::degrees(std::atan(9.0 / 16))));
  CHECK(pose("position: [0, 0, 900], focal_length: 18").vfov == Approx(2 * glm::degrees(std::atan(9.0 / 16))));
  CHECK(near(pose("position: {x: 0, y: 0, above_ground: 2}").position, {0, 0, 502}, 0.05));
  CHECK(near(pose("position: {easting: 501615, northing: 4998285, z: 700}").position, {100, -200, 700}));
  // Zone 10's central meridian is 123 W, and its northing of 5,000 km lies at 45.153477 N.
  CHECK(near(pose("position: {lat: 45.153477, lon: -123, z: 700}").position, {-1515, 1515, 700}, 0.1));
}

TEST_CASE("an orbit circles its centre") {
  const auto shot =
      Hill().with("orbit: {center: [10, 20, 500], radius: 800, height: 300, from: 90, sweep: 180, frames: [1, 21]}");
  CHECK(near(shot->camera().at(1).position, {810, 20, 800}));
  CHECK(near(shot->camera().at(11).position, {10, -780, 800}));
  CHECK(glm::length(glm::dvec2(shot->camera().at(7).project({10, 20, 500}))) < 1e-9);
}

TEST_CASE("frames under the ground are found, and clearance lifts them smoothly") {
  const Hill hill;
  const std::string through =
      "keys: [{frame: 1, position: [-1400, 0, 300], heading: 90}, {frame: 141, position: [1400, 0, 300]}]\n";
  const auto buried = hill.with(through);
  CHECK(format_frames(frames_under_ground(buried->camera(), buried->terrain(), frames_between(1, 141))) == "58-84");

  const auto lifted = hill.with(through + "clearance: 25");
  const auto z = [&](int frame) { return lifted->camera().at(frame).position.z; };
  for (int frame = 2; frame < 141; ++frame) {
    CHECK(z(frame) >= lifted->terrain().height_at(glm::dvec2(lifted->camera().at(frame).position)) + 24.999);
    CHECK(std::abs(z(frame + 1) - 2 * z(frame) + z(frame - 1)) < 1.5);
  }
  CHECK(z(1) == 300);
}

TEST_CASE("a faulty camera is refused at its line") {
  const Hill hill;
  CHECK_MENTIONS(hill.fault_in("keys:\n- {frame: 1, position: [1, 2, 3], look_at: [1, 2, 3]}"),
                 "camera.yaml:2:3: 'look_at' is the same point");
  CHECK_MENTIONS(hill.fault_in("keys:\n- {frame: 1, position: [1, 2, 3], vfov: 0}"),
                 "camera.yaml:2:41: 'keys.0.vfov' must be from");
  CHECK_MENTIONS(hill.fault_in("keys: [{frame: 1, position: [1, .nan, 3]}]"), "finite number");
  CHECK_MENTIONS(hill.fault_in("keys: [{frame: 1, position: [1, 2]}]"), "exactly 3");
  CHECK_MENTIONS(hill.fault_in("keys: [{frame: 1, position: [1, 2, 3]}, {frame: 1}]"), "second key at frame 1");
  CHECK_MENTIONS(hill.fault_in("keys: [{frame: 1, position: [1, 2, 3], vfov: 9, hfov: 9}]"), "two lenses");
  CHECK_MENTIONS(hill.fault_in("keys: [{frame: 1, position: {x: 1, lat: 2}}]"), "exactly one pair");
  CHECK_MENTIONS(hill.fault_in("keys: [{frame: 1, position: [1, 2, 3]}, {frame: 9000000}]"), "limit");
  CHECK_MENTIONS(hill.fault_in("projection: orthographic\nkeys: [{frame: 1, position: [1, 2, 3]}]"), "view_height");
  CHECK_MENTIONS(hill.fault_in("fps: 24"), "'keys', 'orbit' and 'follow'");
}

TEST_CASE("the suggested flight keeps clear of a gully and of a range, and looks at the high ground") {
  const Folder folder;
  const double size = GENERATE(400.0, 100'000.0);
  const glm::dvec3 top(0.2 * size, -0.1 * size, 0.06 * size);
  write_dem(folder / "a.tif", 200, size / 200, [&](double x, double y) {
    return top.z * std::exp(-glm::distance(glm::dvec2(x, y), glm::dvec2(top)) / (0.1 * size)) +
           0.006 * size * std::sin(x / size * 40);
  });
  const auto shot = load_shot(folder, "terrain: {dem: a.tif}");
  for (int frame = 1; frame <= 96; frame += 5) {
    const Pose pose = shot->camera().at(frame);
    CHECK(pose.position.z - shot->terrain().height_at(glm::dvec2(pose.position)) > 0.005 * size);
    CHECK(glm::length(glm::dvec2(pose.project(top))) < 0.45);
  }
}

}  // namespace pleinair::testing
