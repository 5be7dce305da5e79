#include "compare/difference.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

const std::string kSmall = "output: {size: [320, 180]}\n";

/// How much more the picture changes down its columns than along its rows.
double levelness(const Image& frame) {
  glm::dvec2 change(0);
  for_each_cell(frame.size() - 1, [&](int x, int y) {
    change += glm::abs(glm::dvec2(value_at(frame, "G", x + 1, y), value_at(frame, "G", x, y + 1)) -
                       static_cast<double>(value_at(frame, "G", x, y)));
  });
  return change.y / change.x;
}

Grid<float> detail_of(const Grid<glm::vec3>& picture, int step) {
  Grid<float> small(picture.size() / step);
  for_each_cell(small.size() * step,
                [&](int x, int y) { small(x / step, y / step) += picture(x, y).g / static_cast<float>(step * step); });
  Grid<float> detail(small.size());
  for_each_cell(small.size(), [&](int x, int y) {
    detail(x, y) = 4 * small(x, y) - small.clamped(x - 2, y) - small.clamped(x + 2, y) - small.clamped(x, y - 2) -
                   small.clamped(x, y + 2);
  });
  return detail;
}

double correlation(const Grid<float>& a, const Grid<float>& b) {
  glm::dvec3 sums(0);
  for_each_cell(a.size(),
                [&](int x, int y) { sums += glm::dvec3(a(x, y) * b(x, y), a(x, y) * a(x, y), b(x, y) * b(x, y)); });
  return sums.x / std::sqrt(sums.y * sums.z);
}

}  // namespace

TEST_CASE("a preview and a 4K frame show the same strokes") {
  const Folder folder;
  const auto picture = [&](const std::string& size, int seed) {
    return displayed(render(*load_shot(folder, kRange + "output: {exr_compression: none}", kFlight,
                                       {"output.size=" + size, fmt::format("style.seed={}", seed)}),
                            {10})
                         .front());
  };
  const Grid<float> large = detail_of(picture("[3840, 2160]", 0), 4);
  CHECK(correlation(detail_of(picture("[960, 540]", 0), 1), large) > 0.9);
  CHECK(correlation(detail_of(picture("[960, 540]", 1), 1), large) < 0.5);
}

TEST_CASE("strokes run along the slope, across it or at an angle, and level on flat ground and water") {
  const Folder folder;
  write_dem(folder / "slope.tif", 200, 30, [](double /*x*/, double y) { return 2000 + 0.6 * y; });
  write_dem(folder / "flat.tif", 200, 30, [](double, double) { return 2000; });
  const auto levelness_with = [&](const std::string& terrain, const std::string& strokes) {
    return levelness(
        render(
            *load_shot(
                folder,
                fmt::format(
                    "{}terrain: {{{}}}\nstyle: {{strokes: {{{}}}, palette: {{variation: 0}}, light: {{roughness: 0}}}}",
                    kSmall, terrain, strokes),
                camera_of({"position: [0, 0, 4000], pitch: -90"})))
            .front());
  };
  CHECK(levelness_with("dem: slope.tif", "direction: slope") < 0.65);
  CHECK(levelness_with("dem: slope.tif", "direction: contour") > 1.5);
  CHECK(levelness_with("dem: flat.tif", "direction: fixed, angle: 90") < 0.65);
  CHECK(levelness_with("dem: flat.tif", "direction: slope") > 1.5);
  CHECK(levelness_with("dem: slope.tif, water: {level: 400}", "direction: slope") < 0.65);
  CHECK(levelness_with("dem: slope.tif, water: {level: 3000}", "direction: fixed, angle: 90") > 1.5);
}

