#include "subjects/particles/rockfall.hpp"
#include "support/glade.hpp"

namespace pleinair::testing {

namespace {

/// The stones of a shot's first item, on each of these frames. Positions are in the world.
std::vector<std::vector<glsl::Stone>> stones_on(const Shot& shot, const std::vector<int>& frames) {
  const Context& context = *test_devices().front();
  context.make_current();
  const std::shared_ptr<void> releases(nullptr, [&](void*) { context.release(); });
  const ParticleItem item = read_particles(shot.stage()).front();
  GpuState gpu(context);
  Rockfall rockfall(gpu, shot.terrain_if_any(), item);
  std::vector<std::vector<glsl::Stone>> all;
  for (const int frame : frames) {
    std::vector<glsl::Stone>& stones = all.emplace_back(item.swarm.count);
    rockfall.on_frame(frame)->stones.read(std::as_writable_bytes(std::span(stones)));
    for (glsl::Stone& stone : stones) stone.position += item.source;
  }
  return all;
}

/// A stone of 2 m, on a plane through the origin that rises to the east. There are 100 frames a second.
glsl::Stone one_stone(double slope, const std::string& keys, double seconds) {
  const Folder folder;
  write_dem(folder / "a.tif", 128, 16, [&](double x, double) { return slope * x; });
  const auto shot =
      load_shot(folder, "terrain: {dem: a.tif}\nparticles: [{type: stones, count: 1, size: 2, start: 0, " + keys + "}]",
                "fps: 100\nkeys: [{frame: 1, position: [0, -90, 900]}]");
  return stones_on(*shot, {static_cast<int>(std::lround(100 * seconds))}).front().front();
}

const std::string kWaveAndStones = R"(version: 2
terrain:
  generate: {size: 64, extent: 2000, relief: 200}
  edits: [{type: wave, center: {x: 90, y: 0}, wavelength: 120, amplitude: 6, speed: 60, radius: 400}]
particles:
  - {type: stones, count: 300, center: {x: 0, y: 0, above_ground: 30}, radius: 25, spread: 9, size: 3, variety: 0, bounce: 0.7, over: 400}
  - {type: snow, count: 2000}
nature: none
sky: none
output: {size: [160, 90], aovs: all}
)";
const std::string kOverStones =
    "keys: [{frame: 1, position: {x: 0, y: -200, above_ground: 150}, look_at: {x: 0, y: 0}, vfov: 60}, {frame: 500}]";

}  // namespace

TEST_CASE("a stone follows Newton on a level plane") {
  constexpr double kG = 9.81;
  const std::string dropped = "center: [0, 0, 21], velocity: [3, 0, 0], bounce: 0.5, friction: 0";
  const glsl::Stone falling = one_stone(0, dropped, 1.5);
  CHECK(falling.position.x == Approx(4.5).margin(1e-3));
  CHECK(falling.position.z == Approx(21 - kG * 1.5 * 1.5 / 2).margin(1e-3));

  const double landing = std::sqrt(2 * 20 / kG);
  const double since = 3 - landing;
  const glsl::Stone rebounding = one_stone(0, dropped, 3);
  CHECK(rebounding.position.x == Approx(9).margin(1e-3));
  CHECK(rebounding.position.z == Approx(1 + 0.5 * kG * landing * since - kG * since * since / 2).margin(2e-3));

  const glsl::Stone resting = one_stone(0, "center: [0, 0, 1], velocity: [6, 0, 0], friction: 0.5", 3);
  CHECK(resting.position.x == Approx(6 * 6 / (2 * 0.5 * kG)).margin(0.01));
  CHECK(resting.position.z == Approx(1).margin(1e-3));
  CHECK(resting.velocity == glm::vec3(0));
}

