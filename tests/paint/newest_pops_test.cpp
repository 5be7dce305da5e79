#include "support/studio.hpp"

namespace pleinair::testing {

TEST_CASE("no preset of version 2 pops on a turn or a slow move") {
  const std::string preset = GENERATE(from_range(preset_names()));
  INFO(preset);
  const Folder folder;
  const std::string scene = kRange +
                            "version: 2\nfocus: {position: {x: -1000, y: -3000}}\n"
                            "output: {size: [640, 360], exr_compression: none}\nstyle: " +
                            preset;
  std::vector<std::string> keys;
  // Across a border of the scan order's zones, and then forward.
  for (const double hair : {-0.0005, 0.0005})
    keys.push_back(fmt::format("position: [0, -1500, 3600], pitch: -16, heading: {}", 45 + hair));
  for (int step = 0; step < 9; ++step) {
    keys.push_back(fmt::format("position: [{}, {}, {}], heading: 20, pitch: -14", -2500 + 0.2 * step,
                               -8000 + 0.55 * step, 2300 - 0.1 * step));
  }
  const std::vector<Image> frames =
      render(*load_shot(folder, scene, camera_of(keys), {"terrain.detail={swells: 1, crags: 1}"}));
  CHECK(jumped_percent(frames[0], frames[1]) <= 0.05);
  CHECK(worst_spike_in({frames.begin() + 2, frames.end()}) <= 0.02);
}

}  // namespace pleinair::testing
