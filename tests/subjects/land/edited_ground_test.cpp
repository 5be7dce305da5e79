#include "support/glade.hpp"
#include "support/model_files.hpp"
#include "support/pixels.hpp"

namespace pleinair::testing {

namespace {

/// The glade's middle is the corner of blocks on every level.
const std::string kWorks = R"(terrain.edits=[
  {type: crater, center: {x: 0, y: 0}, radius: 60, depth: {keys: [{frame: 1, value: 15}, {frame: 9, value: 25}]}},
  {type: channel, path: [{x: -400, y: -60}, {x: 0, y: -110}, {x: 300, y: 400}], width: 30, depth: 6},
  {type: raise, area: [{x: -200, y: 50}, {x: -90, y: 40}, {x: -120, y: 200}], height: 9, falloff: 30, color: "#c08040"},
  {type: wave, center: {x: 100, y: -100}, wavelength: 150, amplitude: 3, speed: 40, radius: 500}])";
const std::string kOverWorks =
    "keys: [{frame: 1, position: [20, -260, 640], look_at: [0, -30, 500], vfov: 40}, {frame: 9}]";

std::vector<std::string> on_bare_land(const std::string& edits, std::vector<std::string> others = {}) {
  others.insert(others.begin(), {"nature=none", "sky=none", "haze=none", edits});
  return others;
}

}  // namespace

TEST_CASE("the GPU's ground has the CPU's heights, no cracks, and the motion of its edits") {
  const Glade glade;
  write_dem(glade.folder / "tilted.tif", 128, 16, [](double x, double) { return Glade::kElevation + 0.1 * x; });
  const std::string morph = "terrain.edits=[{type: morph, dem: " + glade.folder / "tilted.tif" +
                            ", amount: {keys: [{frame: 1, value: 0}, {frame: 9, value: 1}]}}]";
  const std::string edits = GENERATE(true, false) ? kWorks : morph;
  const auto shot = glade.shot(on_bare_land(edits, {"output.aovs=[position, motion]", "style.layers=[]"}), kOverWorks);
  const Image image = render(*shot, {4, 5}).back();
  const Terrain& terrain = shot->terrain();
  glm::dvec3 errors(0);
  double fastest = 0;
  float thinnest = 1;
  for_each_cell(image.size(), [&](int x, int y) {
    const glm::dvec3 point = vector_at(image, "position", x, y);
    const double off = std::abs(point.z - terrain.at(5)->height_at(point));
    const glm::dvec3 next = point + glm::dvec3(0, 0, terrain.at(6)->height_at(point) - terrain.at(5)->height_at(point));
    const double moved = (shot->pose(5).project(next).y - shot->pose(5).project(point).y) * image.size().y;
    errors = {errors.x + off / (image.size().x * image.size().y), std::max(errors.y, off),
              std::max(errors.z, std::abs(moved - value_at(image, "forward.v", x, y)))};
    fastest = std::max(fastest, std::abs(moved));
    thinnest = std::min(thinnest, value_at(image, "A", x, y));
  });
  // The mesh's cells are 1 to 4 m wide here, and cut across the channel's banks, which are 6 m high.
  CHECK(errors.x < 0.05);
  CHECK(errors.y < 2);
  CHECK(fastest > 0.5);
  CHECK(errors.z < 0.1 * fastest);
  CHECK(thinnest == 1);
}

