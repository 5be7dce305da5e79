// Work that a sequence spares itself, or warns of.
#include "subjects/land/gpu_cache.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

TEST_CASE("a held frame is not drawn again, and is the same as if it were") {
  const Folder folder;
  for (const int number : {1, 3})
    write_png(folder / fmt::format("cel.{}.png", number), {4, 4},
              [&](int, int) { return glm::vec4(number == 1, 0, 0, 0.5); });
  const auto held_in = [&](const std::string& keys) {
    const auto shot = load_shot(folder, kRange + "style: {hold: 3}\noutput: {size: [64, 36]}\n", kFlight, {keys});
    std::string held;
    for (const auto& [frame, stats] : render_files(*shot, {1, 2, 3, 4, 5}, folder / "all.#.exr"))
      held += stats.counts.contains("held") ? 'h' : '-';
    for (const int frame : {2, 3, 5}) {
      render_files(*shot, {frame}, folder / "alone.exr");
      CHECK((contents(folder / "alone.exr") == contents(folder / fmt::format("all.{}.exr", frame))));
    }
    return held;
  };
  CHECK(held_in("output.aovs=[depth]") == "-hh-h");
  CHECK(held_in("drawings=[{file: '" + folder / "cel.#.png" + "'}]") == "-h--h");
  // A frame next to a step has that step's motion. There is none before the first frame.
  CHECK(held_in("output.aovs=[motion]") == "-h---");
}

TEST_CASE("a cache budget that thrashes is named in a warning") {
  const Folder folder;
  const std::string scene = "terrain: {generate: {size: 192, extent: 20000}, edge: mirror}\noutput: {size: [64, 36]}";
  std::vector<std::string> keys;
  keys.reserve(12);
  for (int i = 0; i < 12; ++i)
    keys.push_back(fmt::format("position: {{x: {}, y: 0, above_ground: 20}}", i % 6 * 30000));
  const std::string camera = camera_of(keys);
  const auto warnings_with = [&](const std::vector<std::string>& budgets) {
    const CapturedLog log;
    render(*load_shot(folder, scene, camera, budgets));
    return log.text;
  };
  std::size_t most = 0;
  const auto shot = load_shot(folder, scene, camera);
  for (int frame = 1; frame <= 6; ++frame) {
    FrameRequest request = shot->request(frame);
    const LandPlan& plan = plan_in<LandPlan>(request);
    most = std::max(most, plan.blocks.size() * GpuCache::bytes_per_block(plan));
  }
  CHECK(warnings_with({}).find("raise cache") == std::string::npos);
  const std::string tight = warnings_with({fmt::format("cache.gpu_memory={}", most), "cache.cpu_memory=16MiB"});
  CHECK_MENTIONS(tight, "raise cache.gpu_memory");
  CHECK_MENTIONS(tight, "raise cache.cpu_memory");
}

}  // namespace pleinair::testing
