#include "core/frame_range.hpp"
#include "core/math.hpp"
#include "support/tarn.hpp"

namespace pleinair::testing {

namespace {

const std::string kGlass = "style.materials.water={ripples: 0, reflection: 1}";

glm::dvec2 pixel_of(const Shot& shot, glm::dvec3 point) {
  const glm::dvec2 size(shot.output().size);
  const glm::dvec3 seen = shot.camera().at(1).project(point);
  return size / 2.0 + glm::dvec2(seen.x, -seen.y) * size.y;
}

glm::dvec3 under_water(glm::dvec3 point) { return {point.x, point.y, 2 * Tarn::kLevel - point.z}; }

glm::vec3 color_at(const Shot& shot, glm::dvec3 point) {
  return mean_color(render(shot, {1}).front(), glm::ivec2(pixel_of(shot, point)) - 1, {3, 3});
}

}  // namespace

TEST_CASE("a peak's reflection lands where geometry says, also when the peak is out of the frame") {
  const auto [camera, peak_shows] = GENERATE(table<std::string, bool>({
      {"position: [0, -3200, 130], vfov: 50", true},
      {"position: [900, -3000, 700], heading: -5, pitch: -22, roll: 12, vfov: 36", false},
  }));
  INFO(camera);
  const Tarn tarn;
  const auto shot = tarn.shot({kGlass, "output.size=[480, 270]", "haze=none", "sun={azimuth: 180, elevation: 40}"},
                              camera_of({camera}));
  const Image image = render(*shot, {1}).front();
  const glm::dvec3 summit(0, 0, shot->terrain().height_at({0, 0}));
  // The island is warm, and the sky and the water are blue. Its tip is what reaches farthest down in the world.
  const glm::dvec2 down = pixel_of(*shot, under_water(summit)) - pixel_of(*shot, {0, 0, Tarn::kLevel});
  glm::dvec2 tip(0);
  for_each_cell(image.size(), [&](int x, int y) {
    const glm::dvec2 pixel(x + 0.5, y + 1);
    if (value_at(image, "R", x, y) > value_at(image, "B", x, y) && glm::dot(pixel - tip, down) > 0) tip = pixel;
  });
  CHECK((pixel_of(*shot, summit).y > 0) == peak_shows);
  CHECK(glm::distance(tip, pixel_of(*shot, under_water(summit))) < 0.02 * 270);
}

TEST_CASE("trees, clouds and the moon are mirrored") {
  const Tarn tarn;
  const auto cloudy = tarn.shot({kGlass,
                                 "sky.clouds={color: '#f00', shade_color: '#f00', placed: [{position: [-1500, 0, 700], "
                                 "width: 900, height: 400}]}"});
  const glm::vec3 cloud = color_at(*cloudy, under_water({-1500, 0, 820}));
  CHECK(cloud.r > 2 * cloud.b);

  const auto moonlit = tarn.shot({kGlass, "sun.elevation=-30", "moon={azimuth: 28, elevation: 10, size: 5}"});
  const glm::dvec3 eye = moonlit->camera().at(1).position;
  CHECK(color_at(*moonlit, eye + direction_from(28, -10)).r > 4 * color_at(*moonlit, eye + direction_from(-28, -10)).r);

  const auto crown_in = [&](const std::string& season) {
    return color_at(*tarn.shot({kGlass, "season=" + season,
                                "nature.placed=[{kind: cherry, position: {x: -1138, y: 0}, height: 14}]"},
                               camera_of({"position: [-1200, 0, 102], heading: 90, vfov: 50"})),
                    under_water({-1138, 0, 110}));
  };
  CHECK(crown_in("blossom").b > 2 * crown_in("summer").b);
}

TEST_CASE("deep water is darker, and ripples move only in a wind") {
  const Tarn tarn;
  const auto darkening_at = [&](double y) {
    const auto green = [&](const std::string& depth) {
      const auto down = tarn.shot({"haze=none", "style.materials.water={reflection: 0, depth: " + depth + "}"},
                                  camera_of({"position: [0, -1200, 500], pitch: -90"}));
      return color_at(*down, {0, y, Tarn::kLevel}).g;
    };
    return green("0.6") / green("0");
  };
  const float deep = darkening_at(-1300);
  CHECK(deep < 0.6);
  CHECK(deep < 0.9 * darkening_at(-1152));

  const std::vector<Image> still = render(*tarn.shot(), {1, 48});
  CHECK(still[0].rgba().cells() == still[1].rgba().cells());
  const auto windy = tarn.shot({"nature.wind.speed=12"});
  const std::vector<Image> blown = render(*windy, {1, 48});
  CHECK(jumped_percent(blown[0], blown[1]) > 0.2);
  CHECK(windy->picture_digest(1) != windy->picture_digest(48));
}

TEST_CASE("the land's strokes keep off the water") {
  const Tarn tarn;
  const auto litter = [&](const std::string& change) {
    const Image image = tarn.picture(
        {"haze=none", "style.materials.forest.amount=0",
         "style.materials.snow={heights: [-1, 10], slopes: [0, 90], color: '#f00', second_color: '#f00'}",
         "style.materials.water.reflection=0", change, "style.strokes.size=2"},
        "projection: orthographic\n" + camera_of({"position: [0, 0, 2000], pitch: -90, view_height: 3240"}));
    int red = 0;
    for_each_cell(image.size(), [&](int x, int y) {
      const bool offshore = glm::distance(glm::dvec2(x, y) + 0.5, glm::dvec2(96, 54)) * 30 > 1143 + 75;
      red += offshore && value_at(image, "R", x, y) > value_at(image, "B", x, y) ? 1 : 0;
    });
    return red;
  };
  // The underpainting alone blurs a little red past the shore.
  const int blurred = litter("style.layers=[]");
  CHECK(litter("style.materials.water.mirrors=world") <= blurred);
  CHECK(litter("style.materials.water.mirrors=sky") > blurred + 10);
}

TEST_CASE("every key of water changes the picture and its fingerprint") {
  std::vector<std::string> changes;
  for (const char* change :
       {"mirrors=sky", "ripples=2", "depth=0", "shoreline=0", "reflection=0.2", "color='#f00'", "second_color='#f00'"})
    changes.push_back(std::string("style.materials.water.") + change);
  Tarn().check_changes({}, changes, camera_of({"position: [0, -1500, 200], pitch: -15"}));
}

TEST_CASE("a frame with a mirror is the same alone, in any order and with the smallest cache", "[mirror-purity]") {
  const Tarn tarn;
  const std::string camera =
      "keys: [{frame: 1, position: [0, -3200, 130]}, {frame: 24, position: [0, -1200, 102], heading: 50}, "
      "{frame: 48, position: [-2000, 0, 900], heading: 90, pitch: -30}]";
  std::vector<std::string> keys = {"nature={wind: {speed: 6}}", "nature.trees={}", "sky.clouds.cover=0.4",
                                   "output.aovs=all"};
  render_files(*tarn.shot(keys, camera), {1, 24, 48}, tarn.folder / "forward/#.exr");
  keys.emplace_back("cache.cpu_memory=16MiB");
  render_files(*tarn.shot(keys, camera), {48, 24, 1}, tarn.folder / "backward/#.exr");
  for (const std::string name : {"/1.exr", "/24.exr", "/48.exr"})
    CHECK((contents(tarn.folder / ("forward" + name)) == contents(tarn.folder / ("backward" + name))));
}

TEST_CASE("nothing pops on a slow way toward a shore, or as ripples travel") {
  const Tarn tarn;
  const std::string toward =
      "interpolation: linear\nkeys: [{frame: 1, position: [0, -1400, 130], heading: 30, pitch: -5}, "
      "{frame: 16, position: [0, -1399.7, 130]}]";
  CHECK(worst_spike_in(render(*tarn.shot({"output.size=[480, 270]"}, toward))) <= 0.02);
  CHECK(worst_spike_in(render(*tarn.shot({"output.size=[480, 270]", "nature.wind.speed=1"}), frames_between(1, 12))) <=
        0.02);
}

TEST_CASE("a mirror is painted only while its water may be in the picture") {
  const Tarn tarn;
  CHECK(tarn.shot()->request(1).now.mirrors.size() == 1);
  CHECK(tarn.shot({}, camera_of({"position: [0, 0, 1500], pitch: 70"}))->request(1).now.mirrors.empty());
  CHECK(tarn.shot({"style.materials.water.reflection=0"})->request(1).now.mirrors.empty());
}

TEST_CASE("a camera under the ground or the water is warned of, and sees no slivers") {
  const std::string position = GENERATE("[0, -500, 300]", "[0, -2000, 80]");
  INFO(position);
  const Tarn tarn;
  const Image image = tarn.picture({"sky.clouds.cover=0.5"}, camera_of({"position: " + position + ", pitch: 20"}));
  const glm::vec3 mean = mean_color(image, {0, 0}, image.size());
  float farthest = 0;
  const Grid<glm::vec4> pixels = image.rgba();
  for (const glm::vec4& pixel : pixels.cells()) farthest = std::max(farthest, glm::distance(glm::vec3(pixel), mean));
  CHECK(farthest < 0.03);
  CHECK_MENTIONS(pleinair_in(tarn.folder, "render scene.yaml camera.yaml --device cpu -o a.png --size 32x18").err,
                 "under the ground or the water on frames 1");
}

TEST_CASE("a reflection is hazed, with masses as without") {
  const Tarn tarn;
  const auto mirrored_island = [&](const std::vector<std::string>& keys) {
    return mean_color(tarn.picture(keys), {86, 68}, {20, 10});
  };
  const glm::vec3 massed = mirrored_island({"haze.distance=3000"});
  const glm::vec3 plain = mirrored_island({"haze.distance=3000", "style.masses=none"});
  CHECK(glm::distance(massed, plain) < 0.1F * glm::distance(plain, mirrored_island({"haze=none"})));
}

}  // namespace pleinair::testing
