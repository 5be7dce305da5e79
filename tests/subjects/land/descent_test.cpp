// Frames over a planet are pure and do not pop.
#include "support/small_world.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// Mount Hood on the Earth where the real files are there, and else a made-up world.
std::string earth_scene(const Folder& folder) {
  if (fs::exists(real_data("planets"))) {
    return fmt::format(
        "version: 2\nterrain: {{dem: '{}'}}\nplanet: {{dem: '{}', color: '{}'}}\ncache: {{folder: cache}}\n",
        real_data("terrain/mt_hood_landfire_30m.tif"), real_data("planets/earth_etopo20.tif"),
        real_data("planets/earth_bluemarble_5400.jpg"));
  }
  write_world(folder / "world.tif");
  write_inset(folder / "inset.tif");
  return "version: 2\nterrain: {dem: inset.tif, water: {level: 0}}\nplanet: {dem: world.tif}\n";
}

const std::string kSmallExrs = "output: {size: [640, 360], exr_compression: none}\n";
constexpr int kSlowSteps = 6;

}  // namespace

TEST_CASE("a descent from 20,000 km to 2 m, and flights over a pole and 180 degrees, are the same in any order",
          "[planet-purity]") {
  const Folder folder;
  const std::string scene = earth_scene(folder) + "output: {size: [160, 90], aovs: [position, motion]}";
  const std::string camera = camera_of(
      {"position: {x: 0, y: -1e6, z: 2e7}, heading: 0, pitch: -90", "position: {x: 0, y: -9e4, z: 4e4}, pitch: -25",
       "position: {x: 3453, y: -5455, above_ground: 2}, pitch: 3", "position: {lat: 90, lon: 0, z: 5e5}, pitch: -30",
       "position: {lat: -5, lon: 180, z: 5e5}, heading: 90"});
  render_files(*load_shot(folder, scene, camera), {1, 2, 3, 4, 5}, folder / "forward/#.exr");
  render_files(*load_shot(folder, scene, camera, {"cache.cpu_memory=256MiB"}), {5, 4, 3, 2, 1},
               folder / "backward/#.exr");
  for (int frame = 1; frame <= 5; ++frame) {
    INFO(frame);
    CHECK((contents(folder / fmt::format("forward/{}.exr", frame)) ==
           contents(folder / fmt::format("backward/{}.exr", frame))));
  }
}

TEST_CASE("nothing pops on the way down, and the ground does not jitter at the bottom") {
  const Folder folder;
  const std::array heights = {2e7, 3e5, 3e4, 2.0};
  std::vector<std::string> keys;
  for (const double height : heights) {
    for (int step = 0; step < kSlowSteps; ++step) {
      const double own = height * (1 - 3e-4 * step);
      keys.push_back(fmt::format("position: {{x: 3453, y: {}, {}: {}}}, heading: -20, pitch: {}",
                                 -5455 - std::min(own, 0.3 * own + 1e5), height > 2 ? "z" : "above_ground", own,
                                 height > 1e6 ? -90 : (height > 2 ? -28 : 0)));
    }
  }
  keys.push_back(fmt::format("position: {{x: 3453.00002, y: {0}, above_ground: {1}}}",
                             -5455 - 2 * (1 - 3e-4 * (kSlowSteps - 1)), 2 * (1 - 3e-4 * (kSlowSteps - 1))));
  const std::vector<Image> frames = render(*load_shot(folder, earth_scene(folder) + kSmallExrs, camera_of(keys)));
  for (std::ptrdiff_t i = 0; i < std::ssize(heights); ++i) {
    INFO(heights.at(static_cast<std::size_t>(i)));
    CHECK(worst_spike_in({frames.begin() + i * kSlowSteps, frames.begin() + (i + 1) * kSlowSteps}) <= 0.02);
  }
  CHECK(jumped_percent(frames.back(), frames[frames.size() - 2]) <= 0.005);
}

TEST_CASE("nothing pops as the camera crosses a pole, 180 degrees, the seam or the point opposite home") {
  const Folder folder;
  write_world(folder / "world.tif", [](glm::dvec2 place) { return world_height(place) + 2200; });
  // With no inset, the seam runs through the poles, and 180 degrees is opposite home.
  const auto [before, after] = GENERATE(table<std::string, std::string>(
      {{"{lat: 89.99999, lon: 20, z: 3e5}, heading: 0", "{lat: 89.99999, lon: -160, z: 3e5}, heading: 180"},
       {"{lat: 0.00001, lon: 179.99999, z: 3e5}, heading: 90", "{lat: 0.00001, lon: -179.99999, z: 3e5}, heading: 90"},
       {"{lat: -42, lon: 89.99999999, above_ground: 60}, heading: 10",
        "{lat: -42, lon: 90.00000001, above_ground: 60}, heading: 10"}}));
  INFO(before);
  const std::vector<Image> frames = render(*load_shot(
      folder,
      "version: 2\nplanet: {dem: world.tif}\nterrain: {water: {level: 0}}\nsun: {azimuth: 70, elevation: -25}\n" +
          kSmallExrs,
      camera_of({"pitch: -15, position: " + before, "position: " + after})));
  CHECK(jumped_percent(frames[0], frames[1]) <= 0.05);
}

}  // namespace pleinair::testing
