#include <nlohmann/json.hpp>

#include "compare/comparison.hpp"
#include "core/noise.hpp"
#include "selftest/bench.hpp"
#include "support/altered_driver.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

const std::string kView = "position: [-2500, -8000, 2300], heading: 20, pitch: -8";

void write_frames(const Folder& folder, const std::string& name, const std::vector<int>& frames, float value = 0.5F) {
  for (const int frame : frames)
    write_exr(folder / fmt::format("{}/s.{:04}.exr", name, frame), {16, 9}, {"R", "G", "B", "Z"},
              [&](int, int, int) { return value; });
}

}  // namespace

TEST_CASE("the default tolerance passes rounding, and fails a lost stroke or a shift") {
  const Folder folder;
  const auto shot = load_shot(folder, kRange + "output: {size: [960, 540], aovs: [depth, normal]}", kFlight);
  const std::string name = GENERATE(as<std::string>(), "a.exr", "a.png");
  render_files(*shot, {9}, folder / name);
  const Image frame = read_frame(folder / name);

  Image noisy = frame;
  int index = 0;
  for (std::size_t channel = 0; channel < noisy.planes.size(); ++channel) {
    for (float& value : noisy.planes[channel].cells()) {
      const float last_bit =
          frame.floating_point ? value * (frame.channels[channel] == "Z" ? 0x1p-23F : 0x1p-10F) : 1.0F / 255;
      if (frame.channels[channel] != "A") value += last_bit * std::round(random_unit(1, ++index) * 2 - 1);
    }
  }
  CHECK(compare_images(frame, noisy, {}).passed);
  CHECK_FALSE(compare_images(frame, noisy, {.exact = true}).passed);

  Image shifted = frame;
  for (Grid<float>& plane : shifted.planes) std::ranges::rotate(plane.cells(), plane.cells().begin() + 1);
  CHECK_FALSE(compare_images(frame, shifted, {}).passed);
  CHECK_FALSE(compare_images(frame, shifted, Tolerance::across_devices()).passed);
  CHECK(compare_images(frame, noisy, Tolerance::across_devices()).passed);

  // One stroke's worth of pixels, taken from a painting that lacks the top layer.
  render_files(*load_shot(folder, contents(folder / "scene.yaml"), kFlight, {"style.layers.1.opacity=0"}), {9},
               folder / ("bare-" + name));
  const Image bare = read_frame(folder / ("bare-" + name));
  int caught = 0;
  int changed = 0;
  for (int place = 0; place < 8; ++place) {
    Image lacking = frame;
    float contrast = 0;
    for_each_cell({24, 9}, [&](int i, int j) {
      const int x = 90 + 100 * place + i;
      contrast = std::max(contrast, std::abs(value_at(bare, "G", x, 400 + j) - value_at(frame, "G", x, 400 + j)));
      for (std::size_t channel = 0; channel < 3; ++channel)
        lacking.planes[channel](x, 400 + j) = bare.planes[channel](x, 400 + j);
    });
    changed += contrast > 0.012F;
    caught += contrast > 0.012F && !compare_images(frame, lacking, {}).passed;
  }
  CHECK(changed >= 4);
  CHECK(caught == changed);
}

TEST_CASE("across devices, coarser filtering passes in every preset, and a shift of one pixel fails") {
  const Folder folder;
  int past_defaults = 0;
  for (const std::string& preset : preset_names()) {
    const auto shot = load_shot(folder, kRange + "output: {size: [640, 360], aovs: all}", camera_of({kView}),
                                {"style.preset=" + preset});
    const Image frame = Bench{test_devices(), 2}.render(*shot).front();
    const AlteredDriver other(coarse_filtering());
    const Image filtered = Bench{other.opened.contexts, 2}.render(*shot).front();
    const Difference difference = compare_images(frame, filtered, Tolerance::across_devices());
    INFO(preset << ": " << difference.failing_percent << " % off, up to " << difference.max_error << " in "
                << difference.worst_channel << ", delta E " << difference.delta_e);
    CHECK(difference.passed);
    past_defaults += !compare_images(frame, filtered, {}).passed;
    Image shifted = frame;
    for (std::size_t channel = 0; channel < 3; ++channel)
      std::ranges::rotate(shifted.planes[channel].cells(), shifted.planes[channel].cells().begin() + 1);
    CHECK_FALSE(compare_images(frame, shifted, Tolerance::across_devices()).passed);
  }
  CHECK(past_defaults > 0);
}