TEST_CASE("a frame of moving ground is the same alone, and one before its edits is that of no edits") {
  const Glade glade;
  const std::string camera =
      "keys: [{frame: 1, position: [20, -260, 640], look_at: [0, -30, 500]}, {frame: 9, position: [200, -160, 560]}]";
  const auto shot = [&] { return glade.shot({kWorks, "output.aovs=all", "output.size=[160, 90]"}, camera); };
  render_files(*shot(), {1, 9, 3, 4, 5}, glade.folder / "all/#.exr");
  render_files(*shot(), {5}, glade.folder / "alone/#.exr");
  CHECK((contents(glade.folder / "all/5.exr") == contents(glade.folder / "alone/5.exr")));

  const auto waiting = glade.shot(
      {"terrain.edits=[{type: wave, center: {x: 0, y: 0}, start: 3, speed: 900}, {type: channel, path: [[0, -200, 0], "
       "[0, 90, 0]], width: 20, material: water, progress: {keys: [{frame: 3, value: 0}, {frame: 6, value: 1}]}}]",
       "output.size=[160, 90]"},
      camera);
  CHECK((render(*waiting, {6, 3}).back().rgba().cells() ==
         render(*glade.shot({"output.size=[160, 90]"}, camera), {3}).front().rgba().cells()));
}

TEST_CASE("edits do not pop as they begin, or as the camera takes them through levels") {
  const Glade glade;
  const bool begins = GENERATE(true, false);
  INFO(begins);
  const std::string slowly = "{interpolation: linear, keys: [{frame: 4, value: 0}, {frame: 1004, value: 1}]}";
  const std::string edits = fmt::format(
      "terrain.edits=[{{type: crater, center: {{x: 0, y: 0}}, radius: 60, depth: 20, amount: {0}}}, {{type: channel, "
      "path: "
      "[{{x: -40, y: -200}}, {{x: 60, y: 900}}], width: 12, depth: 3, progress: {0}}}]",
      begins ? slowly : "1");
  const std::string camera = fmt::format(
      "interpolation: linear\nkeys: [{{frame: 1, position: [20, -260, 600], pitch: -18}}, {{frame: 12, position: [20, "
      "{}, 600]}}]",
      begins ? -260 : -259.5);
  CHECK(worst_spike_in(render(*glade.shot(on_bare_land(edits, {"output.size=[480, 270]"}), camera))) <= 0.02);
}

TEST_CASE("a path much narrower than a texel is sharp from near by, and thins with distance") {
  const Folder folder;
  write_dem(folder / "a.tif", 128, 30, [](double, double) { return 0; });
  const std::vector<double> heights = {12, 100, 1600};
  std::vector<std::string> keys;
  keys.reserve(heights.size());
  for (const double height : heights)
    keys.push_back(fmt::format("position: [0.4, 0, {}], pitch: -90, vfov: 53.13", height));
  const std::vector<Image> frames = render(*load_shot(folder, R"(version: 2
terrain: {dem: a.tif, biome: temperate, edits: [{type: paint, path: [[0.4, -900, 0], [0.4, 900, 0]], width: 2, color: "#ff00ff"}]}
style: {layers: []}
nature: none
sky: none
haze: none
output: {size: [320, 180]})",
                                                      camera_of(keys)));
  for (std::size_t i = 0; i < frames.size(); ++i) {
    // Its share of each column, by the blue that the grass lacks.
    const auto blue_in = [](const Image& frame, int x) { return std::sqrt(mean_color(frame, {x, 60}, {1, 60}).b); };
    const float grass = blue_in(frames[i], 100);
    double pixels = 0;
    for (int x = 110; x < 210; ++x) {
      const double share = (blue_in(frames[i], x) - grass) / (blue_in(frames[0], 160) - blue_in(frames[0], 100));
      if (std::abs(x - 159.5) < 180 / heights[i] + 3) pixels += share;
    }
    INFO(heights[i]);
    CHECK(pixels == Approx(2 * 180 / heights[i]).epsilon(0.25).margin(0.2));
  }
}

TEST_CASE("a raised hill casts its shadow") {
  const Glade glade;
  const std::string camera = camera_of({"position: [0, -300, 900], pitch: -90"});
  const auto shot =
      glade.shot(on_bare_land("terrain.edits=[{type: raise, center: {x: 0, y: -300}, radius: 40, height: 60}]",
                              {"sun={azimuth: 270, elevation: 30}"}),
                 camera);
  const Image image = render(*shot).front();
  const auto light_at = [&](double x) { return mean_color(image, pixel_at(*shot, {x, -300, 500}) - 2, {5, 5}).g; };
  CHECK(light_at(70) < 0.6 * light_at(-70));
  CHECK(light_at(140) > 0.7 * light_at(-70));
}

