#include "scene/yaml.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

void collect_defaults(const Node& spec, const std::string& prefix, std::vector<std::string>& keys) {
  const Node* map = map_within(spec);
  if (map == nullptr) return;
  for (const Node& field : map->at("keys").items) {
    if (field.find("default") != nullptr && field.key != "version") keys.push_back(prefix + field.key);
    collect_defaults(field, prefix + field.key + ".", keys);
  }
}

Scene scene_from(const std::string& text, const Node& table, const std::vector<Override>& overrides = {}) {
  return {parse_yaml(text + "\nterrain: {generate: {}}", {"scene.yaml", {}}), overrides, table};
}

}  // namespace

TEST_CASE("version 1 has its own default for every key that has one") {
  const Node released = read_embedded_yaml("configs/versions/1/defaults.yaml");
  std::vector<std::string> keys;
  collect_defaults(spec_of("scene"), "", keys);
  REQUIRE(keys.size() > 150);
  for (const std::string& key : keys) {
    INFO(key << " needs a line in configs/versions/1/defaults.yaml");
    CHECK(released.find(key) != nullptr);
  }
}

TEST_CASE("a new default reaches version 2 alone, also inside lists and short forms") {
  Node table = spec_of("scene");
  const auto change = [&](const std::vector<std::string>& path, const std::string& value) {
    Node* field = &table;
    for (const std::string& key : path) field = map_within(*field)->find("keys")->find(key);
    field->find("default")->text = value;
  };
  change({"sun", "elevation"}, "60");
  change({"sky", "glow"}, "3");
  change({"style", "layers", "length"}, "9");
  const std::string rest = "\nsky: painted\nstyle: {layers: [{spacing: 0.02}]}";
  const auto values = [](const Scene& scene) {
    return std::vector{scene["sun"]["elevation"].number(), scene["sky"]["glow"].number(),
                       scene.default_sky()["glow"].number(),
                       scene["style"]["layers"].items().front()["length"].number()};
  };
  const std::vector<double> released = {25, 0.7, 0.7, 3.2};
  const std::vector<double> newest = {60, 3, 3, 9};
  CHECK(values(scene_from("version: 1" + rest, table)) == released);
  CHECK(values(scene_from(rest, table)) == released);
  CHECK(values(scene_from("version: 2" + rest, table)) == newest);
  CHECK(values(scene_from("version: 1" + rest, table, {{"version=2", "--set"}})) == newest);
}

TEST_CASE("a scene's version chooses its presets") {
  const auto source = [](const std::string& text) {
    return scene_from(text, spec_of("scene"))["style"]["light"]["color"].location().origin->name;
  };
  CHECK_MENTIONS(source("version: 1"), "configs/versions/1/styles/oil.yaml");
  CHECK_MENTIONS(source("version: 1\nstyle: ink"), "configs/versions/1/styles/ink.yaml");
  CHECK_MENTIONS(source("version: 2\nstyle: ink"), "configs/styles/ink.yaml");
}

TEST_CASE("a scene with no version is version 1 and is told so; a bare DEM and init take the newest") {
  const Folder folder;
  const auto told = [&](const std::string& scene) {
    const CapturedLog log;
    load_scene(folder.write("scene.yaml", scene + kRange), {});
    return log.text;
  };
  CHECK_MENTIONS(told(""), "scene.yaml: it has no 'version', so it keeps the look of version 1");
  CHECK(told("version: 1\n").empty());
  CHECK(told("version: 2\nstyle: ink\n").empty());
  folder.write("mine.yaml", "version: 1\npreset: ink");
  CHECK(told("version: 1\nstyle: mine.yaml\n").empty());
  CHECK_MENTIONS(told("version: 2\nstyle: mine.yaml\n"),
                 "mine.yaml:1:10: this style is version 1, but the scene's version 2");
  CHECK_MENTIONS(error_of([&] { told("version: 3\nnew_key: 1\n"); }),
                 "this file is version 3, and this pleinair reads up to 2");

  write_dem(folder / "a.tif", 65, 30, [](double x, double) { return 500 + x / 9; });
  CHECK(load_scene(folder / "a.tif", {})["version"].integer() == 2);
  REQUIRE(pleinair_in(folder, "init a.tif -o new").status == 0);
  const CapturedLog log;
  CHECK(load_scene(folder / "new/scene.yaml", {})["version"].integer() == 2);
  CHECK(log.text.empty());
}

TEST_CASE("a key or a word that its table does not list cannot be read as absent") {
  const Scene scene = scene_from("version: 2", spec_of("scene"));
  const Setting order = scene["style"]["order"];
  CHECK(order.choice<int>({{"layered", 1}, {"scan", 2}}) == 2);
  CHECK_THROWS_AS(order.choice<int>({{"layerd", 1}, {"scan", 2}}), std::logic_error);
  CHECK_THROWS_AS(order.choice<int>({{"scan", 2}}), std::logic_error);
  CHECK_FALSE(scene["terrain"].has("dem"));
  CHECK_THROWS_AS(scene["terrain"].has("dme"), std::logic_error);
}

}  // namespace pleinair::testing
