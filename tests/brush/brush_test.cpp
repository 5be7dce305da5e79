#include "brush/brush.hpp"
#include "scene/spec.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// A bar that covers the left half.
bool in_bar(int x, int y) { return x > 4 && x < 32 && y > 4 && y < 28; }

}  // namespace

TEST_CASE("alpha, white on black, black on white and upright images give one brush") {
  const Folder folder;
  write_png(folder / "alpha.png", {64, 32}, [](int x, int y) { return glm::vec4(0.2, 0.1, 0.9, in_bar(x, y)); });
  write_png(folder / "white.png", {64, 32}, [](int x, int y) { return glm::vec4(glm::vec3(in_bar(x, y)), 1); });
  write_png(folder / "black.png", {64, 32},
            [](int x, int y) { return glm::vec4(glm::vec3(in_bar(x, y) ? 0 : 0.9F), 1); });
  write_png(folder / "upright.png", {32, 64}, [](int x, int y) { return glm::vec4(1, 1, 1, in_bar(y, x)); });
  for (const char* name : {"alpha.png", "white.png", "black.png", "upright.png"}) {
    const Brush brush = load_brush(folder / name, {}, {});
    INFO(name);
    CHECK(brush.coverage(70, 64) == Approx(1));
    CHECK(brush.coverage(200, 64) == Approx(0).margin(1e-4));
    CHECK(brush.tone(126, 64) == Approx(0).margin(1e-3));  // no dark fringe
    CHECK(brush.slope(128, 64).x < -0.3F);
  }
  write_png(folder / "empty.png", {8, 8}, [](int, int) { return glm::vec4(0); });
  CHECK_MENTIONS(error_of([&] { load_brush(folder / "empty.png", {}, {}); }), "this brush is empty");
}

TEST_CASE("a brush's own relief reaches the paint normals, turned with the stroke") {
  const Folder folder;
  write_dem(folder / "a.tif", 64, 100, [](double, double) { return 0; });
  write_png(folder / "full.png", {16, 8}, [](int, int) { return glm::vec4(1); });
  write_png(folder / "normal.png", {16, 8}, [](int, int) { return glm::vec4(0.5, 0.8, 0.9, 1); });
  write_png(folder / "height.png", {16, 8},
            [](int, int y) { return glm::vec4(glm::vec3(static_cast<float>(y) / 7), 1); });
  CHECK(load_brush(folder / "full.png", folder / "normal.png", {}).slope(100, 60).y == Approx(-0.75).margin(0.01));
  CHECK(load_brush(folder / "full.png", {}, folder / "height.png").slope(100, 60).y < -0.05F);

  for (const auto& [angle, axis] : {std::pair{0, 1}, std::pair{90, 0}}) {
    const std::string style = fmt::format(
        "style: {{brushes: [{{image: full.png, normal: normal.png}}], strokes: {{direction: fixed, angle: {}}}}}\n",
        angle);
    const Image frame =
        render(*load_shot(folder, style + "terrain: {dem: a.tif}\noutput: {size: [160, 90], aovs: paint_normal}",
                          camera_of({"position: [0, 0, 2000], pitch: -90"})))
            .front();
    glm::vec3 tilt(0);
    for_each_cell(frame.size(), [&](int x, int y) { tilt += glm::abs(vector_at(frame, "paint_normal", x, y)); });
    CHECK(tilt[axis] > 3 * tilt[1 - axis]);
  }
}

TEST_CASE("the built-in brushes all differ, and stay inside their frames") {
  std::vector<std::vector<float>> seen;
  for (const Node& kind : spec_of("brushes").at("item").at("any").items.front().at("of").items) {
    for (int variant = 0; variant < kVariantsOfBuiltIns; ++variant) {
      const Brush brush = generate_brush(kind.text, variant);
      INFO(kind.text << variant);
      CHECK(std::ranges::count(seen, brush.coverage.cells()) == 0);
      CHECK(std::ranges::count_if(brush.coverage.cells(), [](float value) { return value > 0.5F; }) >
            kBrushLength * kBrushWidth / 8);
      float on_border = 0;
      for (int x = 0; x < kBrushLength; ++x) on_border += brush.coverage(x, 0) + brush.coverage(x, kBrushWidth - 1);
      CHECK(on_border == 0);
      seen.push_back(brush.coverage.cells());
    }
  }
}

}  // namespace pleinair::testing
