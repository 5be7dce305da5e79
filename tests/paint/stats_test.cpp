#include <nlohmann/json.hpp>

#include "core/process.hpp"
#include "frame/shot.hpp"
#include "paint/painter.hpp"
#include "selftest/bench.hpp"
#include "support/altered_driver.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

struct Counted {
  /// By the driver, in all passes, over the frame's pixels.
  double fragments = 0;
  FrameStats stats;
};

Counted count_frame(const Shot& shot, const Context& context = *test_devices().front()) {
  const BrushAtlas brushes(shot.brushes(), 2);
  context.make_current();
  Counted counted;
  {
    Painter painter(context, shot.subjects(), brushes, shot.output().layout, false);
    GLuint query = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    painter.submit(shot.request(1));
    glEndQuery(GL_SAMPLES_PASSED);
    GLuint samples = 0;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    glDeleteQueries(1, &query);
    const RenderedFrame frame = painter.collect();
    counted = {static_cast<double>(samples) / frame.size.x / frame.size.y, frame.stats};
  }
  context.release();
  return counted;
}

}  // namespace

TEST_CASE("overdraw is the number of stroke fragments that the driver counts") {
  const Folder folder;
  const std::string style = GENERATE("oil", "{preset: oil, order: layered}", "gouache", "ink", "pointillist");
  INFO(style);
  const std::string scene = kRange + "output: {size: [480, 270]}\nstyle: " + style;
  const std::string camera = camera_of({"position: [-2500, -8000, 2300], heading: 20, pitch: -8"});
  const Counted painted = count_frame(*load_shot(folder, scene, camera));
  const Counted bare = count_frame(
      *load_shot(folder, scene, camera,
                 {"style.layers=[{spacing: 0.05, opacity: 0}]", "style.sky_layers=[{spacing: 0.05, opacity: 0}]"}));
  CHECK(bare.stats.counts.at("strokes") == 0);
  CHECK(painted.stats.counts.at("overdraw") == Approx(painted.fragments - bare.fragments).epsilon(0.02));
  if (style == "oil") CHECK(painted.stats.counts.at("overdraw") <= 6);
}

TEST_CASE("the second coat leaves out strokes that overhang nothing, and no pixel changes for it") {
  const Folder folder;
  const auto shot = load_shot(folder, kRange + "output: {size: [480, 270], aovs: all}",
                              camera_of({"position: [-2500, -8000, 3300], heading: 20, pitch: -22"}),
                              {"style={order: layered, layers: [{spacing: 0.02, overhang: 1}], sky_layers: []}"});
  const double spared = count_frame(*shot).fragments;
  const Image frame = Bench{test_devices(), 2}.render(*shot).front();
  const AlteredDriver thorough({std::pair("second_coat && !may_overhang(stroke)", "false")});
  CHECK(spared < 0.85 * count_frame(*shot, *thorough.opened.contexts.front()).fragments);
  const Difference difference = compare_images(frame, Bench{thorough.opened.contexts, 2}.render(*shot).front(), {});
  CHECK(difference.max_error == 0);
  CHECK(AlteredDriver::made_every_edit());
}

TEST_CASE("overdraw is the mean over a shutter of any number of samples") {
  const Folder folder;
  const auto overdraw = [&](int samples) {
    const auto shot =
        load_shot(folder, "terrain: {generate: {size: 32}}\nstyle: {strokes: {size: 8}}",
                  camera_of({"position: [0, 0, 9000], pitch: 60"}),
                  {"output.size=[96, 3]", "output.shutter=1", fmt::format("output.shutter_samples={}", samples)});
    return render_files(*shot, {1}, folder / "a.exr").at(1).counts.at("overdraw");
  };
  const double few = overdraw(2);
  REQUIRE(few * 32 * 64 > 0x1p32 * glsl::kTallyArea);  // more than one word holds
  CHECK(overdraw(64) == Approx(few));
}

TEST_CASE("peak memory is the program's own, not that of what started it") {
  const Folder folder;
  folder.write("scene.yaml", "terrain: {generate: {size: 32}}");
  const std::string ballast(std::size_t{1200} << 20U, 'x');
  REQUIRE(Process({program(), "render", folder / "scene.yaml", "--device=cpu", "--frames=1", "--size=32x18", "-o",
                   folder / "a.png", "--stats", folder / "stats.json"})
              .finish()
              .status == 0);
  const auto stats = nlohmann::json::parse(contents(folder / "stats.json"));
  CHECK(stats["peak_memory_mib"] >= stats["frames"][0]["memory_mib"]);
  CHECK(stats["frames"][0]["memory_mib"] > 20);
  CHECK(stats["peak_memory_mib"] < ballast.size() >> 20U);
}

TEST_CASE("a cross-fade places and counts its strokes once") {
  const Folder folder;
  const std::string camera = camera_of({"position: [-2500, -8000, 2300], heading: 45, pitch: -8"});
  const auto stats = [&](const std::string& blend) {
    return render_files(
               *load_shot(folder, kRange, camera, {"output.size=[160, 90]", "style.strokes.zone_blend=" + blend}), {1},
               folder / "a.exr")
        .at(1)
        .counts;
  };
  const auto faded = stats("2");
  const auto switched = stats("0");
  CHECK(faded.at("orders") == 2);
  CHECK(switched.at("orders") == 1);
  CHECK(faded.at("strokes") == switched.at("strokes"));
  CHECK(faded.at("draw_calls") < 50);
}

}  // namespace pleinair::testing