TEST_CASE("boil moves strokes on its beat and within bounds, and a hold repeats a picture") {
  const Folder folder;
  const std::string still =
      "keys: [{frame: 1, position: [-5000, -8000, 2100], look_at: [600, 2000, 1500]}, {frame: 100000}]";
  const auto calm = render(*load_shot(folder, kRange + kSmall, still), {1, 2});
  CHECK(jumped_percent(calm[0], calm[1]) == 0);
  const auto boiling =
      render(*load_shot(folder, kRange + kSmall + "style: {boil: {amount: 0.5, every: 3}}", still), {1, 3, 4, 99'999});
  CHECK(jumped_percent(boiling[0], boiling[1]) == 0);
  CHECK(jumped_percent(boiling[1], boiling[2]) > 1);
  CHECK(correlation(detail_of(displayed(boiling[3]), 4), detail_of(displayed(calm[0]), 4)) > 0.8);

  const auto held = render(*load_shot(folder, kRange + kSmall + "style: {hold: 2}", kFlight), {1, 2, 3});
  CHECK(jumped_percent(held[0], held[1]) == 0);
  CHECK(jumped_percent(held[1], held[2]) > 1);
}

TEST_CASE("a sky image stays fixed to its direction") {
  const Folder folder;
  write_png(folder / "sky.png", {64, 32}, [](int x, int y) { return glm::vec4(x >= 32, y < 8, 0, 1); });
  const auto frames = render(
      *load_shot(folder, kRange + kSmall + "sky: sky.png",
                 camera_of({"position: [0, 0, 9000], heading: 90, pitch: 20, vfov: 20", "heading: -90", "pitch: 70"})));
  CHECK(mean_color(frames[0], {0, 0}, {320, 180}) == glm::vec3(1, 0, 0));
  CHECK(mean_color(frames[1], {0, 0}, {320, 180}) == glm::vec3(0, 0, 0));
  CHECK(mean_color(frames[2], {0, 0}, {320, 180}) == glm::vec3(0, 1, 0));
}

TEST_CASE("a sky image spans its hfov, about its heading and pitch") {
  const Folder folder;
  write_exr(folder / "sky.exr", {256, 128}, {"R", "G", "B"}, [](int x, int y, int channel) {
    return channel == 0 ? (static_cast<float>(x) + 0.5F) / 256 : (static_cast<float>(y) + 0.5F) / 128;
  });
  // The place in the image, as shares from its top left, that lies straight ahead of a camera.
  const auto seen = [&](const std::string& keys, const std::string& aim) {
    const auto shot = load_shot(folder, kRange + kSmall + "sky: {image: sky.exr, " + keys + "}",
                                camera_of({"position: [0, 0, 90000], " + aim}));
    return glm::dvec2(mean_color(render(*shot).front(), {159, 89}, {2, 2}));
  };
  const auto tangent = [](double degrees) { return std::tan(glm::radians(degrees)); };
  CHECK(glm::distance(seen("hfov: 60, heading: 100, pitch: 25", "heading: 100, pitch: 25"), {0.5, 0.5}) < 0.002);
  CHECK(glm::distance(seen("hfov: 60, heading: 100", "heading: 120"), {0.5 + 0.5 * tangent(20) / tangent(30), 0.5}) <
        0.002);
  CHECK(glm::distance(seen("hfov: 60, pitch: 25", "pitch: 35"), {0.5, 0.5 - tangent(10) / tangent(30)}) < 0.002);
  CHECK(glm::distance(seen("hfov: 240, heading: -30", "heading: 30, pitch: 30"), {0.75, 0.25}) < 0.002);
  CHECK(glm::distance(seen("heading: 90", "heading: 0, pitch: 45"), {0.25, 0.25}) < 0.002);
}

TEST_CASE("ink outlines a cone, is anti-aliased, and leaves its smooth face and the plain alone") {
  const Folder folder;
  write_dem(folder / "a.tif", 300, 20, [](double x, double y) { return std::max(0.0, 1500 - std::hypot(x, y)); });
  const Image frame =
      render(*load_shot(folder,
                        "terrain: {dem: a.tif}\nsky: none\noutput: {size: [640, 360], aovs: ink}\nstyle: {ink: "
                        "{opacity: 1, width: 0.006, taper: 0}}",
                        "projection: orthographic\nkeys: [{frame: 1, position: [0, -5000, 700], view_height: 2000}]"))
          .front();
  std::array<int, 3> on_off_partial{};
  for_each_cell({640, 260}, [&](int x, int y) {
    const float ink = value_at(frame, "ink.A", x, y);
    const double from_outline = std::abs(std::abs(x + 0.5 - 320) - (y + 0.5 - 36)) / std::sqrt(2.0);
    // Within ten samples of its tip, the cone is as sharp as a crest.
    if (ink > 0 && y > 72) ++on_off_partial.at(from_outline < 3.5 ? 0 : 1);
    on_off_partial[2] += ink > 0.1F && ink < 0.9F;
  });
  CHECK(on_off_partial[0] > 2 * 210 * 2);
  CHECK(on_off_partial[1] == 0);
  CHECK(on_off_partial[2] > 200);
}

TEST_CASE("the DEM's edge dissolves by default, and is sharp only when cut") {
  const Folder folder;
  write_dem(folder / "a.tif", 100, 30, [](double, double) { return 500; });
  const auto cover = [&](const std::string& edge) {
    const Image frame = render(*load_shot(folder, kSmall + "sky: none\nterrain: {dem: a.tif" + edge + "}",
                                          "projection: orthographic\nkeys: [{frame: 1, position: [1500, 0, 3000], "
                                          "pitch: -90, view_height: 1500}]"))
                            .front();
    glm::vec3 columns(0);
    for (int y = 0; y < 180; ++y)
      columns +=
          glm::vec3(value_at(frame, "A", 150, y), value_at(frame, "A", 240, y), value_at(frame, "A", 310, y)) / 180.0F;
    return columns;
  };
  const glm::vec3 dissolving = cover("");
  CHECK((dissolving.x > 0.99F && dissolving.y > 0.1F && dissolving.y < 0.9F && dissolving.z == 0));
  CHECK(cover(", edge: cut").y == 0);
  CHECK(cover(", edge: mirror").z > 0.99F);
}

}  // namespace pleinair::testing