TEST_CASE("a stone follows Newton on a tilted plane") {
  constexpr double kG = 9.81;
  // Its sine is 0.6, and its cosine 0.8. The stone touches it at a height of 1.25.
  constexpr double kSlope = 0.75;
  const double landing = std::sqrt(2 * 20 / kG);
  const glm::dvec3 normal(-0.6, 0, 0.8);
  const glm::dvec3 leaving = glm::dvec3(0, 0, -kG * landing) + 1.5 * 0.8 * kG * landing * normal;
  const double since = 3 - landing;
  const glm::dvec3 expected = glm::dvec3(0, 0, 1.25 - kG * since * since / 2) + leaving * since;
  CHECK(glm::distance(glm::dvec3(one_stone(kSlope, "center: [0, 0, 21.25], bounce: 0.5, friction: 0", 3).position),
                      expected) < 0.02);

  const double slid = kG * (0.6 - 0.25 * 0.8) * 2 * 2 / 2;
  CHECK(one_stone(kSlope, "center: [0, 0, 1.25], friction: 0.25", 2).position.x == Approx(-0.8 * slid).margin(0.02));
  CHECK(one_stone(kSlope, "center: [0, 0, 1.25], friction: 0.8", 2).position.x == Approx(0).margin(1e-3));
}

TEST_CASE("no stone ends under the ground, while a wave runs under them") {
  const Folder folder;
  const auto shot = load_shot(folder, kWaveAndStones, kOverStones);
  const std::vector<int> frames = {30, 200, 499, 500};
  const auto all = stones_on(*shot, frames);
  for (std::size_t i = 0; i < frames.size(); ++i) {
    const auto ground = shot->terrain().at(frames[i]);
    for (const glsl::Stone& stone : all[i]) REQUIRE(stone.position.z - ground->height_at(stone.position) > 0.75);
  }
  CHECK(std::ranges::count_if(all.back(), [](const glsl::Stone& stone) { return stone.clearance > 3; }) > 10);
}

TEST_CASE("frame 500 alone is that of a sequence, with a wave running under bouncing stones", "[particles-purity]") {
  const Folder folder;
  const auto shot = [&](const std::vector<std::string>& keys = {}) {
    return load_shot(folder, kWaveAndStones, kOverStones, keys);
  };
  const auto stats = render_files(*shot(), {200, 2, 100, 497, 498, 499, 500}, folder / "all/#.exr");
  render_files(*shot(), {500}, folder / "alone/#.exr");
  CHECK((contents(folder / "all/500.exr") == contents(folder / "alone/500.exr")));
  CHECK(stats.at(499).counts.at("stone_steps") == 1);
  CHECK(jumped_percent(read_frame(folder / "all/499.exr"), read_frame(folder / "all/500.exr")) > 0.1);

  // They remember a wave that has gone.
  const auto calmed = [&](int amplitude) {
    return shot({fmt::format("terrain.edits.0.amplitude={{keys: [{{frame: 1, value: {}}}, {{frame: 90, value: 0}}]}}",
                             amplitude)});
  };
  CHECK(calmed(1)->picture_digest(200) != calmed(2)->picture_digest(200));
  CHECK(shot({"particles.0.start=9", "particles.0.bounce=0"})->picture_digest(8) ==
        shot({"particles.0.start=9"})->picture_digest(8));
}

TEST_CASE("a stone is painted where it is, with its motion, and fades at birth and death") {
  const Folder folder;
  const auto shot = load_shot(folder, R"(version: 2
sky: none
particles: [{type: stones, count: 1, center: [0, 0, 0], size: 3, velocity: [12, 0, 5], start: 4, end: 16}]
output: {size: [160, 90], aovs: [motion]})",
                              "keys: [{frame: 1, position: [3, -16, 0]}, {frame: 16}]");
  const std::vector<Image> frames = render(*shot);
  std::vector<double> areas;
  for (const Image& frame : frames) {
    double& area = areas.emplace_back();
    for (const float alpha : frame.plane("A")->cells()) area += alpha;
  }
  const double whole = glm::pi<double>() * std::pow(1.5 * 90 / shot->pose(1).span_at(16), 2);
  CHECK(areas[2] == 0);
  CHECK(areas[3] > 0);
  CHECK(areas[3] < 0.15 * whole);
  CHECK(areas[9] == Approx(whole).epsilon(0.35));
  CHECK(areas[14] < 0.15 * whole);
  CHECK(areas[15] == 0);
  CHECK(value_at(frames[9], "forward.u", 80, 37) == Approx(0.5 * 90 / shot->pose(1).span_at(16)).epsilon(0.12));
}