TEST_CASE("across devices, one missing stroke fails if it can be seen") {
  const Folder folder;
  const auto shot = load_shot(folder, kRange + "output: {size: [960, 540]}", camera_of({kView}));
  const Image frame = render(*shot).front();
  int visible = 0;
  for (int stroke = 1; stroke <= 8; ++stroke) {
    // Strokes are stored by chance, so this one is picked by its own random number.
    const AlteredDriver lossy(
        {{"!shows(stroke)) return;", fmt::format("!shows(stroke) || site.identity % 4096u == {}u) return;", stroke)}});
    const Image lacking = Bench{lossy.opened.contexts, 2}.render(*shot).front();
    REQUIRE(AlteredDriver::made_every_edit());
    // It can be seen if 30 pixels change by over 8/255.
    if (jumped_percent(frame, lacking) / 100 * 960 * 540 < 30) continue;
    ++visible;
    CHECK_FALSE(compare_images(frame, lacking, Tolerance::across_devices()).passed);
  }
  CHECK(visible >= 2);
}

TEST_CASE("across devices, a position may be a centimetre off at a kilometre, but not ten metres") {
  const Folder folder;
  const auto points = [&](float east) {
    write_exr(folder / "a.exr", {8, 8}, {"Z", "position.X"},
              [&](int, int, int channel) { return channel == 0 ? 1000 : east; });
    return read_frame(folder / "a.exr");
  };
  CHECK_FALSE(compare_images(points(0), points(0.01F), {}).passed);
  CHECK(compare_images(points(0), points(0.01F), Tolerance::across_devices()).passed);
  CHECK_FALSE(compare_images(points(0), points(10), Tolerance::across_devices()).passed);
}

TEST_CASE("--across-devices forgives a speck but not a patch, and other flags lie over it") {
  const Folder folder;
  for (const int side : {0, 1, 2})
    write_exr(folder / fmt::format("{}.exr", side), {64, 64}, {"R", "Z"},
              [&](int x, int y, int channel) { return channel == 1 && std::max(x, y) < side ? 1e10F : 0.5F; });
  CHECK(pleinair_in(folder, "diff 0.exr 1.exr").status == 1);
  CHECK(pleinair_in(folder, "diff 0.exr 1.exr --across-devices").status == 0);
  CHECK(pleinair_in(folder, "diff 0.exr 2.exr --across-devices").status == 1);
  CHECK(pleinair_in(folder, "diff 0.exr 1.exr --failing-percent 0.002 --across-devices").status == 1);
  CHECK(pleinair_in(folder, "diff 0.exr 1.exr --exact --across-devices").status == 2);
}

TEST_CASE("a Cryptomatte is compared by what each id covers, and by its manifest") {
  const auto matte = [](glm::vec4 ranks, const std::string& manifest = "{}") {
    Image image{.channels = {"Crypto00.R", "Crypto00.G", "Crypto00.B", "Crypto00.A"},
                .floating_point = true,
                .texts = {{"cryptomatte/1234567/name", "Crypto"}, {"cryptomatte/1234567/manifest", manifest}}};
    for (int i = 0; i < 4; ++i) image.planes.emplace_back(glm::ivec2(4), ranks[i]);
    return image;
  };
  const Image reference = matte({1e-20F, 0.501F, 7e12F, 0.499F});
  const Image swapped = matte({7e12F, 0.501F, 1e-20F, 0.499F});
  CHECK(compare_images(reference, swapped, {}).passed);
  CHECK(compare_images(reference, swapped, {}).max_error == Approx(0.002).margin(1e-6));
  CHECK_FALSE(compare_images(reference, swapped, {.exact = true}).passed);

  const Difference renamed = compare_images(reference, matte({2e-20F, 0.501F, 7e12F, 0.499F}), {});
  CHECK_FALSE(renamed.passed);
  CHECK(renamed.max_error == Approx(0.501));
  CHECK(renamed.worst_channel == "Crypto");
  CHECK_MENTIONS(compare_images(reference, matte({1e-20F, 0.501F, 7e12F, 0.499F}, R"({"fox": "1"})"), {}).fault,
                 "manifests differ");
}

TEST_CASE("each limit can fail a frame on its own") {
  const Image flat{
      .planes = {Grid<float>({400, 300}, 0.5F), Grid<float>({400, 300}, 0.5F), Grid<float>({400, 300}, 0.5F)},
      .channels = {"R", "G", "B"}};
  const auto passes = [&](int side, float change, const Tolerance& tolerance) {
    Image changed = flat;
    for_each_cell({side, side}, [&](int x, int y) { changed.planes[1](x + 9, y + 9) += change; });
    return compare_images(flat, changed, tolerance).passed;
  };
  CHECK(passes(1, 0.05F, {}));
  CHECK_FALSE(passes(1, 0.2F, {}));
  CHECK_FALSE(passes(3, 0.008F, {}));
  CHECK(passes(3, 0.008F, {.failing_percent = 1}));
  CHECK_FALSE(passes(5, 0.03F, {.failing_percent = 1}));
  CHECK(passes(5, 0.03F, {.failing_percent = 1, .delta_e = 10}));
}

