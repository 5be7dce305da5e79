#include <functional>
#include <random>

#include "core/text.hpp"
#include "scene/scene.hpp"
#include "scene/spec.hpp"
#include "scene/spec_export.hpp"
#include "scene/yaml.hpp"
#include "support/testing.hpp"

namespace pleinair::testing {

namespace {

const std::string kLand = "terrain: {generate: {}}\n";

Scene parse(const std::string& text, const std::vector<std::string>& assignments = {}) {
  std::vector<Override> overrides;
  overrides.reserve(assignments.size());
  for (const std::string& assignment : assignments) overrides.push_back({assignment, "--set " + assignment});
  return {parse_yaml(text, {"scene.yaml", {}}), overrides};
}

std::string fault_in(const std::string& text, const std::vector<std::string>& assignments = {}) {
  return error_of([&] { parse(text, assignments); });
}

std::string digest_of(const Scene& scene, double frame = 0) {
  Digest digest;
  scene.at(frame).add_to(digest, [](const fs::path& file) { return file.string(); });
  return digest.hex();
}

}  // namespace

TEST_CASE("errors name the file, the place and the cure") {
  CHECK(fault_in(kLand + "stlye: {}") == "scene.yaml:2:1: unknown key 'stlye' (did you mean 'style'?)");
  CHECK(fault_in(kLand + "sun:\n  azimuth: 1\n  azimuth: 2") ==
        "scene.yaml:4:3: duplicate key 'azimuth' (first on line 3); keep one");
  CHECK(fault_in(kLand + "sun: {elevation: 91}") == "scene.yaml:2:18: 'sun.elevation' must be from -90 to 90, not 91");
  CHECK(fault_in(kLand, {"style.ordr=scan"}) == "--set style.ordr=scan: unknown key 'ordr' (did you mean 'order'?)");
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"sun: {azimuth: .nan}", "finite number"},
           {"sun: {azimuth: true}", "1 for true"},
           {"sun:\n  azimuth: 1,5", "decimals with a point"},
           {"sun: {azimuth: 1,5}", "decimals with a point"},
           {"sun:\n\tazimuth: 1", "tab"},
           {"sun:\xC2\xA0{}", "no-break spaces"},
           {"```", "Markdown fence"},
           {"sun: [1", "not valid YAML"},
           {"style:\n  ink:\n    color: #ff0000", "in quotes"},
           {"style: {preset: goauche}", "did you mean 'gouache'"},
           {"style: {seed: 1.5}", "whole number"},
           {"style: {brushes: [bristel]}", "did you mean 'bristle'"},
           {"sky: nnoe", "did you mean 'none'"},
           {"sky: gone.png", "does not exist"},
           {"version: 3", "upgrade"},
           {"output: {size: [0, 5]}", "from 1 to 16384"},
           {"cache: {gpu_memory: lots}", "512MiB"},
           {"---\nsun: {}", "second document"},
           {"sun: {azimuth: {keys: [{frame: 1, value: 0}, {frame: 1, value: 2}]}}", "second key at frame 1"}}) {
    CHECK_MENTIONS(fault_in(kLand + text), cause);
    CHECK_MENTIONS(fault_in(kLand + text), "scene.yaml:");
  }
  CHECK_MENTIONS(fault_in(""), "'dem' and 'generate'");
  CHECK_MENTIONS(fault_in("keys: []"), "this is a camera path");
}

TEST_CASE("a quote that is left open is an error on its own line") {
  for (const std::string text : {"style:\n  preset: \"oil\n", "style:\n  preset: 'oil",
                                 "style:\n  preset: &a \"oil\nsun: {}", "output:\n  view: \"ACES\n  display: sRGB\""})
    CHECK_MENTIONS(fault_in(kLand + text), "scene.yaml:3:");
  CHECK_MENTIONS(fault_in(kLand + "sky: \"none"), "never closed");
  CHECK(parse(kLand + "output:\n  view: \"one: \\\"\n    two: 2\"")["output"]["view"].text() == "one: \" two: 2");
  CHECK(parse(kLand + "output: {view: 'it''s'}")["output"]["view"].text() == "it's");
}

