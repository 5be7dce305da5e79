#include <nlohmann/json.hpp>

#include "compare/comparison.hpp"
#include "core/frame_pattern.hpp"
#include "core/text.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

using Json = nlohmann::json;

struct Project {
  Folder folder;

  Project() {
    write_dem(folder / "hill é.tif", 81, 50,
              [](double x, double y) { return 200 + 0.01 * x + 700 * std::exp(-(x * x + y * y) / 4e5); });
    REQUIRE(run_in(folder, {program(), "init", "hill é.tif", "-o", "my shot", "--set", "terrain.exaggeration=1.5"})
                .status == 0);
    fs::create_directory_symlink("my shot", folder / "shot");
  }

  Outcome operator()(const std::string& words) const { return pleinair_in(folder, words); }
};

}  // namespace

TEST_CASE("init writes a shot that renders unedited, and does not overwrite it") {
  const Project run;
  const Outcome rendered = run(
      "render shot/scene.yaml -o out/s.%03d.png --size 64x36 --frames 1-96x19 --chunk 2/3 --device cpu --stats s.json");
  CHECK(rendered.err.empty());
  CHECK(FramePattern(run.folder / "out/s.###.png").existing().size() == 2);
  CHECK(fs::exists(run.folder / "out/s.058.png"));
  const Json frame = Json::parse(contents(run.folder / "s.json"))["frames"][1];
  for (const char* stage : {"plan", "load", "upload", "ground", "place", "paint", "finish", "readback", "encode"})
    CHECK(frame["ms"].contains(stage));
  CHECK(frame["strokes"] > 1000);
  CHECK(frame["cache_hits"] > 0);
  CHECK_MENTIONS(run_in(run.folder, {program(), "init", "hill é.tif", "-o", "shot"}).err, "--force");
}

TEST_CASE("info and camera give the fixed JSON") {
  const Project run;
  const Json info = Json::parse(run("info shot/scene.yaml --json --at 0,0 --at -2000,2000 --at 9000,0").out);
  CHECK(info["terrain"]["size"] == Json{81, 81});
  CHECK(info["terrain"]["spacing"] == Json{50, 50});
  CHECK(info["terrain"]["max"] == 900);
  CHECK(info["terrain"]["void_fraction"] == 0);
  CHECK(info["probes"][0]["height"] == 1350);
  CHECK(info["probes"][1]["height"].get<double>() == Approx(270));
  CHECK(info["probes"][2]["height"].is_null());
  CHECK_MENTIONS(run("info shot/scene.yaml").out, "spacing  50.00 x 50.00 m");

  REQUIRE(run("camera shot/scene.yaml -o a.chan --chan-order xyz").status == 0);
  REQUIRE(run("camera shot/scene.yaml a.chan --chan-order xyz -o b.json").status == 0);
  REQUIRE(run("camera shot/scene.yaml -o a.json").status == 0);
  const Json direct = Json::parse(contents(run.folder / "a.json"));
  CHECK(direct["fps"] == 24);
  CHECK(direct["frames"].size() == 144);
  CHECK(Json::parse(contents(run.folder / "b.json"))["frames"][50]["forward"][0].get<double>() ==
        Approx(direct["frames"][50]["forward"][0].get<double>()).margin(1e-6));
  CHECK(run("camera shot/scene.yaml a.chan -o a.chan").status == 2);
}

TEST_CASE("logs come in each farm's form, and start with the version and device") {
  const Project run;
  const auto log = [&](const std::string& style) {
    return run("render shot/scene.yaml -o o/#.png --size 32x18 --frames 1-2 --device cpu --progress " + style);
  };
  const std::string plain = log("auto").out;
  CHECK(plain.starts_with("pleinair 0."));
  CHECK_MENTIONS(split(plain, '\n').front(), "llvmpipe");
  CHECK_MENTIONS(plain, "\nProgress: 50%\nProgress: 100%\n");
  CHECK_MENTIONS(log("tractor").out, "\nALF_PROGRESS 50%\n");
  CHECK_MENTIONS(log("openjd").out, "\nopenjd_progress: 50\n");
  CHECK_MENTIONS(log("bar").err, "ETA");
  CHECK(log("none").out.empty());
  std::string events;
  for (const std::string& line : split(trimmed(log("json").out), '\n'))
    events += Json::parse(line)["event"].get<std::string>() + " ";
  CHECK(events == "start frame frame done ");
}

