#include <numeric>
#include <set>

#include "support/glade.hpp"
#include "support/key_changes.hpp"
#include "support/model_files.hpp"
#include "support/pixels.hpp"
#include "support/tarn.hpp"

namespace pleinair::testing {

namespace {

const std::string kCottage = repository_file("configs/models/cottage.obj");

/// Models in empty space.
std::unique_ptr<Shot> props(const Folder& folder, const std::string& models, const std::string& camera,
                            const std::vector<std::string>& keys = {}) {
  return load_shot(folder,
                   "version: 2\nsky: none\nhaze: none\nsun: {azimuth: 200, elevation: 30}\n"
                   "output: {size: [192, 108], exr_compression: none}\nmodels: " +
                       models,
                   camera, keys);
}

/// The glade's meadow, bare, with a box of 8 m by 6 m that is 5 m high.
std::vector<std::string> with_box(const Glade& glade, const std::string& keys, std::vector<std::string> others = {}) {
  const std::string file = glade.folder.write("box.obj", box_obj({8, 5, 6}));
  others.insert(others.begin(), {"nature=none", "haze=none", "sun={azimuth: 270, elevation: 30}",
                                 "output={size: [192, 108], exr_compression: none}",
                                 fmt::format("models=[{{file: {}, position: {{x: 0, y: -100}}, {}}}]", file, keys)});
  return others;
}

const std::string kOverBox = "keys: [{frame: 1, position: [9, -126, 519], look_at: [2, -100, 501]}, {frame: 9}]";

}  // namespace

TEST_CASE("a box has its depth, position and normals, and its shadow ends where geometry says") {
  const Glade glade;
  const auto shot = glade.shot(
      with_box(glade, "heading: 0", {"output.size=[384, 216]", "output.aovs=[depth, position, normal]"}), kOverBox);
  const Image image = render(*shot, {1}).front();
  for (const auto& [point, normal] : {std::pair<glm::dvec3, glm::vec3>{{-1, -103, 502}, {0, -1, 0}},
                                      {{4, -100, 503}, {1, 0, 0}},
                                      {{1, -99, 505}, {0, 0, 1}}}) {
    const glm::ivec2 at = pixel_at(*shot, point);
    CHECK(value_at(image, "Z", at.x, at.y) == Approx(shot->camera().at(1).project(point).z).margin(0.3));
    CHECK(glm::distance(glm::dvec3(vector_at(image, "position", at.x, at.y)), point) < 0.35);
    CHECK(glm::dot(vector_at(image, "normal", at.x, at.y), normal) > 0.999);
  }
  const Image bare =
      render(*glade.shot(with_box(glade, "scale: 0", {"output.size=[384, 216]"}), kOverBox), {1}).front();
  const auto light_at = [&](double x, double y) {
    const glm::ivec2 corner = pixel_at(*shot, {x, y, Glade::kElevation}) - 1;
    return mean_color(image, corner, {3, 3}).g / mean_color(bare, corner, {3, 3}).g;
  };
  const double end = 4 + 5 * std::sqrt(3.0);
  CHECK(light_at(end - 0.7, -100) < 0.65);
  CHECK(light_at(end + 0.7, -100) > 0.9);
  CHECK(light_at(8, -102.3) < 0.65);
  CHECK(light_at(8, -103.8) > 0.9);
  const auto hidden = [&](glm::dvec3 point) {
    return std::ranges::any_of(shot->subjects(),
                               [&](const auto& subject) { return subject->hides(point, shot->camera().at(1), 1); });
  };
  CHECK(hidden({-1, -96, 501}));
  CHECK_FALSE(hidden({-1, -104, 501}));
}

TEST_CASE("a holdout is a hole in the picture, and it and a shadow-caster shade the ground as a painted one does") {
  const Glade glade;
  const auto shot = glade.shot(with_box(glade, "role: paint"), kOverBox);
  const Image painted = render(*shot, {1}).front();
  const Image hole = glade.picture(with_box(glade, "role: holdout"), kOverBox);
  const Image unseen = glade.picture(with_box(glade, "role: shadow", {"output.aovs=[position]"}), kOverBox);
  const glm::ivec2 wall = pixel_at(*shot, {-1, -103, 502});
  const glm::ivec2 shadow = pixel_at(*shot, {9, -100, 500});
  CHECK(hole.rgba()(wall.x, wall.y) == glm::vec4(0));
  CHECK(painted.rgba()(wall.x, wall.y).a == 1);
  CHECK(vector_at(unseen, "position", wall.x, wall.y).z == Approx(Glade::kElevation).margin(0.3));
  for (const Image* other : {&hole, &unseen})
    CHECK(glm::distance(other->rgba()(shadow.x, shadow.y), painted.rgba()(shadow.x, shadow.y)) < 0.002);
}

TEST_CASE("a model stands on a slope with no corner in the air, leans with it if asked, and clears its floor") {
  const Folder folder;
  write_dem(folder / "a.tif", 64, 30, [](double x, double) { return 800 + 0.2 * x; });
  static_cast<void>(folder.write("box.obj", box_obj({8, 5, 6})));
  const auto shot = load_shot(folder,
                              "version: 2\nterrain: {dem: a.tif}\nmodels: [{file: box.obj, position: {x: 0, y: 0}}, "
                              "{file: box.obj, position: {x: 0, y: 0}, tilt: 1, heading: 90, height: 10}]");
  const Scenery& scenery = shot->scenery();
  const glm::dmat4x3 upright = scenery.transforms(scenery.items().at(0), 1).at(0);
  CHECK((upright * glm::dvec4(-4, 3, 0, 1)).z == Approx(799.2).margin(0.01));
  const glm::dmat4x3 leaning = scenery.transforms(scenery.items().at(1), 1).at(0);
  for (const glm::dvec2 corner : {glm::dvec2(-4, -3), {4, -3}, {4, 3}}) {
    const glm::dvec3 foot = leaning * glm::dvec4(corner, 0, 1);
    CHECK(foot.z == Approx(800 + 0.2 * foot.x).margin(0.01));
  }
  CHECK((leaning * glm::dvec4(4, 0, 0, 1)).y == Approx(-8).margin(0.01));

  // From above, nothing stands over a low slab in the woods.
  const Glade glade;
  const Image image = glade.picture(
      {"models=[{file: " + glade.folder.write("slab.obj", box_obj({24, 0.1, 16})) + ", position: {x: 0, y: 200}}]",
       "nature.trees.density=4", "nature.keep_clear.cameras=none", "output={size: [48, 32], aovs: [depth]}"},
      "projection: orthographic\n" + camera_of({"position: [0, 200, 600], pitch: -90, view_height: 14"}));
  CHECK(std::ranges::min(image.plane("Z")->cells()) == Approx(99.9).margin(0.02));
}

TEST_CASE("on stripes, feature strokes run along them") {
  const Folder folder;
  const std::string wall = write_textured_wall(folder);
  for (const glm::ivec2 across : {glm::ivec2(1, 0), {0, 1}, {1, 1}}) {
    INFO(across.x << " " << across.y);
    write_png(folder / "a.png", {128, 128}, [&](int x, int y) {
      return glm::vec4(1, glm::vec2(1, 1) * static_cast<float>((x * across.x + y * across.y) / 32 % 2), 1);
    });
    // The stripes are alike in red, so all of its changes are the black strokes'.
    const Image image =
        render(*props(folder, "[{file: " + wall + ", position: [0, 0, 0]}]", camera_of({"position: [0, -3, 0]"}),
                      {"output.size=[256, 256]", "style.preset=gouache", "style.models.weathering=0",
                       "style.models={size: 0.03, edge: {opacity: 0}, filling: {opacity: 0}, feature: {length: 3, "
                       "width: 0.3, color: '#000'}}"}))
            .front();
    const glm::vec2 way = glm::normalize(glm::vec2(across));
    glm::vec2 slopes(0);
    for_each_cell({200, 200}, [&](int x, int y) {
      const auto red = [&](int right, int down) { return value_at(image, "R", x + 28 + right, y + 28 + down); };
      const glm::vec2 slope(red(1, 0) - red(-1, 0), red(0, 1) - red(0, -1));
      slopes += glm::abs(glm::vec2(glm::dot(slope, way), slope.x * way.y - slope.y * way.x));
    });
    CHECK(slopes.x > 2.5 * slopes.y);
    CHECK(slopes.x > 300);
  }
}

TEST_CASE("strokes are as dense on the picture over a 100-fold change of distance and 80 degrees of tilt") {
  const Folder folder;
  const std::string wall = folder.write("wall.obj", "v -5 -5 0\nv 5 -5 0\nv 5 5 0\nv -5 5 0\nf 1 2 3 4\n");
  std::vector<double> densities;
  for (const double metres : {0.4, 2.0, 9.0, 40.0}) {
    for (const double tilt : {0, 50, 80}) {
      const auto shot =
          props(folder, fmt::format("[{{file: {}, position: [0, 0, 0], heading: {}}}]", wall, tilt),
                camera_of({fmt::format("position: [0, {}, 0]", -metres)}), {"style.models.edge.opacity=0"});
      const std::vector<float> alpha = render(*shot).front().plane("A")->cells();
      const double area = std::accumulate(alpha.begin(), alpha.end(), 0.0) / (108 * 108);
      densities.push_back(render_request(*shot, shot->request(1)).counts.at("strokes") / area);
      UNSCOPED_INFO(metres << " m, " << tilt << " degrees: " << densities.back());
    }
  }
  CHECK(std::ranges::max(densities) < 2 * std::ranges::min(densities));
}

TEST_CASE("the motion AOV follows a keyed model and its own animation", "[model-purity]") {
  const Folder folder;
  const std::string camera = "keys: [{frame: 1, position: [0, -14, 2]}, {frame: 30}]";
  const auto sliding = props(
      folder,
      "[{file: " + folder.write("box.obj", box_obj({4, 4, 2})) + ", position: {x: " + keyed(0, 5.8, 30) + ", y: 0}}]",
      camera, {"output.aovs=[motion]"});
  const Image slid = render(*sliding, {2}).front();
  const glm::ivec2 at = pixel_at(*sliding, {0.2, -1, 2}, 2);
  const double pixels = 108 * 0.2 / sliding->camera().at(2).span_at(13);
  for_each_cell({20, 20}, [&](int x, int y) {
    REQUIRE(value_at(slid, "forward.u", at.x + x - 10, at.y + y - 10) == Approx(pixels).margin(0.01));
  });

  const std::string fox = real_model("fox/Fox.gltf");
  if (fox.empty()) return;
  const auto walking = [&] {
    return props(folder, "[{file: " + fox + ", position: [0, 0, 0], heading: 90, height: 5, animation: {clip: Run}}]",
                 camera, {"output.aovs=all"});
  };
  render_files(*walking(), {1, 7, 8}, folder / "forward/#.exr");
  render_files(*walking(), {8, 7}, folder / "backward/#.exr");
  for (const std::string name : {"/7.exr", "/8.exr"})
    CHECK((contents(folder / ("forward" + name)) == contents(folder / ("backward" + name))));
  CHECK(walking()->picture_digest(7) != walking()->picture_digest(8));
  // Where it is going, there is fox on the next frame.
  const std::vector<Image> frames = render(*walking(), {7, 8});
  glm::ivec2 strays(0);
  for_each_cell(frames[0].size(), [&](int x, int y) {
    if (value_at(frames[0], "A", x, y) < 1) return;
    const glm::ivec2 moved(x + 0.5F + value_at(frames[0], "forward.u", x, y),
                           y + 0.5F - value_at(frames[0], "forward.v", x, y));
    strays += glm::ivec2(value_at(frames[1], "A", moved.x, moved.y) < 0.1F, value_at(frames[1], "A", x, y) < 0.1F);
  });
  CHECK(10 * strays.x < strays.y);
}

TEST_CASE("an orbit and a dolly are pure, and do not pop") {
  const bool orbits = GENERATE(true, false);
  INFO(orbits);
  const Folder folder;
  std::vector<std::string> keys;
  for (int i = 0; i < 14; ++i) {
    // Through the heading at which the gable comes into sight. It is rolled, since an edge that lies exactly along
    // the pixels crosses a whole row of samples at once.
    const double turn = orbits ? glm::asin(0.25) + 1e-4 * (i - 7) : 0.6, metres = orbits ? 16 : 11 - 0.001 * i;
    keys.push_back(fmt::format("position: [{}, {}, 3], look_at: [0, 0, 3], roll: 7", metres * std::sin(turn),
                               -metres * std::cos(turn)));
  }
  const auto shot = [&] {
    return props(folder, "[{file: " + kCottage + ", position: [0, 0, 0]}]", camera_of(keys),
                 {"output.size=[480, 270]", "style.ink.opacity=1"});
  };
  const std::vector<Image> frames = render(*shot());
  CHECK(worst_spike_in(frames) <= 0.02);
  CHECK((render(*shot(), {9}).front().rgba().cells() == frames[8].rgba().cells()));
}

TEST_CASE("the season's snow lies on a model's top, and not on its walls") {
  const Glade glade;
  static_cast<void>(glade.folder.write("a.mtl", "newmtl a\nKd 1 0 0\n"));
  const std::string red = glade.folder.write("red.obj", "mtllib a.mtl\nusemtl a\n" + box_obj({8, 5, 6}));
  const auto shot = glade.shot(with_box(glade, "heading: 0", {"season=snow", "models.0.file=" + red}), kOverBox);
  const Image image = render(*shot, {1}).front();
  const glm::vec3 top = mean_color(image, pixel_at(*shot, {0, -100, 505}) - 1, {3, 3});
  const glm::vec3 wall = mean_color(image, pixel_at(*shot, {0, -103, 502.5}) - 1, {3, 3});
  CHECK(top.b > 0.6 * top.r);
  CHECK(wall.b < 0.6 * wall.r);
}

TEST_CASE("a model is mirrored in water") {
  const Tarn tarn;
  static_cast<void>(tarn.folder.write("a.mtl", "newmtl a\nKd 1 0 0\n"));
  const std::string box = tarn.folder.write("box.obj", "mtllib a.mtl\nusemtl a\n" + box_obj({20, 20, 20}));
  const auto shot = tarn.shot({"models=[{file: " + box + ", position: {x: 0, y: -3000}}]", "sun.azimuth=180"},
                              camera_of({"position: [0, -3120, 106]"}));
  const glm::vec3 seen = mean_color(render(*shot).front(), pixel_at(*shot, {0, -3010, Tarn::kLevel - 10}) - 1, {3, 3});
  CHECK(seen.r > 2 * seen.g);
}

TEST_CASE("every key of a model and of its strokes changes the picture and its fingerprint, and so does its texture") {
  const Folder folder;
  const std::string camera = camera_of({"position: [6, -13, 3], look_at: [0, 0, 3]"});
  const auto shot = [&](const std::vector<std::string>& keys) {
    return props(folder, "[{file: " + kCottage + ", position: [0, 0, 0]}]", camera, keys);
  };
  const std::vector<std::string> base = {"style.models.size=0.04"};
  std::vector<std::string> changes = changes_of_keys(spec_of("scene").at("keys").at("style").at("keys").at("models"),
                                                     shot(base)->scene()["style"]["models"].node(), "style.models.");
  REQUIRE(changes.size() >= 18);
  for (const std::string key : {"heading=5", "scale=0.9", "height=5", "up=z", "stroke_size=2", "brushes=[dot]",
                                "position=[1, 0, 0]", "copies=[{position: [-6, 9, 0], heading: 4, scale: 2}]"})
    changes.push_back("models.0." + key);
  changes.push_back("models.0.copies=" + folder.write("a.csv", "Name, X ,y,heading\r\nmill,-6,9,4\r\n\r\n"));
  check_each_shows(shot, base, changes);

  const std::string wall = write_textured_wall(folder);
  std::set<std::string> fingerprints;
  for (const float grey : {0.2F, 0.8F}) {
    write_png(folder / "a.png", {4, 4}, [&](int, int) { return glm::vec4(grey, grey, grey, 1); });
    fingerprints.insert(shot({"models.0.file=" + wall})->picture_digest(1));
  }
  CHECK(fingerprints.size() == 2);
}

TEST_CASE("a fault in a model's keys or its points names the place and the cure") {
  const Folder folder;
  const auto load = [&](const std::string& keys, const std::string& file = kCottage) {
    return props(folder, "[{file: " + file + ", name: mill, " + keys + "}]", camera_of({"position: [0, -9, 0]"}));
  };
  CHECK_THROWS_WITH(load("heading: 1"), Catch::Contains("scene.yaml:6") && Catch::Contains("'mill' has no place"));
  CHECK_THROWS_WITH(load("position: [0, 0, 0], animation: {}"), Catch::Contains("no animation"));
  CHECK_THROWS_WITH(load("copies: " + folder.write("a.csv", "1,2\n")),
                    Catch::Contains("a.csv:1") && Catch::Contains("x and y"));
  CHECK_THROWS_WITH(load("copies: " + folder.write("a.csv", "x,y\n1,2\n3,nan\n")),
                    Catch::Contains("a.csv:3") && Catch::Contains("'nan'"));
  const CapturedLog log;
  load("position: [0, 0, 0]", folder.write("box.obj", box_obj({800, 500, 600})));
  CHECK_MENTIONS(log.text, "'mill' is 800 m across, so its file may be in other units; give its `height`");
}

}  // namespace pleinair::testing
