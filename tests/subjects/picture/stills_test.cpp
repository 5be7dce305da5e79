#include "compare/difference.hpp"
#include "subjects/picture/oil_filter.hpp"
#include "subjects/picture/passes.hpp"
#include "support/footage.hpp"

namespace pleinair::testing {

namespace {

std::string write_still(const Folder& folder, const std::function<glm::vec4(glm::dvec2)>& color,
                        glm::ivec2 size = {320, 180}) {
  write_footage(folder, "still", size, 1, [&](glm::dvec2 at, int) { return color(at); });
  return folder / "still.1.png";
}

std::string write_view(const Folder& folder, glm::ivec2 size = {320, 180}) {
  return write_still(folder, [](glm::dvec2 at) { return made_up_view(at); }, size);
}

std::vector<glsl::PictureMark> marks_of(const Shot& shot) {
  FrameRequest request = shot.request(1);
  return plan_in<PicturePlan>(request).marks;
}

}  // namespace

TEST_CASE("strokes run along a picture's forms, and small ones lie only where there is detail") {
  const Folder folder;
  const auto shot = repainting_of(write_still(folder, [](glm::dvec2 at) {
    const double rings = at.x < 0 ? 0.5 + 0.3 * std::sin(150 * glm::distance(at, {-0.45, 0})) : 0.5;
    return glm::vec4(glm::vec3(static_cast<float>(rings)), 1);
  }));
  std::map<bool, int> small_by_side;
  double across = 0;
  for (const glsl::PictureMark& mark : marks_of(*shot)) {
    if (mark.layer < 2 || std::abs(mark.center.x) < 0.1F) continue;
    ++small_by_side[mark.center.x < 0];
    across += std::abs(glm::dot(mark.direction, glm::normalize(mark.center - glm::vec2(-0.45F, 0))));
  }
  CHECK(small_by_side[true] > 2000);
  CHECK(small_by_side[false] == 0);
  CHECK(across / small_by_side[true] < std::sin(glm::radians(10.0)));
}

TEST_CASE("no stroke is dragged across a strong edge") {
  const auto preset = GENERATE(as<std::string>(), "oil", "gouache", "impressionist", "classic");
  const Folder folder;
  const auto inside = [](glm::dvec2 at) {
    return std::max(0.2 - glm::distance(at, {-0.4, 0}), 0.3 - std::abs(at.x - 0.4 + 0.3 * at.y) - std::abs(at.y) / 2);
  };
  const auto file = write_still(
      folder, [&](glm::dvec2 at) { return inside(at) > 0 ? glm::vec4(0.9, 0.8, 0.2, 1) : glm::vec4(0.1, 0.1, 0.4, 1); },
      {640, 360});
  const Image painted = render(*repainting_of(file, {"style.preset=" + preset})).front();
  int dragged = 0;
  for_each_cell(painted.size(), [&](int x, int y) {
    const double depth = inside((glm::dvec2(x, y) - glm::dvec2(319.5, 179.5)) / 360.0);
    if (std::abs(depth) > 0.008 && (value_at(painted, "R", x, y) > 0.2) != (depth > 0)) ++dragged;
  });
  INFO(preset);
  CHECK(dragged == 0);
}

TEST_CASE("a mask asks for more detail and for less") {
  const Folder folder;
  const std::string file = write_view(folder);
  const auto small_marks = [&](float grey) {
    write_png(folder / "mask.png", {7, 5}, [&](int x, int) { return glm::vec4(glm::vec3(x < 4 ? grey : 0.5F), 1); });
    const auto marks = marks_of(*repainting_of(file, {"picture.mask=" + folder / "mask.png"}));
    return std::pair(
        std::ranges::count_if(marks, [](const auto& mark) { return mark.layer > 1 && mark.center.x < -0.2; }),
        std::ranges::count_if(marks, [](const auto& mark) { return mark.layer > 1 && mark.center.x > 0.7; }));
  };
  const auto usual = small_marks(0.5);
  CHECK(small_marks(1).first > 2 * usual.first);
  CHECK(small_marks(0).first < usual.first / 2);
  CHECK(static_cast<double>(small_marks(1).second) == Approx(usual.second).epsilon(0.05));
}

TEST_CASE("a pen does not draw the mask") {
  const Folder folder;
  const std::string file = write_still(folder, [](glm::dvec2) { return glm::vec4(0.8, 0.8, 0.8, 1); });
  write_png(folder / "mask.png", {2, 2}, [](int, int) { return glm::vec4(1); });
  CHECK(jumped_percent(
            render(*repainting_of(file, {"style.preset=ink"})).front(),
            render(*repainting_of(file, {"style.preset=ink", "picture.mask=" + folder / "mask.png"})).front()) == 0);
}

TEST_CASE("an element keeps its alpha, with a brushed edge, and its light past white", "[picture-alpha]") {
  const auto preset = GENERATE(as<std::string>(), "oil", "watercolor");
  const Folder folder;
  const glm::ivec2 size(480, 270);
  const auto radius = [](int x, int y) { return std::hypot(x - 119.5, y - 134.5); };
  write_exr(folder / "element.exr", size, {"R", "G", "B", "A"}, [&](int x, int y, int channel) {
    const glm::vec4 smoke =
        std::abs(x - 360) < 70 ? (y < 135 ? glm::vec4(0.1, 0.1, 0.1, 0.4) : glm::vec4(0.5, 0.2, 0.1, 0)) : glm::vec4(0);
    return (radius(x, y) < 80 ? glm::vec4(50, 50, 50, 1) : smoke)[channel];
  });
  const Image painted =
      render(*repainting_of(folder / "element.exr", {"style.preset=" + preset, "output.aovs=[paint_normal]"})).front();
  int brushed = 0;
  float steepest = 0;
  for_each_cell({270, 270}, [&](int x, int y) {
    const float alpha = value_at(painted, "A", x, y);
    if (radius(x, y) > 85) REQUIRE(alpha + value_at(painted, "R", x, y) < 0.004);
    if (radius(x, y) < 75) REQUIRE(alpha > 0.996);
    if (std::abs(radius(x, y) - 80) > 0.7 && (alpha > 0.5) != (radius(x, y) < 80)) ++brushed;
    steepest = std::max(steepest, std::abs(value_at(painted, "paint_normal.X", x, y)));
  });
  CHECK(brushed > 10);
  CHECK(steepest > 0.1);
  CHECK(mean_color(painted, {90, 105}, {60, 60}).g == Approx(50).epsilon(0.2));
  CHECK(value_at(painted, "A", 360, 60) == Approx(0.4).margin(0.01));
  CHECK(value_at(painted, "A", 360, 210) == 0);
  CHECK(mean_color(painted, {330, 180}, {60, 60}).r == Approx(0.5).epsilon(0.2));
}

TEST_CASE("with no strokes, the ground is the original or blank canvas") {
  const Folder folder;
  const std::string file = write_view(folder);
  const auto over = [&](const std::string& ground) {
    return render(*repainting_of(file, {"style.picture.layers=[]", "style.picture.over=" + ground})).front();
  };
  CHECK(compare_images(read_frame(file), over("original"), {}).max_error < 0.003);
  CHECK(mean_color(over("canvas"), {0, 0}, {320, 180}).r == Approx(0.88).margin(0.01));
}

TEST_CASE("the oil filter takes the commonest tone, so it drops specks and keeps edges") {
  Tones tones{Grid<glm::vec4>({40, 20}), 2};
  for_each_cell({40, 20}, [&](int x, int y) { tones.grid(x, y) = glm::vec4(glm::vec3(x < 20 ? 0.2F : 0.8F), 1); });
  const Tones clean = tones;
  tones.grid(5, 5) = tones.grid(6, 5) = tones.grid(30, 12) = glm::vec4(0.5F, 0.5F, 0.5F, 1);
  const Tones filtered = oil_filtered(tones, 3, 16);
  for_each_cell({40, 20},
                [&](int x, int y) { REQUIRE(filtered.grid(x, y).r == Approx(clean.grid(x, y).r).margin(0.02)); });
}

TEST_CASE("a limited palette leaves few colours") {
  const Folder folder;
  const auto distinct = [&](std::vector<std::string> assignments) {
    assignments.emplace_back("style.picture.layers=[]");
    const Grid<glm::vec4> pixels = render(*repainting_of(write_view(folder), assignments)).front().rgba();
    std::map<int, int> counts;
    for (const glm::vec4& pixel : pixels.cells())
      ++counts[static_cast<int>(glm::dot(glm::floor(glm::sqrt(pixel) * 32.0F), glm::vec4(1, 64, 4096, 0)))];
    return std::ranges::count_if(counts, [](const auto& entry) { return entry.second > 200; });
  };
  CHECK(distinct({"style.picture.colors=3", "style.palette.pigment_amount=1"}) * 2 < distinct({}));
}

TEST_CASE("each key of a repainting changes the picture and its fingerprint") {
  const Folder folder;
  const std::string file = write_view(folder, {160, 90});
  write_png(folder / "mask.png", {2, 2}, [](int, int) { return glm::vec4(1); });
  const auto shot_with = [&](const std::vector<std::string>& assignments) { return repainting_of(file, assignments); };
  check_each_shows(shot_with, {"style.ink.opacity=1", "style.ink.width=0.01"},
                   {"style.picture.over=canvas",
                    "style.picture.simplicity=1",
                    "style.picture.detail=3",
                    "style.picture.edge=2",
                    "style.picture.variety=3",
                    "style.picture.lift=1",
                    "style.picture.finest=0.02",
                    "style.picture.colors=2",
                    "style.brushes=[dot]",
                    "style.picture.layers=[{spacing: 0.05}]",
                    "style.layers.0.spacing=0.1",
                    "style.seed=3",
                    "style.boil.amount=1",
                    "style.strokes.direction=fixed",
                    "style.strokes.angle=50",
                    "style.strokes.size=2",
                    "style.strokes.curve=0",
                    "style.ink.taper=0",
                    "style.ink.broken=0.7",
                    "style.ink.ridges=0",
                    "style.ink.silhouettes=0.2",
                    "picture.color_space=linear",
                    "picture.mask=" + folder / "mask.png"});
  check_each_shows(shot_with, {"style.picture.over=oil", "style.picture.layers=[]"},
                   {"style.picture.oil.radius=2", "style.picture.oil.passes=3", "style.picture.oil.tones=4"});
}

TEST_CASE("a picture of any shape is painted, at its own size or at another") {
  const auto size = GENERATE(glm::ivec2(1, 1), glm::ivec2(3, 200), glm::ivec2(40, 7));
  const Folder folder;
  const std::string files =
      write_footage(folder, "in", size, 2, [](glm::dvec2 at, int frame) { return made_up_view(at + 0.1 * frame); });
  CHECK(render(*repainting_of(files, {"style.preset=ink"})).back().size() == size);
  CHECK(value_at(render(*repainting_of(files, {"output.size=[32, 18]"})).back(), "A", 31, 17) == 1);
}

TEST_CASE("a drawing that asks for it is painted in its scene's style, where it stood") {
  const Folder folder;
  write_footage(folder, "figure", {120, 160}, 2, [](glm::dvec2 at, int frame) {
    return glm::length(at) < 0.3 ? glm::vec4(0.8, 0.2 * frame, 0.1, 1) : glm::vec4(0);
  });
  const auto shot_with = [&](const std::vector<std::string>& assignments) {
    return load_shot(folder, R"(version: 2
sky: none
haze: none
drawings: [{file: figure.#.png, position: [0, 10, -3], height: 6}]
output: {size: [240, 135], exr_compression: none})",
                     "keys: [{frame: 1, position: [0, 0, 0], heading: 0, pitch: 0}, {frame: 3, position: [1, 0, 0]}]",
                     assignments);
  };
  const std::vector<Image> plain = render(*shot_with({}));
  const auto shot = shot_with({"drawings.0.repaint=true"});
  const std::vector<Image> painted = render(*shot);
  CHECK(render(*shot, {3}).front().rgba().cells() == painted[2].rgba().cells());
  for (std::size_t i = 0; i < 3; ++i) {
    CHECK(jumped_percent(plain[i], painted[i]) > 1);
    CHECK(mean_color(painted[i], {0, 0}, {240, 135}).g ==
          Approx(mean_color(plain[i], {0, 0}, {240, 135}).g).epsilon(0.15));
  }
  check_each_shows(shot_with, {"drawings.0.repaint=true"},
                   {"drawings.0.repaint_size=4", "style.preset=pointillist", "style.picture.over=canvas"});
}

}  // namespace pleinair::testing
