#include <bit>
#include <random>

#include "camera/formats.hpp"
#include "core/text.hpp"
#include "support/fbx_files.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

const std::string kMove = "Lcl Translation";
const std::string kFullFrame = "ApertureMode=3;FocalLength=35;FilmWidth=1.41732283;FilmHeight=0.94488189;";

/// Reads the text form and both binary ones, which must agree.
CameraPath read_forms(const FbxFile& file, const ImportOptions& options = {}) {
  const Folder folder;
  CameraPath path = read_fbx(folder.write("a.fbx", file.text()), options);
  for (const int version : {7400, 7500}) {
    const CameraPath other = read_fbx(folder.write("a.fbx", file.binary(version)), options);
    REQUIRE(other.last_frame == path.last_frame);
    for (int frame = path.first_frame; frame <= path.last_frame; ++frame)
      REQUIRE(glm::distance(other.at(frame).position + other.at(frame).forward,
                            path.at(frame).position + path.at(frame).forward) < 1e-4);
  }
  return path;
}

Pose still_with(const std::string& model, const std::string& lens = "", const ImportOptions& options = {},
                const std::string& creator = "") {
  FbxFile file;
  file.creator = creator;
  file.add_camera("camera", model, lens);
  return read_forms(file, options).at(1);
}

bool is_close(glm::dvec3 a, glm::dvec3 b) { return glm::distance(a, b) < 1e-4; }

/// Of one span of a curve, as the text form has them.
std::string tangents_of(int flags, float start_slope = 0, float end_slope = 0, int weights = 0) {
  return fmt::format(
      "KeyAttrFlags: *1 {{ a: {} }}\nKeyAttrDataFloat: *4 {{ a: {},{},{},0 }}\nKeyAttrRefCount: *1 {{ a: 9 }}", flags,
      std::bit_cast<int>(start_slope), std::bit_cast<int>(end_slope), weights);
}

}  // namespace

TEST_CASE("an FBX camera turns about its pivots, in its order, between its pre- and post-rotation") {
  CHECK(is_close(still_with("Lcl Translation=1,2,3").position, {1, -3, 2}));
  CHECK(is_close(still_with("").forward, {1, 0, 0}));
  const Pose maya = still_with("RotationActive=1;PostRotation=0,-90,0;Lcl Rotation=-10,0,0");
  CHECK(is_close(maya.forward, direction_from(0, -10)));
  CHECK(is_close(maya.up, direction_from(0, 80)));
  CHECK(is_close(still_with("RotationActive=1;PreRotation=0,90,0;Lcl Rotation=0,0,30").forward, direction_from(0, 30)));
  CHECK(is_close(still_with("PreRotation=0,90,0").forward, {1, 0, 0}));
  CHECK(is_close(still_with("RotationActive=1;Lcl Rotation=0,90,30").forward, direction_from(0, 0)));
  CHECK(is_close(still_with("RotationActive=1;RotationOrder=5;Lcl Rotation=0,90,30").forward, direction_from(0, 30)));
  // A quarter turn left about a point 10 m ahead swings it to the south of that point.
  CHECK(is_close(still_with("RotationPivot=10,0,0;RotationOffset=0,1,0;Lcl Rotation=0,90,0").position, {10, -10, 1}));
  CHECK(is_close(still_with("ScalingPivot=10,0,0;ScalingOffset=0,1,0;Lcl Scaling=3,3,3").position, {-20, 0, 1}));

  FbxFile z_up;
  z_up.settings = "UnitScaleFactor=2.54;UpAxis=2;FrontAxis=1;FrontAxisSign=-1;TimeMode=11";
  z_up.add_camera("camera", "Lcl Translation=100,0,0", "",
                  z_up.add_model("crane", "Lcl Translation=0,0,1000;Lcl Rotation=0,0,90"));
  CHECK(is_close(read_forms(z_up).at(1).position, {0, 2.54, 25.4}));
}

TEST_CASE("an FBX camera keeps looking at its target, and rolls about that line") {
  FbxFile file;
  const int camera = file.add_camera("camera", "Lcl Rotation=40,50,60");
  const int target = file.add_model("aim", "", file.add_model("group", "Lcl Translation=0,0,-100"));
  file.link(target, camera, "LookAtProperty");
  const int take = file.add_take("Take 001");
  file.animate(take, target, kMove, 'X', {{1, 0}, {25, 100}});
  file.animate(take, camera + 1, "Roll", 0, {{1, 30}, {25, 0}});
  const CameraPath path = read_forms(file);
  CHECK(is_close(path.at(1).forward, {0, 1, 0}));
  CHECK(is_close(path.at(1).up, direction_from(90, 60)));
  CHECK(is_close(path.at(25).forward, direction_from(45, 0)));
  CHECK(is_close(path.at(25).up, {0, 0, 1}));
  file.link(file.add_model("up", "Lcl Translation=0,-50,0"), camera, "UpVectorProperty");
  CHECK(is_close(read_forms(file).at(25).up, {0, 0, -1}));
}