TEST_CASE("a key that has no effect is told of, with its place and what it lacks") {
  const CapturedLog log;
  for (const std::string preset : {"oil", "impressionist", "gouache", "watercolor", "ink", "pointillist", "classic"})
    parse(fmt::format("{}style: {}", kLand, preset));
  for (const auto& file : fs::directory_iterator(repository_file("configs"))) {
    if (file.path().extension() == ".yaml") load_scene(file.path(), {});
  }
  parse(kLand + "style: {relief: {light: spot, cone: 20}}");
  CHECK(log.text.empty());
  parse(kLand + "style: {relief: {cone: 20}}");
  CHECK_MENTIONS(log.text,
                 "scene.yaml:2:18: 'style.relief.cone' has no effect here; it needs `style.relief.light: spot`");
}

TEST_CASE("the published defaults of a style are those that a scene gets") {
  const Scene scene = parse(kLand + "version: 2");
  int checked = 0;
  const std::function<void(const Node&, const Setting&)> walk = [&](const Node& spec, const Setting& given) {
    for (const Node& field : spec.at("keys").items) {
      INFO(field.key);
      if (!given.has(field.key)) continue;
      if (type_of(field) == "map") walk(field, given[field.key]);
      if (type_of(field) != "number" || field.find("default") == nullptr) continue;
      CHECK(parse_number(field.at("default").text) == given[field.key].number());
      ++checked;
    }
  };
  walk(published_spec("style"), scene["style"]);
  CHECK(checked > 40);
}