TEST_CASE("diff takes files, patterns and folders, and never passes on nothing") {
  const Folder folder;
  write_frames(folder, "a", {1, 2, 3});
  write_frames(folder, "b", {1, 2, 3});
  for (const std::string sides :
       {"a b", "a/s.####.exr b/s.%04d.exr", "a b/s.####.exr", "a/s.0001.exr b/s.0002.exr", "a b/s.0002.exr"}) {
    CHECK(pleinair_in(folder, "diff --exact " + sides).out.starts_with("PASS"));
  }
  fs::create_directory(folder / "empty");
  for (const std::string sides :
       {"empty empty", "a empty", "a/x.#.exr b/x.#.exr", "gone.exr a/s.0001.exr", "a/s.####.exr b/s.0001.exr"}) {
    CHECK(pleinair_in(folder, "diff " + sides).status == 2);
  }

  std::string cause;
  SECTION("missing") {
    cause = "s.0002.exr: missing";
    fs::remove(folder / "b/s.0002.exr");
  }
  SECTION("extra") {
    cause = "s.0004.exr: extra";
    write_frames(folder, "b", {4});
  }
  SECTION("size") {
    cause = "size 16x9 against 4x4";
    write_exr(folder / "b/s.0002.exr", {4, 4}, {"R", "G", "B", "Z"}, [](int, int, int) { return 0.5F; });
  }
  SECTION("channels") {
    cause = "channels R,G,B,Z against R,G,B";
    write_exr(folder / "b/s.0002.exr", {16, 9}, {"R", "G", "B"}, [](int, int, int) { return 0.5F; });
  }
  SECTION("damage") {
    cause = "cannot read";
    fs::resize_file(folder / "b/s.0002.exr", 100);
  }
  SECTION("one channel") {
    cause = "in Z";
    write_exr(folder / "b/s.0002.exr", {16, 9}, {"R", "G", "B", "Z"},
              [](int, int, int channel) { return channel == 3 ? 0.51F : 0.5F; });
  }
  SECTION("the same NaN on both sides") {
    cause = "NaN in channel Z of the new frame at pixel 3,4";
    for (const std::string side : {"a", "b"}) {
      write_exr(folder / (side + "/s.0002.exr"), {16, 9}, {"R", "G", "B", "Z"},
                [](int x, int y, int c) { return x == 3 && y == 4 && c == 3 ? std::nanf("") : 0.5F; });
    }
    CHECK(pleinair_in(folder, "diff a b --update").status == 2);
  }
  const Outcome outcome = pleinair_in(folder, "diff a b --report report");
  CHECK(outcome.status == 1);
  CHECK(std::ranges::count(outcome.out, '\n') == 1);
  CHECK_MENTIONS(outcome.out, cause);
}

TEST_CASE("diff reports as JSON and JUnit, and --update accepts the new frames") {
  const Folder folder;
  write_frames(folder, "a", {1, 2, 9});
  write_frames(folder, "b", {1});
  write_frames(folder, "b", {2, 3}, 0.7F);
  folder.write("a/notes.txt", "kept");
  const auto report = nlohmann::json::parse(pleinair_in(folder, "diff a b --json --junit j.xml").out);
  CHECK(report["failed"] == 3);
  CHECK(report["frames"][1]["failing_percent"] == 100);
  CHECK_MENTIONS(contents(folder / "j.xml"), R"(tests="4" failures="3")");
  CHECK(pleinair_in(folder, "diff a b --update").status == 0);
  CHECK(pleinair_in(folder, "diff a b --exact").status == 0);
  CHECK(contents(folder / "a/notes.txt") == "kept");
  CHECK(pleinair_in(folder, "diff fresh b --update").status == 0);
  CHECK(fs::exists(folder / "fresh/s.0003.exr"));
}

TEST_CASE("flicker passes a cross-faded turn, and finds a hard zone switch") {
  const Folder folder;
  const std::string turn =
      "keys: [{frame: 1, position: [-5000, -6000, 2600], pitch: -12, heading: 44.45}, {frame: 12, position: [-4990, "
      "-5990, 2600], heading: 45.55}]";
  const std::string pattern = GENERATE(as<std::string>(), "s.#.exr", "s.#.png", "{aov}/s.#.exr");
  const auto flicker_with = [&](const std::string& blend) {
    render_files(*load_shot(folder, kRange + "output: {size: [480, 270], aovs: motion}", turn,
                            {"style.strokes.zone_blend=" + blend}),
                 {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}, folder / pattern);
    return pleinair_in(folder, "flicker " + pattern);
  };
  CHECK(flicker_with("2").status == 0);
  const Outcome hard = flicker_with("0");
  CHECK(hard.status == 1);
  CHECK_MENTIONS(hard.out, "FAIL: pops on frames 7;");

  write_frames(folder, "still", {1, 2});
  CHECK_MENTIONS(pleinair_in(folder, "flicker still/s.####.exr").err, "--aov motion");
  CHECK(pleinair_in(folder, "flicker none.#.exr").status == 2);
}

}  // namespace pleinair::testing
