// How a sequence shares its work out, and what it spares itself or warns of.
#include "farm/sequence.hpp"

#include <future>

#include "output/outputs.hpp"
#include "paint/painter.hpp"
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

TEST_CASE("a layout knows the bytes of its frames") {
  const Folder folder;
  const std::string output =
      GENERATE("aovs: []", "aovs: all", "aovs: [cryptomatte, shadow], slices: [3000]", "slices: [3000], plates: cut");
  const auto shot = load_shot(folder, kRange + "output: {size: [32, 18], " + output + "}", kFlight);
  std::size_t bytes = 0;
  render_sequence(*shot, {1}, test_devices(), {}, [&](int, RenderedFrame& frame, int) {
    for (const std::span<const Readout> readouts : std::initializer_list<std::span<const Readout>>{
             {&frame.picture, 1}, frame.nearer, frame.beyond, frame.sheets, frame.ranks}) {
      for (const Readout& readout : readouts) bytes += readout.bytes.size();
    }
  });
  CHECK(shot->output().layout.bytes() == bytes);
}

TEST_CASE("threads are shared out so that all have work, and frames in hand stay within a bound of bytes") {
  const Workload usual{.frames = 100, .frame_bytes = 17'000'000, .plan_pixels = 0, .devices = 1, .software = false};
  const auto staffing = [&](const std::function<void(Workload&)>& change, bool in_order = false) {
    Workload work = usual;
    change(work);
    return staffing_for({.threads = 16, .in_order = in_order}, work);
  };
  const Staffing two = staffing([](Workload& work) { work.devices = 2; });
  CHECK(two.plans == 8);
  CHECK(two.deliverers == 16);
  CHECK(two.threads_a_delivery == 1);

  const Staffing large = staffing([](Workload& work) { work.frame_bytes = 530'000'000; });
  CHECK(large.deliveries == 3);
  CHECK(large.deliverers * large.threads_a_delivery >= 16);

  CHECK(staffing([](Workload& work) { work.plan_pixels = 8'300'000; }).plans == 8);
  CHECK(staffing([](Workload& work) { work.software = true; }).plans == 3);
  CHECK(staffing([](Workload& work) { work.frames = 16; }).plans == 4);
  CHECK(staffing([](Workload& work) { work.frames = 1; }).threads_a_delivery == 16);
  CHECK(staffing([](Workload&) {}, true).deliverers == 1);
}

TEST_CASE("a frame's pixels stay as they are while later frames are drawn") {
  const Folder folder;
  const auto shot = load_shot(folder, kRange + "output: {size: [64, 36]}", kFlight);
  std::promise<void> fourth_is_done;
  bool unchanged = false;
  render_sequence(*shot, {1, 10, 20, 30, 40}, test_devices(), {.threads = 4},
                  [&](int frame, RenderedFrame& rendered, int) {
                    if (frame == 30) fourth_is_done.set_value();
                    if (frame != 1) return;
                    const std::vector before(rendered.picture.bytes.begin(), rendered.picture.bytes.end());
                    fourth_is_done.get_future().wait();
                    unchanged = std::ranges::equal(before, rendered.picture.bytes);
                  });
  CHECK(unchanged);
}

TEST_CASE("an EXR has the same bytes however many threads encode it") {
  const Folder folder;
  const auto shot = load_shot(folder, kRange + "output: {size: [64, 100], aovs: all}", kFlight,
                              {GENERATE("output.exr_compression=zip", "output.exr_compression=zips")});
  render_sequence(*shot, {1}, test_devices(), {}, [&](int frame, RenderedFrame& rendered, int) {
    for (const int threads : {1, 3})
      Outputs(*shot, folder / fmt::format("{}.exr", threads), 1).write(frame, rendered, threads);
  });
  CHECK((contents(folder / "1.exr") == contents(folder / "3.exr")));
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