TEST_CASE("an FBX lens goes by its aperture mode and its gate") {
  const CapturedLog log;
  const auto vfov = [](const std::string& lens, const ImportOptions& options = {}, const std::string& creator = "") {
    return Approx(still_with("", lens, options, creator).vfov).margin(0.001);
  };
  const std::string wide = "AspectWidth=960;AspectHeight=540;";
  const std::string tall = "AspectWidth=540;AspectHeight=960;";
  CHECK(32.2688 == vfov(kFullFrame));
  for (const auto& [gate, in_wide, in_tall] :
       {std::tuple{1, 37.8493, 37.8493}, {2, 32.2688, 84.8725}, {3, 32.2688, 37.8493}, {4, 37.8493, 84.8725}}) {
    CHECK(in_wide == vfov(fmt::format("{}{}GateFit={}", kFullFrame, wide, gate)));
    CHECK(in_tall == vfov(fmt::format("{}{}GateFit={}", kFullFrame, tall, gate)));
  }
  CHECK(30 == vfov("ApertureMode=2;FieldOfView=30"));
  CHECK(32.2688 == vfov(wide + "ApertureMode=1;FieldOfView=54.43222"));
  CHECK(20 == vfov("ApertureMode=0;FieldOfViewX=50;FieldOfViewY=20"));
  CHECK(32.2688 == vfov(kFullFrame + "AspectWidth=1440;AspectHeight=1080;PixelAspectRatio=1.333333"));

  // Blender always writes a horizontal gate, whatever its Sensor Fit is.
  CHECK(54.4322 == vfov(kFullFrame + tall + "GateFit=2", {}, "Blender"));
  CHECK_MENTIONS(log.text, "set camera.sensor_fit");
  CHECK_MENTIONS(log.text, "framed for 0.56:1");
  CHECK(37.8493 == vfov(kFullFrame + wide + "GateFit=2", {.sensor_fit = "vertical"}, "Blender"));
  CHECK(log.text.find("warning") == std::string::npos);
  still_with("", "FilmOffsetY=0.2");
  CHECK_MENTIONS(log.text, "lens shift is not carried");
}

TEST_CASE("an FBX lens may zoom or be orthographic, and the scene may replace it") {
  const CapturedLog log;
  CHECK(still_with("", "CameraProjectionType=1;OrthoZoom=8000", {}, "Blender").view_height == Approx(4500));
  CHECK(still_with("", "CameraProjectionType=1;OrthoZoom=2;GateFit=1").view_height == Approx(60));
  FbxFile file;
  const int camera = file.add_camera("camera", "Lcl Translation=0,9000,0", kFullFrame + "GateFit=1");
  file.animate(file.add_take("Take 001"), camera + 1, "FocalLength", 0, {{1, 35}, {25, 12}});
  CHECK(read_forms(file).at(25).vfov == Approx(90));

  const Folder folder;
  folder.write("a.fbx", file.text());
  const auto last_pose = [&](const std::string& keys) {
    return load_shot(folder, "terrain: {generate: {size: 32}}\ncamera: {file: a.fbx, " + keys + "}")->pose(25);
  };
  CHECK(last_pose("view_height: 700").view_height == 700);
  CHECK(last_pose("sensor_fit: horizontal, take: Take 001").vfov == Approx(80.312).margin(0.001));
}

TEST_CASE("FBX curves hold, run straight or follow their tangents") {
  const CapturedLog log;
  const auto quarter_way = [](const std::string& tangents) {
    FbxFile file;
    const int camera = file.add_camera("camera", "");
    file.animate(file.add_take("Take 001"), camera, kMove, 'X', {{1, 0}, {25, 64}}, tangents);
    return read_forms(file).at(7).position.x;
  };
  CHECK(quarter_way(tangents_of(0x2)) == 0);
  CHECK(quarter_way(tangents_of(0x102)) == 64);
  CHECK(quarter_way(tangents_of(0x404)) == Approx(16));
  CHECK(quarter_way(tangents_of(0x408)) == Approx(10));
  CHECK(quarter_way(tangents_of(0x408, 128, -64)) == Approx(10 + 18 + 3));
  // With no reach at its start and a whole one at its end, time is the cube of the parameter.
  const double t = std::cbrt(0.25);
  CHECK(quarter_way(tangents_of(0x3000408, 0, 0, 9999 << 16)) == Approx(64 * (3 * t * t - 2 * t * t * t)));
  CHECK(log.text.empty());
  CHECK(quarter_way(tangents_of(0x6108)) == Approx(10));
  CHECK_MENTIONS(log.text, "automatic tangents");
}

