#include "compare/difference.hpp"
#include "support/glade.hpp"
#include "support/key_changes.hpp"

namespace pleinair::testing {

namespace {

void check_changes(const Glade& glade, const std::vector<std::string>& base, const std::string& camera,
                   const std::vector<std::string>& changes) {
  check_each_shows([&](const auto& keys) { return glade.shot(keys, camera); }, base, changes);
}

}  // namespace

TEST_CASE("every key of style.plants changes the picture and its fingerprint") {
  const Glade glade;
  // Something for each touch.
  std::string items = "{kind: fir, position: {x: 24, y: 0}, height: 0.6}";
  int x = -24;
  for (const char* kind : {"oak", "fir", "palm", "grass", "boulder", "birch", "daisy"})
    items += fmt::format(", {{kind: {}, position: {{x: {}, y: 0}}, height: 7}}", kind, x += 6);
  const std::vector<std::string> base =
      only_placed(items, {"nature.grass={density: 0.1}", "output.size=[192, 108]", "season=2.5", "style.ink.opacity=1",
                          "style.plants={outline: 1, darks: {color: '#000', darker_than: 0.3}}",
                          "style.plants.dabs={color: '#fff', darker_than: 0.8, length: 2, brushes: [pen]}"});
  const Node& spec = spec_of("style").at("keys").at("plants").at("any").items.back();
  const auto shot = glade.shot(base);
  std::vector<std::string> changes = changes_of_keys(spec, shot->scene()["style"]["plants"].node(), "style.plants.");
  REQUIRE(changes.size() > 24);
  // These show only at the camera's feet, and in far woods.
  for (const auto& [key, place] : {std::pair("turf", "[0, -600, 501.7]"), {"woods", "[0, -1000, 800]"}}) {
    const auto change = std::ranges::find_if(
        changes, [key = key](const std::string& text) { return text.find(key) != std::string::npos; });
    REQUIRE(change != changes.end());
    check_changes(glade, {"output.size=[192, 108]"}, camera_of({fmt::format("position: {}, pitch: -12", place)}),
                  {*change});
    changes.erase(change);
  }
  check_changes(glade, base,
                "projection: orthographic\n" + camera_of({"position: [0, -30, 520], pitch: -30, view_height: 30"}),
                changes);
}

TEST_CASE("the forest's own brushes and direction win over the bands of far woods") {
  const Glade glade;
  const std::string afar = camera_of({"position: [0, -1000, 800], pitch: -12"});
  for (const std::string own : {"style.materials.forest.brushes=[dry]", "style.materials.forest.direction=fixed"}) {
    // The same brushes are loaded for both.
    const Image banded = glade.picture({own, "style.plants.turf.brushes=[turf, woods]"}, afar);
    const Image plain =
        glade.picture({own, "style.plants.turf.brushes=[turf, woods]", "style.plants.woods.brushes=[]"}, afar);
    CHECK(jumped_percent(banded, plain) == 0);
  }
}

TEST_CASE("every key for ground cover changes the picture and its fingerprint") {
  const Glade glade;
  write_dem(glade.folder / "level.tif", 128, 16, [](double x, double) { return Glade::kElevation + 0.05 * x; });
  check_changes(glade, {"output.size=[192, 108]", "terrain.water.level=499.5", "nature.rocks.density=3"},
                "projection: orthographic\n" + camera_of({"position: [10, -60, 520], pitch: -25, view_height: 25"}),
                {"nature.grass.density=0.5", "nature.grass.height=2", "nature.grass.flowers=0", "nature.grass.reeds=0",
                 "nature.grass.scrub=3", "nature.grass.mix=[fern]", "nature.rocks.density=0", "nature.rocks.height=3",
                 "nature.rocks.mix=[shrub]", "nature.grass=none", "nature.rocks=none"});
}

TEST_CASE("lone trees stand outside the woods, as many as `outliers` asks for") {
  const Glade glade;
  const auto trees = [&](const std::string& outliers) {
    const auto shot = load_shot(glade.folder,
                                "version: 2\nterrain: {dem: level.tif}\nstyle: {materials: {forest: {amount: 0}}}\n"
                                "nature: {trees: {outliers: " +
                                    outliers + "}}",
                                Glade::kStanding);
    return plants_in(*shot, Stand::Trees, {-900, -900}, {900, 900}).size();
  };
  CHECK(trees("0") == 0);
  CHECK(trees("1") > 10);
  CHECK(trees("3") > 2 * trees("1"));
}

TEST_CASE("every key of a plant file changes the picture") {
  const Glade glade;
  const std::string file = "version: 2\nform: lobed\nheight: [10, 16]\ncolor: '#408030'\nblooms: 0.5\nleaves: 0.7\n";
  const std::vector<std::string> keys =
      only_placed("{kind: " + glade.folder / "mine.yaml" + ", position: {x: 0, y: -20}}",
                  {"nature.wind.speed=10", "output.size=[192, 108]"});
  const auto picture = [&](const std::string& change) {
    const std::string key = change.substr(0, change.find(':') + 1);
    std::string text = file;
    if (const std::size_t at = text.find('\n' + key); at != std::string::npos) text.insert(at + 1, "#");
    glade.folder.write("mine.yaml", text + change);
    return glade.picture(keys, "projection: orthographic\n" + camera_of({"position: [0, -60, 511], view_height: 20"}));
  };
  const Image before = picture("sway: 0.07");
  std::vector<std::string> changes = {
      "form: conifer",  "height: [5, 6]", "spread: 0.5",         "parts: 5",  "crown_base: 0.5",
      "taper: 0.9",     "depth: 2",       "fullness: 0.5",       "droop: 1",  "trunk: 0.06",
      "touch: needles", "sway: 0.5",      "color: '#f00'",       "ground: 1", "second_color: '#f00'",
      "bark: '#fff'",   "leaves: 0.2",    "bloom_color: '#00f'", "blooms: 0", "seasons: {summer: {leaves: 0.2}}"};
  CHECK(changes.size() + 1 == spec_of("plant").at("keys").items.size());
  for (const std::string& change : changes) {
    INFO(change);
    CHECK(compare_images(before, picture(change), {}).max_error > 0.002);
  }
}

}  // namespace pleinair::testing
