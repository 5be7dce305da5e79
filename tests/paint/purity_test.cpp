#include "core/text.hpp"
#include "subjects/land/gpu_cache.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

const std::string kBusyScene =
    kRange +
    "style: {ink: {opacity: 0.8}, boil: {amount: 0.3}}\noutput: {size: [192, 108], aovs: [paint_normal, ink]}\n"
    "sun: {azimuth: {keys: [{frame: 1, value: 250}, {frame: 20, value: 200}]}}\n";
const std::vector<int> kFrames = {1, 24, 48};

void check_same_files(const Folder& folder, const std::string& a, const std::string& b,
                      const std::vector<int>& frames) {
  for (const int frame : frames) {
    INFO(b << " frame " << frame);
    CHECK((contents(folder / fmt::format("{}/{}.exr", a, frame)) ==
           contents(folder / fmt::format("{}/{}.exr", b, frame))));
  }
}

}  // namespace

TEST_CASE(
    "in every preset, order and version, a frame is the same alone, in sequence, in reverse and in the smallest "
    "cache") {
  const std::string preset = GENERATE(from_range(preset_names()));
  const std::string change = GENERATE("style.order=scan", "style.order=layered", "version=2");
  INFO(preset << " " << change);
  const Folder folder;
  std::vector<std::string> keys = {"style.preset=" + preset, change};
  const auto shot = load_shot(folder, kBusyScene, kFlight, keys);
  double most_blocks = 0;
  for (auto& [frame, stats] : render_files(*shot, kFrames, folder / "forward/#.exr"))
    most_blocks = std::max(most_blocks, stats.counts["blocks"]);
  render_files(*shot, {24}, folder / "alone/#.exr");
  check_same_files(folder, "forward", "alone", {24});

  FrameRequest request = shot->request(1);
  const std::size_t budget =
      static_cast<std::size_t>(most_blocks) * GpuCache::bytes_per_block(plan_in<LandPlan>(request));
  keys.insert(keys.end(), {fmt::format("cache.gpu_memory={}", budget), "cache.cpu_memory=16MiB"});
  const auto tight = load_shot(folder, kBusyScene, kFlight, keys);
  double evictions = 0;
  for (auto& [frame, stats] : render_files(*tight, {48, 24, 1}, folder / "backward/#.exr"))
    evictions += stats.counts["cache_evictions"];
  CHECK(evictions > 0);
  check_same_files(folder, "forward", "backward", kFrames);
}

TEST_CASE("every AOV is the same whatever frames came before", "[all-aovs-purity]") {
  const Folder folder;
  const auto shot = load_shot(folder, kBusyScene, kFlight, {"output.aovs=all"});
  render_files(*shot, {1, 24, 48}, folder / "forward/#.exr");
  render_files(*shot, {48, 24, 1}, folder / "backward/#.exr");
  check_same_files(folder, "forward", "backward", kFrames);
}

TEST_CASE("a frame is the same with any number of threads or devices") {
  const Folder folder;
  load_shot(folder, kBusyScene + "camera: camera.yaml", kFlight);
  for (const auto& [name, flags] :
       {std::pair{"one", "--threads 1 --device cpu"}, std::pair{"five", "--threads 5 --device cpu"},
        std::pair{"two", "--device cpu,cpu"}}) {
    REQUIRE(pleinair_in(folder, fmt::format("render scene.yaml --aov all --frames 1,24,48 -o {}/#.exr {}", name, flags))
                .status == 0);
  }
  check_same_files(folder, "one", "five", kFrames);
  check_same_files(folder, "one", "two", kFrames);
}

TEST_CASE("a budget too small says how much is needed, and that much is enough") {
  const Folder folder;
  const auto attempt = [&](const std::string& budget) {
    render(*load_shot(folder, kBusyScene, kFlight, {"cache.gpu_memory=" + budget}), {1});
  };
  const std::string message = error_of([&] { attempt("2MiB"); });
  REQUIRE(message.starts_with("frame 1 needs "));
  const std::string needed = split(message, ' ').at(3);
  CHECK_NOTHROW(attempt(needed));
  CHECK_MENTIONS(error_of([&] { attempt(std::to_string(parse_bytes(needed).value_or(0) - (1U << 20U))); }), needed);
}

TEST_CASE("the cache keeps what lies near the reference point") {
  BlockSlots slots(3);
  for (const int x : {0, 9, 4}) slots.take({0, x, 0}, {0, 0}, {});
  const BlockSet kept = {{{0, 9, 0}, nullptr}};
  CHECK(slots.take({0, 1, 0}, {0, 0}, {&kept}) == 2);
  CHECK(slots.take({0, 2, 0}, {0, 0}, {}) == 1);
  const BlockSet all = {{{0, 0, 0}, nullptr}, {{0, 1, 0}, nullptr}, {{0, 2, 0}, nullptr}};
  CHECK_FALSE(slots.take({0, 3, 0}, {0, 0}, {&all}).has_value());
}

}  // namespace pleinair::testing
