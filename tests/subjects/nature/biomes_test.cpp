// Biomes, seasons and kinds of plant, built in and from a user's files.
#include "compare/difference.hpp"
#include "core/embedded.hpp"
#include "support/glade.hpp"

namespace pleinair::testing {

namespace {

const std::string kFacingTree = camera_of({"position: [0, -60, 509]"});
/// It shows no ground, so it is quick.
const std::string kAboveGround = "projection: orthographic\n" + camera_of({"position: [0, -60, 511], view_height: 20"});

std::string tree_of(const std::string& kind) { return "{kind: " + kind + ", position: {x: 0, y: 0}, height: 15}"; }

/// Of one tree: its colour times its alpha, and its area in pixels.
glm::vec4 paint_on_sky(const Glade& glade, const std::string& kind, std::vector<std::string> keys = {}) {
  keys.emplace_back("sky=none");
  const Grid<glm::vec4> pixels = glade.picture(only_placed(tree_of(kind), keys), kAboveGround).rgba();
  glm::vec4 sum(0);
  for (const glm::vec4& pixel : pixels.cells()) sum += pixel;
  return sum;
}

double snowy_share(const Image& frame) {
  const Grid<float>& blue = *frame.plane("albedo.B");
  return static_cast<double>(std::ranges::count_if(blue.cells(), [](float value) { return value > 0.6F; })) /
         static_cast<double>(blue.cells().size());
}

}  // namespace

TEST_CASE("auto takes its lines from latitude and true elevation, and says so") {
  const auto [northing, low, high, biome, tree_line] = GENERATE(table<double, double, double, std::string, double>({
      {5.1e6, 100, 500, "temperate", 1900},
      {5.1e6, 1000, 3000, "alpine", 1900},
      {0.0, 1000, 2500, "tropical", 3700},
      {8.0e6, 0, 300, "tundra", -60},
  }));
  const Folder folder;
  RasterFile{.geotransform = std::array<double, 6>{500000, 30, 0, northing, 0, -30}}.write(
      folder / "a.tif", [from = low, to = high](int x, int, int) { return std::lerp(from, to, x / 64.0); });
  const auto shot = load_shot(folder, "version: 2\nterrain: {dem: a.tif, exaggeration: 2}", kFacingTree);
  const Country country(shot->scene(), shot->terrain());
  CHECK(country.biome_name() == biome);
  CHECK(country.lines(shot->scene().at(1)).trees == Approx(tree_line).margin(40));
  const CapturedLog log;
  country.note_choice();
  CHECK_MENTIONS(log.text, "painted as " + biome);
  CHECK_MENTIONS(log.text, "terrain.biome");
}

TEST_CASE("Zion's canyons have no snow in version 2, and keep it in version 1") {
  if (!have_real_data()) return;
  const Folder folder;
  const auto snow = [&](const std::vector<std::string>& keys) {
    return snowy_share(render(*load_shot(folder,
                                         "terrain: {dem: " + real_data("terrain/canyon_zion_srtm.tif") +
                                             "}\noutput: {size: [160, 160], aovs: albedo}\nsky: none",
                                         camera_of({"position: [0, 0, 50000], pitch: -90"}), keys))
                           .front());
  };
  CHECK(snow({"version=1"}) > 0.05);
  CHECK(snow({"version=2"}) == 0);
  CHECK(snow({"version=2", "terrain.snow_line=2000"}) > 0.05);
}

TEST_CASE("every built-in biome and season paints a picture of its own") {
  const Glade glade;
  const std::string above = camera_of({"position: [0, 0, 900], pitch: -90"});
  const Image usual = glade.picture({}, above);
  for (const std::string key :
       {"terrain.biome=alpine", "terrain.biome=desert", "terrain.biome=tropical", "terrain.biome=tundra",
        "terrain.biome=barren", "season=blossom", "season=autumn", "season=snow"}) {
    INFO(key);
    CHECK(glade.shot({key})->picture_digest(1) != glade.shot()->picture_digest(1));
    CHECK(jumped_percent(usual, glade.picture({key}, above)) > 10);
  }
}

TEST_CASE("an oak turns in autumn and is bare under snow, and a keyed season blends") {
  const Glade glade;
  const glm::vec4 summer = paint_on_sky(glade, "oak");
  const glm::vec4 autumn = paint_on_sky(glade, "oak", {"season=autumn"});
  const glm::vec4 between =
      paint_on_sky(glade, "oak", {"season={keys: [{frame: 0, value: summer}, {frame: 2, value: autumn}]}"});
  CHECK(summer.g > summer.r);
  CHECK(autumn.r > 1.3F * autumn.g);
  CHECK(between.r / between.g == Approx((summer.r / summer.g + autumn.r / autumn.g) / 2).epsilon(0.15));
  CHECK(paint_on_sky(glade, "oak", {"season=snow"}).a < 0.7F * summer.a);
  CHECK(paint_on_sky(glade, "fir", {"season=snow"}).a == Approx(paint_on_sky(glade, "fir").a).epsilon(0.02));
  CHECK(snowy_share(glade.picture({"season=snow", "output.aovs=albedo"})) > 0.2);
}

TEST_CASE("every built-in kind is painted as tall as it is asked to be") {
  const Glade glade;
  std::vector<std::string> kinds;
  for (const auto& [name, bytes] : embedded_files()) {
    if (name.starts_with("configs/plants/")) kinds.push_back(fs::path(name).stem().string());
  }
  REQUIRE(kinds.size() > 20);
  // In a row, each in its own 60 m, at two pixels a metre.
  const int count = static_cast<int>(kinds.size());
  std::string items;
  for (int i = 0; i < count; ++i)
    items += fmt::format("{{kind: {}, position: {{x: {}, y: 0}}, height: 15}}, ", kinds[static_cast<std::size_t>(i)],
                         60 * i + 30 - 30 * count);
  const Image frame =
      glade.picture(only_placed(items, {"sky=none", fmt::format("output.size=[{}, 80]", 120 * count)}),
                    "projection: orthographic\n" + camera_of({"position: [0, -90, 521], view_height: 40"}));
  for (int i = 0; i < count; ++i) {
    INFO(kinds[static_cast<std::size_t>(i)]);
    double top = 0;
    for_each_cell({120, 80}, [&](int x, int y) {
      if (value_at(frame, "A", 120 * i + x, y) > 0.5F) top = std::max(top, 41 - y / 2.0);
    });
    CHECK(top == Approx(15).epsilon(0.3));
  }
}

TEST_CASE("a user's plant and biome files are painted, and their contents are in the fingerprint") {
  const Glade glade;
  const auto write_plant = [&](const std::string& color) {
    return glade.folder.write("mine.yaml", "version: 2\nform: lobed\nheight: [8, 12]\ncolor: '" + color + "'");
  };
  const std::string plant = write_plant("#2020e0");
  const glm::vec4 paint = paint_on_sky(glade, plant);
  CHECK(paint.b > 2 * paint.g);

  const std::string biome =
      "terrain.biome=" + glade.folder.write("blue.yaml", "version: 2\nplants: {trees: {mix: [mine.yaml]}}");
  const glm::vec3 woods = mean_color(glade.picture({biome}), {0, 90}, {320, 20});
  CHECK(woods.b > 1.5F * woods.g);
  const std::string before = glade.shot({biome})->picture_digest(1);
  write_plant("#2020e1");
  CHECK(glade.shot({biome})->picture_digest(1) != before);
}

TEST_CASE("classic and version 1 have no plants, unless a version 1 scene asks") {
  const Glade glade;
  const auto has_plants = [&](const std::string& keys) {
    const auto shot =
        load_shot(glade.folder, "terrain: {dem: level.tif}\noutput: {size: [64, 36]}\n" + keys, Glade::kStanding);
    return render_files(*shot, {1}, glade.folder / "#.png")[1].counts["plants"] > 0;
  };
  CHECK(has_plants("version: 2"));
  CHECK(has_plants("version: 1\nnature: {}"));
  CHECK_FALSE(has_plants("version: 1"));
  CHECK_FALSE(has_plants("version: 2\nstyle: classic"));
  CHECK_FALSE(has_plants("version: 2\nnature: none"));
}

TEST_CASE("bad nature is refused as the scene is read, with its place and its cure") {
  const Glade glade;
  glade.folder.write("backward.yaml", "version: 2\nform: palm\nheight: [9, 3]\ncolor: '#080'");
  glade.folder.write("formless.yaml", "version: 2\nheight: [3, 9]\ncolor: '#080'");
  glade.folder.write("moor.yaml", "version: 2\nplants: {tree: {}}");
  const auto [keys, place, cure] = GENERATE(table<std::string, std::string, std::string>({
      {"nature: {trees: {density: 1e6}}", "scene.yaml:3:", "4"},
      {"nature: {grass: {density: {keys: [{frame: 1, value: 1}, {frame: 900, value: 50}]}}}", "scene.yaml:3:", "4"},
      {"nature: {trees: {mix: [oka]}}", "scene.yaml:3:", "oak"},
      {"nature: {trees: {mask: absent.png}}", "scene.yaml:3:", "absent.png"},
      {"nature: {clearings: [{center: {x: 0, y: 0}}]}", "scene.yaml:3:", "radius"},
      {"nature: {trees: {mix: [backward.yaml]}}", "backward.yaml:3:", "[least, most]"},
      {"nature: {trees: {mix: [formless.yaml]}}", "formless.yaml:", "form"},
      {"nature: {keep_clear: {cameras: [{scale: 2}]}}", "scene.yaml:3:", "'file'"},
      {"season: winter", "scene.yaml:3:", "snow"},
  }));
  INFO(keys);
  const std::string message = error_of([&, text = keys] {
    load_shot(glade.folder, "version: 2\nterrain: {dem: level.tif}\n" + text, Glade::kStanding);
  });
  CHECK_MENTIONS(message, place);
  CHECK_MENTIONS(message, cure);
  CHECK_MENTIONS(error_of([&] { static_cast<void>(glade.shot({"terrain.biome=" + glade.folder / "moor.yaml"})); }),
                 "trees");
}

}  // namespace pleinair::testing