TEST_CASE("each kind of failure has its exit status, and writes no frame") {
  const Project run;
  write_png(run.folder / "sky.png", {2, 2}, [](int, int) { return glm::vec4(1); });
  for (const auto& [words, status, cause] : std::vector<std::tuple<std::string, int, std::string>>{
           {"rendr", 2, "did you mean 'render'"},
           {"render shot/scene.yaml", 2, "--output is required"},
           {"render gone.yaml -o o/#.png", 2, "gone.yaml: no such file"},
           {"render shot/scene.yaml -o o/a.png", 2, "put #### in"},
           {"render shot/scene.yaml -o o/#.jpg", 2, ".exr or .png"},
           {"render shot/scene.yaml -o o/#.png --aov dept", 2, "did you mean 'depth'"},
           {"render shot/scene.yaml -o o/#.png --size 99999x9", 2, "from 1 to 16384"},
           {"render shot/scene.yaml -o o/#.png --threads 0", 2, "--threads"},
           {"render shot/scene.yaml -o o/#.png --frames  --device cpu", 2, "the value is empty"},
           {"render shot/scene.yaml --frames 1 --set sky=sky.png -o ./sky.png", 2, "the scene reads this"},
           {"render shot/camera.yaml -o o/#.png", 2, "this is a camera path"},
           {"render shot/scene.yaml -o o/#.png --device 99", 3, "no device '99'"},
           {"render shot/scene.yaml -o o/#.png --device cpu --require-gpu", 3, "--require-gpu"}}) {
    const Outcome outcome = run(words);
    CHECK(outcome.status == status);
    CHECK_MENTIONS(outcome.err, cause);
  }
  const Outcome driverless = run_in(run.folder, {"env", "__EGL_VENDOR_LIBRARY_FILENAMES=none.json", program(), "render",
                                                 "shot/scene.yaml", "-o", "o/#.png"});
  CHECK(driverless.status == 3);
  CHECK_MENTIONS(driverless.err, "install");
  CHECK_FALSE(fs::exists(run.folder / "o"));
  CHECK_MENTIONS(run("devices").out, "software  yes");
}

TEST_CASE("a camera under the ground, or one that sees none, is warned of") {
  const Project run;
  run.folder.write("low.yaml", camera_of({"position: [0, 0, 100]", "position: [0, 0, 2000], pitch: 80"}));
  const std::string warnings = run("render shot/scene.yaml low.yaml -o o/#.png --size 32x18 --device cpu").err;
  CHECK_MENTIONS(warnings, "under the ground or the water on frames 1;");
  CHECK_MENTIONS(warnings, "sees no ground on frames 2;");
}

TEST_CASE("preview makes a contact sheet with a map") {
  const Project run;
  REQUIRE(run("preview shot/scene.yaml -o p.png --size 96x54").status == 0);
  const Image sheet = read_frame(run.folder / "p.png");
  CHECK(sheet.size().x == 3 * (96 + 8) + 480 + 16);
  CHECK(std::ranges::count_if(sheet.rgba().cells(), [](glm::vec4 pixel) { return pixel.r > 0.8F && pixel.g < 0.2F; }) >
        100);  // the path
}

TEST_CASE("the shipped scenes and camera paths load") {
  const Folder folder;
  int count = 0;
  for (const auto& entry : fs::directory_iterator(repository_file("camera_paths"))) {
    const Outcome outcome = run_in(
        folder, {program(), "camera", repository_file("configs/demo.yaml"), entry.path().string(), "-o", "c.json"});
    CHECK(outcome.status == 0);
    CHECK(outcome.err.empty());
    ++count;
  }
  CHECK(count >= 2);
}

}  // namespace pleinair::testing
