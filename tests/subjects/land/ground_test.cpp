#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// Pixels well inside the ground's outline whose alpha is under 0.99, and how many were looked at.
std::pair<int, int> holes_in(const Image& frame, const Shot& shot, int frame_number) {
  const Pose pose = shot.pose(frame_number);
  const glm::dvec2 half = shot.terrain().grid().extent_m() / 2.0;
  // Each ray is walked on the CPU, so that a hole cannot excuse itself.
  const auto meets_ground = [&](double x, double y) {
    const glm::dvec2 point = (glm::dvec2(x, y) - glm::dvec2(frame.size()) / 2.0) / static_cast<double>(frame.size().y);
    const glm::dvec3 ray = glm::normalize(pose.forward * pose.focal() + pose.right() * point.x - pose.up * point.y);
    for (int step = 0; step < 1300; ++step) {
      const glm::dvec3 at = pose.position + ray * std::pow(1.009, step);
      if (at.z < shot.terrain().shape().highest + 1 && glm::all(glm::lessThan(glm::abs(glm::dvec2(at)), half)) &&
          at.z < shot.terrain().height_at(glm::dvec2(at), 0)) {
        return true;
      }
    }
    return false;
  };
  constexpr int kCell = 12;
  Grid<char> ground(frame.size() / kCell + 1);
  for_each_cell(ground.size(),
                [&](int x, int y) { ground(x, y) = static_cast<char>(meets_ground(x * kCell, y * kCell)); });
  std::pair<int, int> counts;
  for_each_cell(frame.size(), [&](int x, int y) {
    bool inside = true;
    for_each_cell({4, 4},
                  [&](int i, int j) { inside = inside && ground.clamped(x / kCell + i - 1, y / kCell + j - 1) != 0; });
    counts.first += inside && value_at(frame, "A", x, y) < 0.99F;
    counts.second += inside;
  });
  return counts;
}

}  // namespace

TEST_CASE("strokes cover the ground at the camera's feet, also where a coarse DEM twists") {
  const Folder folder;
  write_dem(folder / "a.tif", 64, 90,
            [](double x, double y) { return 900 + 90 * std::sin(x / 70) * std::sin(y / 70); });
  const auto shot = load_shot(folder, R"(version: 2
terrain: {dem: a.tif}
nature: none
style: {underpainting: {tint: "#0000ff", tint_amount: 1}, materials: {rock: {amount: 0}, snow: {amount: 0}}}
output: {size: [160, 90]}
)",
                              camera_of({"position: {x: 3, y: 3, above_ground: 1.7}, pitch: -50",
                                         "position: {x: -3, y: 3, above_ground: 1.7}, pitch: -50"}));
  for (const Image& frame : render(*shot)) {
    const Grid<glm::vec4> pixels = frame.rgba();
    CHECK(std::ranges::count_if(pixels.cells(), [](glm::vec4 pixel) { return pixel.b > 0.8F; }) < 160 * 90 / 5);
  }
}

