#include <nlohmann/json.hpp>

#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

const std::string kOnlySky = "version: 2\noutput: {size: [96, 54], aovs: all}\n";
const std::string kLookingUp =
    "keys: [{frame: 1, position: {x: 0, y: 0, above_ground: 2}, pitch: 30}, {frame: 3, heading: 5}]";

}  // namespace

TEST_CASE("without a terrain the sky is the one that stands over land") {
  const Folder folder;
  const std::string high_up = "keys: [{frame: 1, position: [0, 0, 9000], pitch: 40}]";
  const Image alone = render(*load_shot(folder, kOnlySky, high_up)).front();
  CHECK((alone.rgba().cells() == render(*load_shot(folder, kOnlySky + kRange, high_up)).front().rgba().cells()));
  CHECK(value_at(alone, "A", 48, 27) == 1);
  CHECK(value_at(alone, "sky.A", 48, 27) == 1);
  CHECK(value_at(alone, "Z", 48, 27) == 1e10F);
}

TEST_CASE("with no subject at all, a drawing stands on a transparent picture") {
  const Folder folder;
  write_png(folder / "card.png", {4, 4}, [](int, int) { return glm::vec4(0, 1, 0, 1); });
  const auto shot = load_shot(
      folder, kOnlySky + "sky: none\ndrawings: [{file: card.png, position: {x: 0, y: 10}, height: 4, light: 0}]",
      "keys: [{frame: 1, position: [0, 0, 2]}]");
  const Image frame = render(*shot).front();
  CHECK(value_at(frame, "G", 48, 27) == Approx(1).margin(0.01));
  CHECK(value_at(frame, "A", 3, 3) == 0);
}

TEST_CASE("every command takes a scene with no terrain") {
  const Folder folder;
  folder.write("camera.yaml", kLookingUp);
  folder.write("scene.yaml",
               "version: 2\ncamera: camera.yaml\noutput: {size: [64, 36], aovs: all, tracks: [{name: a, position: [0, "
               "100, 60]}]}");
  for (const char* words : {"render scene.yaml --device cpu -o {aov}.#.png --tracks t.csv",
                            "verify scene.yaml -o {aov}.#.png", "preview scene.yaml --device cpu -o sheet.png",
                            "camera scene.yaml -o c.json", "prepare scene.yaml", "info scene.yaml"}) {
    const Outcome outcome = pleinair_in(folder, words);
    INFO(words << ": " << outcome.err);
    CHECK(outcome.status == 0);
    CHECK(outcome.err.find("warning") == std::string::npos);
  }
  CHECK_MENTIONS(contents(folder / "t.csv"), ",1,1\n");
  const auto info = nlohmann::json::parse(pleinair_in(folder, "info scene.yaml --json").out);
  CHECK(info["terrain"].is_null());
  CHECK(info["camera"]["last_frame"] == 3);
  CHECK_MENTIONS(pleinair_in(folder, "info scene.yaml --at 0,0").err, "no terrain to measure");
}

TEST_CASE("what needs a terrain says so") {
  const Folder folder;
  CHECK_MENTIONS(error_of([&] { load_shot(folder, kOnlySky); }),
                 "scene.yaml:1:1: the scene has no terrain to fly over and no camera");
  CHECK_MENTIONS(error_of([&] { load_shot(folder, kOnlySky, "keys: [{frame: 1, position: {lat: 1, lon: 2}}]"); }),
                 "give this place as x and y");
  CHECK_MENTIONS(error_of([&] { load_shot(folder, "version: 1", kLookingUp); }), "'terrain' needs exactly one of");
  CHECK_MENTIONS(error_of([&] { load_shot(folder, "terrain: hills.tif", kLookingUp); }),
                 "must hold keys such as 'dem: ...'");
  CHECK(load_shot(folder, "version: 1\nterrain: none", kLookingUp)->terrain_if_any() == nullptr);
  const CapturedLog log;
  load_shot(folder, kOnlySky, kLookingUp,
            {"camera.clearance=5", "style.palette.variation=2", "style.models.size=0.02"});
  CHECK_MENTIONS(log.text, "'style.models' has no effect here; it needs `models`");
  CHECK_MENTIONS(log.text, "'clearance' has no effect here; it needs `terrain`");
  CHECK_MENTIONS(log.text, "'style.palette' has no effect here; it needs `terrain`");
}

}  // namespace pleinair::testing
