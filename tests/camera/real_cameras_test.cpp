#include <nlohmann/json.hpp>

#include "camera/formats.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

std::unique_ptr<Shot> with_camera(const Folder& folder, const std::string& file, const std::string& keys = "",
                                  const std::string& terrain = "generate: {size: 32}") {
  return load_shot(
      folder, fmt::format("terrain: {{{}}}\ncamera: {{file: '{}', {}}}", terrain, real_data("cameras/" + file), keys));
}

}  // namespace

TEST_CASE("Blender's exports match its own matrices") {
  if (!have_real_data()) return;
  const Folder folder;
  const CameraPath truth = read_camera_json(real_data("cameras/blender/truth.json"), {});
  for (const auto& [file, keys] : {std::pair{"shot_zxy.chan", ""}, std::pair{"shot_xyz.chan", "chan_order: XYZ"},
                                   std::pair{"shot.glb", ""}, std::pair{"shot.fbx", ""}}) {
    const auto shot = with_camera(folder, std::string("blender/") + file, keys);
    REQUIRE(shot->camera().first_frame == 1);
    REQUIRE(shot->camera().last_frame == 48);
    for (int frame = 1; frame <= 48; ++frame) {
      const Pose pose = shot->camera().at(frame);
      CHECK(glm::distance(pose.position, truth.at(frame).position) < 0.01);
      CHECK(glm::degrees(std::max(glm::distance(pose.forward, truth.at(frame).forward),
                                  glm::distance(pose.up, truth.at(frame).up))) < 0.01);
      CHECK(pose.vfov == Approx(truth.at(frame).vfov).margin(0.01));
    }
  }
}

TEST_CASE("an Earth Studio camera flies over its own ground, and sees its track point") {
  if (!have_real_data()) return;
  const Folder folder;
  const CapturedLog log;
  const auto shot =
      with_camera(folder, "ges_hawaii_pan.json", "", "dem: '" + real_data("formats/hawaii_km_scaled.nc") + "'");
  CHECK(shot->camera().fps == 30);
  CHECK(shot->camera().last_frame - shot->camera().first_frame == 450);
  const Pose pose = shot->camera().at(0);
  CHECK(pose.position.z == Approx(13750.786));
  CHECK(pose.position.x == Approx((360 - 155.2217 - 202.5) * 12 * 8635.02).epsilon(0.001));
  CHECK(std::abs(pose.right().z) < 0.01);
  CHECK(pose.up.z > 0.9);
  // The file's track point, and its direction on frame 225 by the file's Earth-centred figures. Our world is flat.
  const glm::dvec2 point = shot->terrain().grid().world_from_lon_lat({-155.4366, 19.5886}).value_or(glm::dvec2(0));
  const Pose later = shot->camera().at(225);
  const glm::dvec3 seen = glm::normalize(glm::dvec3(point, 1352) - later.position) * later.world_from_camera();
  CHECK(glm::degrees(glm::distance(seen, {-0.221865, -0.054219, -0.973569})) < 0.6);
  CHECK(with_camera(folder, "ges_new_zealand.json")->camera().at(0).position.z == Approx(67650.3355));
}

TEST_CASE("other real cameras load with a scale and offset, and near misses say what to export") {
  if (!have_real_data()) return;
  const Folder folder;
  const CapturedLog log;
  const Pose moved =
      with_camera(folder, "made_matchmove_7col.chan", "scale: 10, offset: [0, 0, 1000], vfov: 20, first_frame: 1001")
          ->camera()
          .at(1001);
  CHECK(glm::distance(moved.position, {-181.534, -1195.007, 1133.457}) < 0.01);
  CHECK(moved.vfov == 20);
  CHECK(with_camera(folder, "blender_magnum.glb")->camera().at(1).vfov == Approx(22.7258));
  CHECK_MENTIONS(error_of([&] { with_camera(folder, "ges_project_keyframes.esp"); }), "3D Tracking Data");
  CHECK_MENTIONS(error_of([&] { with_camera(folder, "single_channel_translateX.chan"); }), "single animation channel");
  folder.write("cut.fbx", contents(real_data("cameras/blender/shot.fbx")).substr(0, 9000));
  CHECK_MENTIONS(error_of([&] { read_fbx(folder / "cut.fbx", {}); }), "export it again");
}

TEST_CASE("Blender's default FBX exports, and Maya's, give their own poses and lenses") {
  if (!have_real_data()) return;
  const CapturedLog log;
  const std::string folder = real_data("../cases/cameras/");
  const auto truths = nlohmann::json::parse(contents(folder + "truth.json"));
  REQUIRE(truths.size() == 5);
  for (const auto& [name, truth] : truths.items()) {
    INFO(name);
    // This file's lens is stored exactly as that of a camera whose Sensor Fit is Auto.
    const CameraPath path = read_fbx(folder + name, {.sensor_fit = name == "vertical-fit.fbx" ? "vertical" : ""});
    for (const auto& frame : truth["frames"]) {
      const auto vector = [&](const char* key) {
        return glm::dvec3(frame[key][0].get<double>(), frame[key][1].get<double>(), frame[key][2].get<double>());
      };
      const Pose pose = path.at(frame["frame"].get<double>());
      CHECK(glm::distance(pose.position, vector("position")) < 0.5);
      CHECK(glm::degrees(glm::distance(pose.forward, vector("forward"))) < 0.05);
      CHECK(pose.vfov == Approx(frame.value("vfov", kDefaultVfov)).margin(0.01));
      CHECK(pose.view_height == Approx(frame.value("view_height", 0.0)));
    }
  }
  CHECK(read_fbx(folder + "maya.fbx", {}).at(1).vfov == Approx(32.27).margin(0.005));
  CHECK(log.text.find("warning") == std::string::npos);
}

}  // namespace pleinair::testing