TEST_CASE("an FBX shot starts on frame 1, at the file's rate or else the scene's") {
  const CapturedLog log;
  FbxFile file;
  const int camera = file.add_camera("camera", "");
  file.animate(file.add_take("Take 001", 100, 124), camera, kMove, 'X', {{76, -24}, {148, 48}});
  for (const auto& [mode, given, fps] : {std::tuple{"11", 30.0, 24.0},
                                         {"10", 24, 25},
                                         {"13", 24, 24 / 1.001},
                                         {"14;CustomFrameRate=12", 24, 12},
                                         {"0", 24, 24},
                                         {"0", 48, 48}}) {
    file.settings = std::string("UnitScaleFactor=100;TimeMode=") + mode;
    const CameraPath path = read_forms(file, {.fps = given});
    CHECK(path.fps == Approx(fps));
    CHECK(path.first_frame == 1);
    CHECK(path.last_frame == std::lround(fps) + 1);
    CHECK(path.at(7).position.x == Approx(6 * 24 / fps));
  }
  CHECK_MENTIONS(log.text, "set camera.fps");
}

TEST_CASE("of several takes the current or the named one is followed, and a guess is told") {
  const CapturedLog log;
  FbxFile file;
  const int camera = file.add_camera("camera", "");
  file.animate(file.add_take("other"), file.add_model("actor", ""), kMove, 'X', {{1, 0}, {25, 5}});
  file.animate(file.add_take("wide"), camera, kMove, 'X', {{1, 0}, {25, 10}});
  CHECK(read_forms(file).at(25).position.x == 10);
  CHECK(log.text.empty());
  const int close = file.add_take("close");
  file.animate(close, camera, kMove, 'X', {{1, 0}, {25, 20}});
  CHECK(read_forms(file).at(25).position.x == 10);
  CHECK_MENTIONS(log.text, "set camera.take to one of: wide, close");
  file.current_take = "close";
  CHECK(read_forms(file).at(25).position.x == 20);
  CHECK(read_forms(file, {.takes = {"wide"}}).at(25).position.x == 10);
  CHECK_MENTIONS(error_of([&] { read_forms(file, {.takes = {"near"}}); }), "no take is named 'near'");

  const int shake = file.add("AnimationLayer", "shake", "", "");
  file.link(shake, close - 1);
  file.animate(shake, camera, kMove, 'Y', {{1, 0}, {25, 1}});
  read_forms(file);
  CHECK_MENTIONS(log.text, "animation layers");
}

TEST_CASE("in Blender's export each object follows its own action, whatever they are called") {
  const CapturedLog log;
  FbxFile file;
  file.creator = "Blender (stable FBX IO)";
  // As they stood half way through.
  const int crane = file.add_model("crane", "Lcl Translation=0,150,0");
  const int camera = file.add_camera("shot", "Lcl Translation=20,0,0", "", crane);
  for (const auto& [name, object] : {std::pair{"shot", camera}, {"crane", crane}}) {
    file.animate(file.add_take(fmt::format("{}|Action", name), 0, 24), object, kMove, 'Y', {{0, 100}, {24, 200}});
    file.animate(file.add_take(fmt::format("{}|Action.001", name), 0, 24), object, kMove, 'X', {{0, 10}, {24, 30}});
  }
  CHECK(is_close(read_forms(file).at(25).position, {30, 0, 200}));
  CHECK(log.text.find("warning") == std::string::npos);
  CHECK(is_close(read_forms(file, {.takes = {"shot|Action"}}).at(25).position, {20, 0, 400}));
}

TEST_CASE("a mangled FBX loads or gives an input error, and a cut one never loads") {
  const Folder folder;
  const CapturedLog log;
  FbxFile file;
  const int camera = file.add_camera("camera", "RotationActive=1", kFullFrame, file.add_model("crane", ""));
  file.animate(file.add_take("Take 001"), camera, kMove, 'X', {{1, 0}, {25, 64}}, tangents_of(0x408));
  std::mt19937 random(12);
  for (const std::string& whole : {file.text(), file.binary(7400), file.binary(7500)}) {
    for (int round = 0; round < 300; ++round) {
      std::string bytes = whole;
      for (int i = 0; i <= round % 3; ++i)
        bytes[random() % bytes.size()] = static_cast<char>(round % 2 == 0 ? random() : "19{}*\",:"[random() % 8]);
      try {
        read_fbx(folder.write("a.fbx", bytes), {});
      } catch (const InputError& error) {
        CHECK_MENTIONS(error.what(), "a.fbx");
      }
    }
    for (std::size_t size = 0; size + 30 < whole.size(); size += 13)
      CHECK_MENTIONS(error_of([&] { read_fbx(folder.write("a.fbx", whole.substr(0, size)), {}); }), "export it again");
  }
  CHECK_MENTIONS(error_of([&] { read_fbx(folder.write("a.fbx", replace_all(file.text(), ": 7400", ": 6100")), {}); }),
                 "older than FBX 2011");
}

}  // namespace pleinair::testing
