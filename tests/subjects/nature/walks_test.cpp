// Plants under the first two rules: a frame depends on no other, and it changes continuously.
#include "selftest/bench.hpp"
#include "support/altered_driver.hpp"
#include "support/glade.hpp"

namespace pleinair::testing {

namespace {

constexpr double kMostSpike = 0.03;

struct Step {
  glm::dvec3 position;
  double heading;
  double pitch;
};

/// The most by which a frame's share of jumping pixels stands above its neighbours'.
double worst_spike_on(const std::vector<std::string>& assignments, int frames, const std::function<Step(double)>& at,
                      std::span<const std::unique_ptr<Context>> device = test_devices()) {
  std::vector<std::string> keys;
  for (int i = 0; i < frames; ++i) {
    const auto [position, heading, pitch] = at(i);
    keys.push_back(fmt::format("position: [{}, {}, {}], heading: {}, pitch: {}", position.x, position.y, position.z,
                               heading, pitch));
  }
  std::vector<std::string> all = {"output.size=[480, 270]", "nature.keep_clear.cameras=none"};
  all.insert(all.end(), assignments.begin(), assignments.end());
  const Glade glade;
  return worst_spike_in(Bench{device, 2}.render(*glade.shot(all, camera_of(keys))));
}

}  // namespace

TEST_CASE("with wind, a frame and its AOVs are the same alone, in any order and with the smallest cache",
          "[nature-purity]") {
  const Glade glade;
  const std::string camera =
      "keys: [{frame: 1, position: [0, -60, 501.7], pitch: 6}, {frame: 24, position: [5, 30, 503], heading: 40}, "
      "{frame: 48, position: [200, 90, 800], pitch: -40}]";
  std::vector<std::string> keys = {"output={size: [192, 108], aovs: all}",
                                   "nature.wind.speed={keys: [{frame: 1, value: 4}, {frame: 48, value: 14}]}",
                                   "season={keys: [{frame: 1, value: 1}, {frame: 48, value: 2.5}]}"};
  render_files(*glade.shot(keys, camera), {1, 24, 48}, glade.folder / "forward/#.exr");
  render_files(*glade.shot(keys, camera), {24}, glade.folder / "alone/#.exr");
  keys.emplace_back("cache.cpu_memory=16MiB");
  render_files(*glade.shot(keys, camera), {48, 24, 1}, glade.folder / "backward/#.exr");
  for (const std::string file : {"alone/24", "backward/1", "backward/24", "backward/48"}) {
    INFO(file);
    CHECK((contents(glade.folder / (file + ".exr")) ==
           contents(glade.folder / ("forward" + file.substr(file.find('/')) + ".exr"))));
  }
}

TEST_CASE("nothing pops on a slow walk along a wood's edge, or into it") {
  const std::string preset = GENERATE("oil", "watercolor");
  INFO(preset);
  CHECK(worst_spike_on({"style.preset=" + preset}, 16,
                       [](double i) { return Step{{0.002 * i, -40 + 0.002 * i, 501.7}, 20, 10}; }) <= kMostSpike);
}

TEST_CASE("nothing pops where two crowns that overlap on the picture change places in the order") {
  // The two are equally far when the eye is at x = 0.
  const auto pair = only_placed(
      "{kind: oak, position: {x: -6, y: 0}, height: 14}, "
      "{kind: cherry, position: {x: 6, y: 0}, height: 14}",
      {"season=blossom"});
  CHECK(worst_spike_on(pair, 16, [](double i) { return Step{{0.004 * (i - 8), -40, 501.7}, 0, 8}; }) <= kMostSpike);
}

TEST_CASE("a walk shows a pop if marks do not fade") {
  const auto walk = [](double i) { return Step{{0, -40 + 0.004 * i, 501.7}, 0, 8}; };
  const auto oak = only_placed("{kind: oak, position: {x: 0, y: -15}, height: 12}");
  CHECK(worst_spike_on(oak, 48, walk) <= kMostSpike);
  const AlteredDriver driver(AlteredDriver::Edits{{"smoothstep(0.0, kMarkFade, min(", "step(0.0, min("}});
  CHECK(worst_spike_on(oak, 48, walk, driver.opened.contexts) > kMostSpike);
  CHECK(AlteredDriver::made_every_edit());
}

TEST_CASE("nothing pops on a slow turn inside a wood") {
  CHECK(worst_spike_on({}, 16, [](double i) { return Step{{3, 8, 501.7}, 44.92 + 0.01 * i, 8}; }) <= kMostSpike);
}

TEST_CASE("nothing pops at any height of a climb from 2 m to 5 km") {
  const double height = GENERATE(2.0, 14.0, 100.0, 700.0, 5000.0);
  INFO(height);
  CHECK(worst_spike_on({}, 10, [&](double i) {
          return Step{{0, -40 - height, 500 + height * (1 + 0.0003 * i)}, 0, height < 10 ? 0.0 : -35.0};
        }) <= kMostSpike);
}

}  // namespace pleinair::testing
