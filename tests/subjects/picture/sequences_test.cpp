#include "compare/difference.hpp"
#include "core/frame_range.hpp"
#include "core/text.hpp"
#include "subjects/picture/passes.hpp"
#include "support/footage.hpp"

namespace pleinair::testing {

namespace {

/// Of the pixels whose past is on the frame before, the percentage that differ from it by more than 8/255.
double changed_percent(const Image& before, const Image& now, const std::function<glm::dvec2(glm::dvec2)>& earlier) {
  const Grid<glm::vec3> from = displayed(before);
  const Grid<glm::vec3> to = displayed(now);
  const glm::dvec2 middle = glm::dvec2(to.size()) / 2.0 - 0.5;
  glm::dvec2 counts(0);
  for_each_cell(to.size(), [&](int x, int y) {
    const glm::dvec2 source = earlier(glm::dvec2(x, y) - middle);
    if (glm::any(glm::greaterThan(glm::abs(source), middle))) return;
    counts += glm::dvec2(
        glm::any(glm::greaterThan(glm::abs(from.sample(source + middle) - to(x, y)), glm::vec3(8.0F / 255))), 1);
  });
  return 100 * counts.x / counts.y;
}

glm::vec4 panning(glm::dvec2 at, int frame) { return made_up_view(at + glm::dvec2(frame * 3.0 / 90, 0)); }

/// How much of the broadest layer lies in a part of the picture.
double broad_paint_in(const Shot& shot, int frame, const std::function<bool(glm::vec2)>& part) {
  FrameRequest request = shot.request(frame);
  double sum = 0;
  for (const glsl::PictureMark& mark : plan_in<PicturePlan>(request).marks)
    sum += mark.layer == 0 && part(mark.center) ? mark.presence : 0;
  return sum;
}

}  // namespace

TEST_CASE("a repainted frame alone is that frame in its sequence, whatever is cached") {
  const Folder folder;
  const std::string files = write_footage(folder, "in", {160, 90}, 9, panning);
  const std::vector<std::string> keys = {"style.picture.life=3", "style.ink.opacity=1",
                                         "output.aovs=[motion, paint_normal]"};
  render_files(*repainting_of(files, keys), frames_between(1, 9), folder / "all.#.exr");
  std::vector<std::string> starved = keys;
  starved.emplace_back("cache.cpu_memory=2MiB");
  for (const int frame : {9, 5, 1}) {
    render_files(*repainting_of(files, frame == 5 ? starved : keys), {frame}, folder / "one.#.exr");
    CHECK((contents(folder / fmt::format("one.{}.exr", frame)) == contents(folder / fmt::format("all.{}.exr", frame))));
  }
}

TEST_CASE("a still input gives a still output, unless it boils") {
  const Folder folder;
  const std::string files =
      write_footage(folder, "in", {160, 90}, 6, [](glm::dvec2 at, int) { return made_up_view(at); });
  const auto still = render(*repainting_of(folder / "in.1.png")).front().rgba().cells();
  for (const Image& frame : render(*repainting_of(files, {"style.picture.life=4"})))
    CHECK((frame.rgba().cells() == still));
  const auto boiling =
      render(*repainting_of(folder / "in.1.png", {"style.boil.amount=1", "style.picture.variety=3"}), {1, 2, 3});
  CHECK(jumped_percent(boiling[0], boiling[1]) == 0);
  CHECK(jumped_percent(boiling[1], boiling[2]) > 3);
}

TEST_CASE("strokes ride with a pan and with a zoom") {
  constexpr double kZoom = 1.008;
  const bool zooms = GENERATE(false, true);
  const Folder folder;
  const std::string files = write_footage(folder, "in", {480, 270}, 14, [&](glm::dvec2 at, int frame) {
    return made_up_view(zooms ? at / std::pow(kZoom, frame) : at + glm::dvec2(3, 1) * (frame / 270.0));
  });
  const auto changed = [&](const std::string& motion) {
    const std::vector<Image> frames = render(*repainting_of(files, {"picture.motion=" + motion}), {7, 8});
    return changed_percent(frames[0], frames[1],
                           [&](glm::dvec2 pixel) { return zooms ? pixel / kZoom : pixel + glm::dvec2(3, 1); });
  };
  INFO(zooms);
  const double riding = changed("auto");
  CHECK(riding < 3);
  CHECK(changed("none") > 2 * riding);
}

TEST_CASE("motion channels are used where there are any: ours, Blender's, or those of other files") {
  const Folder folder;
  const auto [names, sign] = GENERATE(table<std::vector<std::string>, float>(
      {{{"R", "G", "B", "forward.u", "forward.v", "backward.u", "backward.v"}, 1},
       {{"L.Combined.R", "L.Combined.G", "L.Combined.B", "L.Vector.Z", "L.Vector.W", "L.Vector.X", "L.Vector.Y"},
        -1}}));
  // No search could find this motion, since it runs along the stripes.
  for (int frame = 1; frame <= 3; ++frame) {
    write_exr(folder / fmt::format("in.{}.exr", frame), {96, 54}, names, [&, forward = sign](int, int y, int channel) {
      const float stripe = 0.3F + 0.2F * std::sin(static_cast<float>(y + frame) / 3);
      return std::array{stripe, stripe, stripe, 5 * forward, forward, -5.0F, -1.0F}.at(
          static_cast<std::size_t>(channel));
    });
  }
  const auto motion = [&](const std::string& source) {
    const Image frame =
        render(*repainting_of(folder / "in.#.exr", {"picture.motion=" + source, "output.aovs=[motion]"}), {2}).front();
    return glm::vec3(value_at(frame, "forward.u", 48, 27), value_at(frame, "forward.v", 48, 27),
                     value_at(frame, "backward.u", 48, 27));
  };
  CHECK(glm::distance(motion("auto"), {5, 1, -5}) < 0.01);
  CHECK(glm::distance(motion("'" + folder / "in.#.exr'"), {5, 1, -5}) < 0.01);
  CHECK(motion("flow").x == Approx(0).margin(0.1));
}

TEST_CASE("a plate keeps its pixel aspect, its rate, its time code and its light, and info tells of it") {
  const Folder folder;
  const auto shell = [&](const std::string& words) { return run_in(folder, split(words, ' ')); };
  for (const int frame : {7, 8}) {
    REQUIRE(
        shell(fmt::format("oiiotool --pattern constant:color=6,6,6 64x36 3 -d float -o light.tif --attrib:type=float "
                          "PixelAspectRatio 2 --attrib:type=rational FramesPerSecond 25/1 --attrib:type=timecode "
                          "smpte:TimeCode 01:00:00:0{0} -o in.{0}.exr",
                          frame))
            .status == 0);
  }
  REQUIRE(pleinair_in(folder, "repaint in.#.exr -o out.#.exr --device cpu").status == 0);
  const std::string header = shell("oiiotool --info -v out.8.exr").out;
  for (const char* line : {"PixelAspectRatio: 2", "PerSecond: 25/1", "01:00:00:08"}) CHECK_MENTIONS(header, line);
  CHECK(pleinair_in(folder, "info in.#.exr").out ==
        "picture  64 x 36, with a pixel aspect of 2\nframes   7 to 8 at 25 fps\nmotion   flow\n");
  CHECK(mean_color(render(*repainting_of(folder / "light.tif")).front(), {0, 0}, {64, 36}).g == Approx(6).epsilon(0.2));
}

TEST_CASE("no stroke rides over a cut") {
  const Folder folder;
  const auto shot_after = [&](unsigned salt, const std::vector<std::string>& keys) {
    const std::string files = write_footage(folder, "in", {160, 90}, 6, [&](glm::dvec2 at, int frame) {
      return frame < 4 ? made_up_view(at * 1.3 + glm::dvec2(0.02 * frame, 0.1), salt) : panning(at, frame);
    });
    return render(*repainting_of(files, keys), {4}).front().rgba().cells();
  };
  const auto found = shot_after(10, {});
  CHECK((found == shot_after(20, {})));
  CHECK((found == shot_after(10, {"picture.cuts=[4]"})));
  CHECK((found != shot_after(10, {"picture.cuts=[]"})));
}

TEST_CASE("what comes out from behind, or in from the side, is painted as fully as the rest") {
  const Folder folder;
  const std::vector<std::string> keys = {"style.picture.life=8", "style.picture.layers=[{spacing: 0.01}]"};
  const std::string passing = write_footage(folder, "passing", {320, 180}, 17, [](glm::dvec2 at, int frame) {
    const glm::dvec2 own = at - glm::dvec2(0.03 * (frame - 9), 0);
    return std::abs(own.x) < 0.25 ? made_up_view(own + 1.0, 5) * glm::vec4(2, 0.2, 0.2, 1) : made_up_view(at);
  });
  const auto just_uncovered = [](glm::vec2 spot) { return spot.x > -0.4F && spot.x < -0.3F; };
  CHECK(broad_paint_in(*repainting_of(passing, keys), 9, just_uncovered) >
        0.85 * broad_paint_in(*repainting_of(folder / "passing.9.png", keys), 1, just_uncovered));

  const std::string pan = write_footage(folder, "pan", {160, 90}, 17, panning);
  const auto just_in = [](glm::vec2 spot) { return spot.x > 0.8F && spot.x < 0.88F; };
  CHECK(broad_paint_in(*repainting_of(pan, keys), 9, just_in) >
        0.85 * broad_paint_in(*repainting_of(folder / "pan.9.png", keys), 1, just_in));
}

TEST_CASE("repaint resumes, is verified, and names a frame that is missing or of another size") {
  const Folder folder;
  write_footage(folder, "in", {64, 36}, 8, panning);
  const std::string job = " in.#.png -o out/a.#.png --style gouache --set style.picture.life=2";
  const auto run = [&](const std::string& words) { return pleinair_in(folder, words); };
  const Outcome first = run("repaint" + job + " --chunk 1/2 --device cpu --progress json");
  CHECK(first.err.empty());
  CHECK(run("verify" + job).out == "5-8\n");
  CHECK_MENTIONS(run("submit" + job + " --dry-run").out, "repaint");
  REQUIRE(run("repaint" + job + " --skip-existing --device cpu").status == 0);
  CHECK(run("verify" + job).status == 0);
  CHECK(read_frame(folder / "out/a.8.png").size() == glm::ivec2(64, 36));

  write_png(folder / "in.8.png", {64, 38}, [](int, int) { return glm::vec4(1); });
  CHECK(run("verify" + job).out == "6-8\n");
  CHECK_MENTIONS(run("repaint" + job).err, "in.8.png: it is 64x38, but in.1.png is 64x36");
  fs::remove(folder / "in.5.png");
  CHECK_MENTIONS(run("repaint" + job + " --frames 4").err, "in.5.png: frame 5 is missing");
  CHECK_MENTIONS(run("repaint" + job + " --frames 9").err, "in.9.png: frame 9 is missing");
  CHECK(run("repaint" + job + " --frames 1-2 --device cpu").status == 0);

  CHECK_MENTIONS(run("repaint in.#.png --frames 1 -o in.1.png").err, "the scene reads this");
  CHECK_MENTIONS(run("repaint in.1.png -o a.png --set output.shutter=180").err, "'shutter' cannot go with it");
  CHECK_MENTIONS(run("repaint out -o a.#.png").err, "plate.####.png");
  CHECK_MENTIONS(run("repaint in.1.png -o a.png --set picture.cuts=[40]").err, "this cut has no effect");
  CHECK(run("repaint in.1.png -o a.png --device cpu --progress none --over canvas --set style.medium.paper=[0,0,1]")
            .err.empty());
  folder.write("it's.mp4", "");
  const Outcome movie = run("repaint it's.mp4 -o a.#.png");
  CHECK(movie.status == 2);
  CHECK_MENTIONS(movie.err, "it'\\''s.mp4' frames/%04d.png");
}

}  // namespace pleinair::testing