TEST_CASE("weather fills the view wherever the camera is, and rides the wind") {
  const std::string type = GENERATE("snow", "rain", "leaves");
  INFO(type);
  const Folder folder;
  write_dem(folder / "a.tif", 32, 30, [](double, double) { return -5000; });
  const auto shot = load_shot(folder, R"(version: 2
terrain: {dem: a.tif}
sky: none
nature: {trees: none, grass: none, rocks: none, wind: {speed: 6, heading: 90}}
output: {size: [320, 180], aovs: [motion]}
particles: [{type: )" + type + "}]",
                              camera_of({"position: [0, 0, 0], pitch: 20", "position: [0, 0, 0]",
                                         "position: [9e5, 3e4, 800], heading: 77"}));
  const std::vector<Image> frames = render(*shot, {1, 3});
  for (const Image& frame : frames) {
    for_each_cell({2, 2}, [&](int x, int y) { CHECK(mean_color(frame, {160 * x, 90 * y}, {160, 90}).r > 2e-4); });
  }
  glm::dvec2 sum(0);
  for_each_cell(frames[0].size(), [&](int x, int y) {
    sum += glm::dvec2(value_at(frames[0], "forward.u", x, y), value_at(frames[0], "forward.v", x, y));
  });
  CHECK(sum.y / sum.x == Approx(type == "rain" ? -1.25 : -0.17).epsilon(0.45));
}

TEST_CASE("the land hides particles, and shades them") {
  const Glade glade;
  const auto picture = [&](const std::string& particles, double wall_y) {
    return glade.picture(
        {"nature=none", "sky=none", "sun={azimuth: 180, elevation: 10}", "particles=" + particles,
         fmt::format("terrain.edits=[{{type: raise, path: [[-900, {0}, 0], [900, {0}, 0]], width: 30, height: 40}}]",
                     wall_y)},
        camera_of({"position: [0, -60, 505]"}));
  };
  const std::string stones = GENERATE("[{type: stones, count: 1, center: [0, 0, 505], size: 8}]",
                                      "[{type: stones, count: 6000, center: [0, 0, 505], radius: 3}]");
  CHECK(jumped_percent(picture(stones, -30), picture("[]", -30)) == 0);
  CHECK(mean_color(picture(stones, -100), {156, 86}, {8, 8}).r <
        0.7 * mean_color(picture(stones, 400), {156, 86}, {8, 8}).r);
}

TEST_CASE("every key of particles changes the picture and its fingerprint") {
  const Glade glade;
  const auto shot = [&](const std::vector<std::string>& keys) {
    return glade.shot(keys, camera_of({"position: [0, -25, 505], pitch: -8"}));
  };
  std::vector<std::string> changes = {
      "style.particles.stones.brushes=[dot]", "style.particles.shadows.brushes=[pen]",
      "style.particles.leaves.brushes=[flat]",
      "particles.1.velocity={keys: [{frame: 0, value: [9, 0, 0]}, {frame: 1, value: [0, 0, 0]}]}",
      "particles.1.start=2"};
  for (const std::string key :
       {"count=9", "size=2", "variety=0", "color='#f00'", "amount=0.5", "velocity=[1, 0, 0]", "start=-20", "end=12",
        "fade=2", "seed=1", "radius=1", "spread=1", "over=30", "bounce=0", "friction=0", "brushes=[pen]"})
    changes.push_back("particles.0." + key);
  check_each_shows(shot,
                   {"nature=none", "sky=none", "output.size=[160, 90]",
                    "particles=[{type: stones, count: 30, center: [0, 0, 504], radius: 3, spread: 5, start: -30, end: "
                    "4}, {type: leaves, size: 0.3}]"},
                   changes);
}

TEST_CASE("too many particles are refused, and a fault names the cure") {
  const Glade glade;
  const auto fault = [&](const std::string& items) {
    return error_of([&] { static_cast<void>(glade.shot({"particles=[" + items + "]"})); });
  };
  CHECK_MENTIONS(fault("{type: snow, count: 1000000}, {type: rain, count: 1000000}"), "limit of 1500000 particles");
  CHECK_MENTIONS(fault("{type: stones}"), "have no `center`");
  CHECK_MENTIONS(fault("{type: rain, start: 9, end: 3}"), "put `end` after `start`");
  CHECK_MENTIONS(error_of([&] {
                   static_cast<void>(glade.shot({"particles=[{type: stones, center: [0, 0, 600]}]"})->request(200'000));
                 }),
                 "limit of 100000 frames");
}

}  // namespace pleinair::testing