TEST_CASE("input past a limit is refused") {
  CHECK_MENTIONS(fault_in("a: " + std::string(100'000, '[')), "nested deeper");
  CHECK_MENTIONS(fault_in("a: " + std::string(40, '[') + std::string(40, ']')), "nested deeper");
  CHECK_MENTIONS(fault_in("a: &a [*a]"), "alias is inside");
  std::string bomb = "k0: &k0 [1, 1]\n";
  for (int i = 1; i < 28; ++i) bomb += fmt::format("k{0}: &k{0} [*k{1}, *k{1}]\n", i, i - 1);
  CHECK_MENTIONS(fault_in(bomb), "aliases expanded");
}

TEST_CASE("other ways of typing a scene mean the same") {
  const std::string clean =
      digest_of(parse(kLand + "style: {preset: watercolor, seed: 10, order: scan, ink: {color: '#ffffff'}, "
                              "materials: {rock: {size: 2}, snow: {size: 2, stretch: 3}}}"));
  CHECK(clean == digest_of(parse("style:\n  materials:\n    rock: &big {size: 2.0}\n    snow: {<<: *big, stretch: 3}\n"
                                 "  ink: {colour: [1, 1, 1]}\n  order: SCAN\n  seed: 0010\n  preset: WaterColour\n" +
                                 kLand + "---\n")));
  CHECK(clean != digest_of(parse(kLand + "style: watercolor")));
}

TEST_CASE("overrides lie over the scene, and the scene over its presets") {
  const Folder folder;
  folder.write("looks/brush.png", "");
  folder.write("looks/mine.yaml", "preset: gouache\nseed: 4\nbrushes: [brush.png]\nink: {width: 0.01}");
  const std::string file = folder.write("scene.yaml", kLand + "style: {preset: looks/mine.yaml, ink: {opacity: 1}}");
  const Scene scene = load_scene(file, {{"style.layers.1.spacing=0.05", "flag"}, {"style.ink.color=#000", "flag"}});
  CHECK(scene["style"]["relief"]["strength"].number() == 0);
  CHECK(scene["style"]["seed"].number() == 4);
  CHECK(scene["style"]["ink"]["width"].number() == 0.01);
  CHECK(scene["style"]["ink"]["opacity"].number() == 1);
  CHECK(scene["style"]["ink"]["color"].vector() == glm::dvec3(0));
  CHECK(scene["style"]["layers"].items()[1]["spacing"].number() == 0.05);
  CHECK(scene["style"]["brushes"].items()[0].text() == folder / "looks/brush.png");

  CHECK(digest_of(parse(kLand + "style: ink", {"style.preset=oil"})) == digest_of(parse(kLand)));
  CHECK(digest_of(parse(kLand + "sun: {azimuth: 3}", {"sun.azimuth=null"})) == digest_of(parse(kLand)));
  const std::string moved = kLand + "camera: {file: " + file + ", scale: 100, clearance: 5}";
  const Scene replaced = parse(moved, {"camera.vfov=9", "camera.file=" + file});
  CHECK((!replaced["camera"].has("scale") && replaced["camera"].has("clearance") && replaced["camera"].has("vfov")));
  CHECK(parse(kLand, {"style.layers.2.opacity=0.5"})["style"]["layers"].items().size() == 3);
  CHECK_MENTIONS(
      error_of([&] {
        load_scene(folder.write("loop.yaml", "style: {preset: " + folder.write("l.yaml", "preset: l.yaml") + "}"), {});
      }),
      "circle");
}

TEST_CASE("keyframes give each frame its value, and leave the frames before them as they were") {
  const Scene scene =
      parse(kLand +
            "sun: {azimuth: {interpolation: linear, keys: [{frame: 20, value: 290}, {frame: 10, value: 250}]}}\n"
            "haze: {color: {keys: [{frame: 10, value: '#000'}, {frame: 20, value: '#fff'}]}}");
  CHECK(scene.at(12.5)["sun"]["azimuth"].number() == 260);
  CHECK(scene.at(15)["haze"]["color"].vector() == glm::dvec3(0.5));
  CHECK(digest_of(scene, 3) == digest_of(parse(kLand + "haze: {color: '#000'}")));
  CHECK(digest_of(scene, 11) != digest_of(scene, 10));
}

TEST_CASE("a mangled scene loads or gives an input error") {
  const std::string clean = kLand +
                            "style: {preset: ink, layers: [{spacing: 0.1}], ink: {color: \"#123\"}}\nsun:\n  azimuth: "
                            "&a 3\n  elevation: *a\n";
  std::mt19937 random(3);
  int refused = 0;
  for (int round = 0; round < 400; ++round) {
    std::string text = clean;
    for (int edit = 0; edit < 2; ++edit) text[random() % text.size()] = " \n,:{}[]&*-#\"0a?!|"[random() % 18];
    try {
      parse(text);
    } catch (const InputError&) {
      ++refused;
    }
  }
  CHECK(refused > 300);
}

TEST_CASE("the shipped schemas and key references are those of the parser") {
  for (const std::string name : {"scene", "style", "camera"}) {
    INFO("run scripts/update-references");
    CHECK((contents(repository_file("configs/schema/" + name + ".json")) == json_schema(name)));
    CHECK((contents(repository_file("docs/" + name + "-keys.md")) == key_reference(name)));
  }
}

TEST_CASE("an override changes its own key and no other, whatever form its parent has") {
  const Folder folder;
  const std::string image = folder.write("dusk.png", "");
  const auto with = [&](const std::string& scene, const std::string& change) {
    return load_scene(folder.write("scene.yaml", "version: 2\n" + scene), {{change, "--set"}});
  };
  CHECK(with("sky: none", "sky.image=null")["sky"].is_none());
  CHECK(with("haze: none", "haze.color=null")["haze"].is_none());
  CHECK_FALSE(with("", "terrain.color=null").has_terrain());
  CHECK(with("sky: dusk.png", "sky.heading=30")["sky"]["image"].text() == image);
  CHECK_FALSE(with("sky: dusk.png", "sky.image=null")["sky"].has("image"));
  CHECK_FALSE(with("sky: painted", "sky.glow=2")["sky"].has("image"));
  CHECK_MENTIONS(error_of([&] { with("", "sky.imgae=null"); }), "unknown key 'imgae'");
}

}  // namespace pleinair::testing