TEST_CASE("the ground has no holes: on cliffs, from 2 m, and from 50 km straight down") {
  const Folder folder;
  write_dem(folder / "a.tif", 400, 60, [](double x, double y) {
    return 300 * std::sin(x / 500) * std::cos(y / 700) + (y > 200 * std::sin(x / 300) ? 2500 : 400);
  });
  const auto shot = load_shot(folder, "terrain: {dem: a.tif}\nsky: none\noutput: {size: [640, 360]}",
                              camera_of({"position: [0, -2500, 1500], heading: 10, pitch: 0, vfov: 60",
                                         "position: [900, -330, 1500], heading: -50, pitch: -20",
                                         "position: {x: 3000, y: -6000, above_ground: 2}, heading: 200, pitch: -15",
                                         "position: {x: 3000, y: -6000, above_ground: 2}, pitch: -90",
                                         "position: [0, 0, 50000], pitch: -90, vfov: 35"}),
                              {"style.order=" + GENERATE(as<std::string>(), "scan", "layered")});
  int number = 0;
  for (const Image& frame : render(*shot)) {
    const auto [holes, looked_at] = holes_in(frame, *shot, ++number);
    INFO("view " << number);
    CHECK(holes == 0);
    CHECK(looked_at > 50'000);
  }
}

TEST_CASE("a red plain behind a green ridge shows no red, from any side and through any lens") {
  const Folder folder;
  // A crater: the camera is inside a green wall, with red all round beyond it.
  write_dem(folder / "a.tif", 300, 20,
            [](double x, double y) { return std::max(0.0, 500 - 1.2 * std::abs(std::hypot(x, y) - 1200)); });
  write_png(folder / "c.png", {300, 300}, [](int x, int y) {
    return std::hypot(x - 149.5, y - 149.5) * 20 > 1620 ? glm::vec4(1, 0, 0, 1) : glm::vec4(0, 0.7, 0, 1);
  });
  std::vector<std::string> keys;
  keys.reserve(31);
  for (int i = 0; i < 30; ++i) {
    keys.push_back(fmt::format("position: [{}, 0, {}], heading: {}, pitch: {}, hfov: {}", i % 3 * 300, 300 + i % 4 * 80,
                               i * 22.5, 15 - i % 5 * 22, i % 2 == 0 ? 110 : 50));
  }
  keys.emplace_back("position: [0, 0, 2500], heading: 0, pitch: -50");
  const auto shot = load_shot(
      folder, "terrain: {dem: a.tif, color: c.png}\nsky: none\nhaze: none\noutput: {size: [320, 180]}", camera_of(keys),
      {GENERATE(as<std::string>(), "style.order=scan", "style.order=layered", "style.preset=classic")});
  std::vector<std::ptrdiff_t> red;
  for (const Image& frame : render(*shot))
    red.push_back(
        std::ranges::count_if(frame.rgba().cells(), [](glm::vec4 pixel) { return pixel.r > pixel.g + 0.01F; }));
  CHECK(red.back() > 5000);  // from above, it does show
  red.pop_back();
  CHECK(red == std::vector<std::ptrdiff_t>(30, 0));
}

TEST_CASE("north is north: an off-centre peak lands where the camera maths puts it") {
  const Folder folder;
  const glm::dvec3 peak(1230, 2010, 1500);
  write_dem(folder / "a.tif", 301, 30,
            [&](double x, double y) { return std::max(0.0, peak.z - 1.5 * std::hypot(x - peak.x, y - peak.y)); });
  const glm::dvec3 eye(-500, -6000, 900);
  const auto shot = load_shot(
      folder, "terrain: {dem: a.tif}\nsky: none\nstyle: {layers: []}\noutput: {size: [640, 360], aovs: position}",
      camera_of(
          {"position: [-500, -6000, 900], heading: 0, pitch: 0, vfov: 40", "position: [0, 0, 12000], pitch: -90"}));
  const std::vector<Image> frames = render(*shot);
  const double pixels = 180 / std::tan(glm::radians(20.0));
  const auto highest_pixel = [](const Image& frame) {
    const std::vector<float>& heights = frame.plane("position.Z")->cells();
    const auto index = std::ranges::max_element(heights) - heights.begin();
    return glm::dvec2(glm::ivec2(index % 640, index / 640)) + 0.5;
  };
  const glm::dvec3 to_peak = peak - eye;
  CHECK(highest_pixel(frames[0]).x == Approx(320 + pixels * to_peak.x / to_peak.y).margin(2));
  CHECK(highest_pixel(frames[0]).y == Approx(180 - pixels * to_peak.z / to_peak.y).margin(5));
  CHECK(glm::distance(highest_pixel(frames[1]),
                      glm::dvec2(320, 180) + glm::dvec2(peak.x, -peak.y) * pixels / (12000 - peak.z)) < 2.5);
}

TEST_CASE("a wall out of sight casts a cool shadow") {
  const Folder folder;
  write_dem(folder / "a.tif", 400, 20, [](double x, double /*y*/) { return x < -2000 ? 1000 : 0; });
  const Image frame =
      render(
          *load_shot(
              folder,
              "terrain: {dem: a.tif}\nhaze: none\nsun: {azimuth: 270, elevation: 26.565}\noutput: {size: [320, 180]}\n"
              "style: {palette: {variation: 0}, light: {roughness: 0}}",
              "projection: orthographic\nkeys: [{frame: 1, position: [0, 0, 3000], pitch: -90, view_height: 900}]"))
          .front();
  const glm::vec3 shade = mean_color(frame, {0, 0}, {60, 180});
  const glm::vec3 light = mean_color(frame, {260, 0}, {60, 180});
  CHECK(light.g > 1.8F * shade.g);
  CHECK(light.r / light.b > 1.5F * shade.r / shade.b);
}

TEST_CASE("a shadow ends where the land's shape and the sun's elevation say") {
  const Folder folder;
  const double slope = GENERATE(0.5, 0.3);
  // How far from x = -2000 the shadow ends, over how far it should.
  const auto reach = [&](const std::function<double(double, double)>& land, double length) {
    write_dem(folder / "a.tif", 400, 20, land);
    const std::string scene = fmt::format(
        "terrain: {{dem: a.tif}}\nhaze: none\nsun: {{azimuth: 270, elevation: {}}}\noutput: {{size: [320, 180]}}\n"
        "style: {{palette: {{variation: 0}}, light: {{roughness: 0, softness: 0.5, grouping: 0}}}}",
        glm::degrees(std::atan(slope)));
    const std::string camera = fmt::format(
        "projection: orthographic\nkeys: [{{frame: 1, position: [{}, 0, 3000], pitch: -90, view_height: 450}}]",
        length - 2000);
    const Image frame = render(*load_shot(folder, scene, camera)).front();
    // A pixel is 2.5 m, and the shadow should end in the middle. Each column counts by how shaded it is.
    const float shade = mean_color(frame, {0, 0}, {10, 180}).g;
    const float light = mean_color(frame, {310, 0}, {10, 180}).g;
    REQUIRE(light > 1.2F * shade);
    const double shaded_columns = 320 * (light - mean_color(frame, {0, 0}, {320, 180}).g) / (light - shade);
    return 1 + 2.5 * (shaded_columns - 160) / length;
  };
  // The sun's ray is a tangent of this parabola.
  constexpr double kBend = 1000 / (1500.0 * 1500.0);
  const auto hill = [](double x, double /*y*/) { return std::max(0.0, 1000 - kBend * (x + 2000) * (x + 2000)); };
  CHECK(reach(hill, 1000 / slope + slope / (4 * kBend)) == Approx(1).epsilon(0.03));

  // Far ground is read at a coarser level, which rounds a cliff's edge off by up to a sixth of its distance.
  const double cliff = reach([](double x, double /*y*/) { return x < -2000 ? 1000 : 0; }, 1000 / slope);
  CHECK(cliff < 1);
  CHECK(cliff > 5.0 / 6);
}

}  // namespace pleinair::testing