TEST_CASE("plants keep off paths and rivers, stand on raised ground, and grow where forest is painted") {
  const Glade glade;
  const auto shot = glade.shot({R"(terrain.edits=[
    {type: paint, path: [{x: 0, y: -200}, {x: 0, y: 400}], width: 2},
    {type: channel, path: [{x: 200, y: 0}, {x: 200, y: 400}], width: 30, material: water},
    {type: raise, area: [[-500, 100, 0], [-300, 100, 0], [-300, 300, 0], [-500, 300, 0]], height: 7},
    {type: paint, center: {x: 400, y: -500}, radius: 60, material: forest}])"});
  const auto unedited = glade.shot();
  for (const auto& [stand, low, high] : {std::tuple<Stand, glm::dvec2, glm::dvec2>{Stand::Trees, {-1.5, 0}, {1.5, 400}},
                                         {Stand::Cover, {-0.85, -200}, {0.85, -100}},
                                         {Stand::Trees, {189, 0}, {211, 400}}}) {
    CHECK(plants_in(*unedited, stand, low, high).size() > 3);
    CHECK(plants_in(*shot, stand, low, high).empty());
  }
  CHECK(plants_in(*shot, Stand::Trees, {12, 0}, {100, 400}).size() ==
        plants_in(*unedited, Stand::Trees, {12, 0}, {100, 400}).size());
  const std::vector<Plant> raised = plants_in(*shot, Stand::Trees, {-480, 120}, {-320, 280});
  REQUIRE(raised.size() > 20);
  for (const Plant& plant : raised) REQUIRE(plant.foot.z == Approx(507));
  CHECK(plants_in(*shot, Stand::Trees, {360, -540}, {440, -460}).size() > 20);
  CHECK(plants_in(*unedited, Stand::Trees, {360, -540}, {440, -460}).empty());
}

TEST_CASE("a model and a plant rise with the ground, and their motion says so") {
  const Glade glade;
  const std::string box = glade.folder.write("box.obj", box_obj({4, 5, 4}));
  const auto shot = glade.shot(
      only_placed(
          "{kind: oak, position: {x: 12, y: -100}, height: 12}",
          {"models=[{file: " + box + ", position: {x: 0, y: -100}}]", "output.aovs=[position, motion]", "sky=none",
           "terrain.edits=[{type: flatten, center: {x: 0, y: -100}, radius: 30, level: {interpolation: linear, keys: "
           "[{frame: 1, value: 500}, {frame: 9, value: 508}]}}]"}),
      "keys: [{frame: 1, position: [0, -160, 515], look_at: [0, -100, 508]}, {frame: 9}]");
  const Image image = render(*shot, {5}).front();
  const glm::ivec2 top = pixel_at(*shot, {0, -102, 508.5});
  CHECK(vector_at(image, "position", top.x, top.y).y == Approx(-102).margin(0.1));
  for (const glm::dvec3 point : {glm::dvec3(0, -102, 507), glm::dvec3(12, -102, 512)}) {
    const glm::ivec2 at = pixel_at(*shot, point);
    CHECK(value_at(image, "forward.v", at.x, at.y) == Approx(180 / shot->pose(5).span_at(58)).epsilon(0.1));
  }
}

TEST_CASE("each key that colors an edit changes the picture and its fingerprint") {
  const Glade glade;
  check_each_shows([&](const std::vector<std::string>& keys) { return glade.shot(keys, kOverWorks); },
                   {"output.size=[160, 90]", "terrain.edits=[{type: paint, center: {x: 0, y: 0}, radius: 60}]"},
                   {"terrain.edits.0.color='#f00'", "terrain.edits.0.material=rock", "terrain.edits.0.material=snow",
                    "terrain.edits.0.material=ground", "terrain.edits.0.clears=none", "terrain.edits.0.amount=0.5"});
}

}  // namespace pleinair::testing
