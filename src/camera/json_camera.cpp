#include <nlohmann/json.hpp>

#include "camera/formats.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

using Json = nlohmann::json;

glm::dvec2 lon_lat_of(const Json& frame) {
  return {frame.at("coordinate").at("longitude").get<double>(), frame.at("coordinate").at("latitude").get<double>()};
}

Pose earth_studio_pose(const Json& frame, const Georeference& grid, const std::filesystem::path& file) {
  const glm::dvec2 lon_lat = lon_lat_of(frame);
  const auto here = grid.world_from_lon_lat(lon_lat);
  const auto north = grid.world_from_lon_lat(lon_lat + glm::dvec2(0, 1e-4));
  if (!here || !north) {
    throw InputError("{}: latitude {}, longitude {} is beyond the DEM's projection; use a DEM of the same place",
                     file.string(), lon_lat.y, lon_lat.x);
  }
  const auto turn = [&](const char* name, glm::dvec3 axis) {
    return glm::angleAxis(glm::radians(frame.at("rotation").at(name).get<double>()), axis);
  };
  const glm::dmat3 ecef_from_camera =
      glm::mat3_cast(turn("x", {1, 0, 0}) * turn("y", {0, 1, 0}) * turn("z", {0, 0, 1}));
  // Away from a projection's central meridian, true north is not the grid's.
  const glm::dvec3 true_north(glm::normalize(*north - *here), 0);
  const glm::dmat3 world_from_local =
      grid.globe ? grid.globe->compass_at(lon_lat)
                 : glm::dmat3(glm::dvec3(true_north.y, -true_north.x, 0), true_north, glm::dvec3(0, 0, 1));
  const glm::dmat3 axes = world_from_local * glm::transpose(compass_in_body(lon_lat)) * ecef_from_camera;

  Pose pose{.position = {*here, frame.at("coordinate").at("altitude").get<double>()},
            .vfov = frame.at("fovVertical").get<double>()};
  if (grid.globe) pose.position = grid.globe->world_from_map(pose.position);
  pose.orient({axes[0], -axes[1], -axes[2]});  // its y is down and its z forward
  return pose;
}

std::map<int, Pose> earth_studio_poses(const Json& frames, Georeference grid, const std::filesystem::path& file) {
  if (grid.crs_wkt.empty()) {
    note(file.string() + ": the DEM has no CRS, so the shot starts above its centre; move it with camera.offset");
    const std::optional<Globe> globe = grid.globe;
    grid = {
        .size = {0, 0}, .placed = true, .south_west = lon_lat_of(frames.at(0)), .crs_wkt = wgs84_wkt(), .turn = 360};
    if (globe) grid.globe = Globe{globe->radius, grid.south_west};
    grid.spacing_m = ground_spacing(grid).value_or(grid.spacing_m);
  }
  std::map<int, Pose> poses;
  for (const Json& frame : frames) poses.emplace(static_cast<int>(poses.size()), earth_studio_pose(frame, grid, file));
  return poses;
}

std::map<int, Pose> own_poses(const Json& frames) {
  std::map<int, Pose> poses;
  for (const Json& frame : frames) {
    const auto vector = [&](const char* name) {
      const auto parts = frame.at(name).get<std::array<double, 3>>();
      return glm::dvec3(parts[0], parts[1], parts[2]);
    };
    Pose pose{.position = vector("position"),
              .vfov = frame.at("vfov").get<double>(),
              .view_height = frame.value("view_height", 0.0)};
    pose.orient({glm::dvec3(0), vector("up"), -vector("forward")});
    poses[static_cast<int>(std::clamp(frame.at("frame").get<double>(), -1e9, 1e9))] = pose;
  }
  return poses;
}

}  // namespace

CameraPath read_camera_json(const std::filesystem::path& file, const Georeference& grid) {
  try {
    const Json root = Json::parse(read_text(file, limits::kCameraFileBytes), [&](int depth, Json::parse_event_t,
                                                                                 Json&) {
      if (depth > limits::kYamlDepth)
        throw InputError("{}: nested deeper than the limit of {}; export it again", file.string(), limits::kYamlDepth);
      return true;
    });
    if (root.contains("scenes") && root.contains("modelVersion")) {
      throw InputError(
          "{}: this is an Earth Studio project, which holds keyframes, not the camera. In Earth Studio, choose "
          "File > Export > 3D Tracking Data, as JSON",
          file.string());
    }
    const bool earth_studio = root.contains("cameraFrames");
    if (!earth_studio && !root.contains("frames")) {
      throw InputError(
          "{}: this JSON holds no camera; use Earth Studio's 3D tracking data, or a file from `pleinair camera`",
          file.string());
    }
    auto poses = earth_studio ? earth_studio_poses(root.at("cameraFrames"), grid, file) : own_poses(root.at("frames"));
    const double fps = root.at(earth_studio ? "frameRate" : "fps").get<double>();
    if (poses.empty() || fps < 0.001 || fps > 1000)
      throw InputError("{}: it has no frames or no usable frame rate; export it again", file.string());
    for (const auto& [frame, pose] : poses) {
      if (const std::string fault = fault_of(pose); !fault.empty())
        throw InputError("{}: frame {}: {}", file.string(), frame, fault);
    }
    return path_through(std::move(poses), fps);
  } catch (const Json::exception& error) {
    const std::string_view reason = error.what();
    throw InputError("{}:{}; export it again", file.string(), reason.substr(reason.find(']') + 1));
  }
}

std::string write_camera_json(const CameraPath& path, const std::vector<int>& frames) {
  const auto list = [](glm::dvec3 v) { return fmt::format("[{}, {}, {}]", v.x + 0.0, v.y + 0.0, v.z + 0.0); };
  std::string text = fmt::format(R"({{"fps": {}, "frames": [)", path.fps);
  for (const int frame : frames) {
    const Pose pose = path.at(frame);
    text += fmt::format(R"({}{{"frame": {}, "position": {}, "forward": {}, "up": {}, "vfov": {}{}}})",
                        frame == frames.front() ? "\n" : ",\n", frame, list(pose.position), list(pose.forward),
                        list(pose.up), pose.vfov,
                        pose.orthographic() ? fmt::format(R"(, "view_height": {})", pose.view_height) : "");
  }
  return text + "\n]}\n";
}

}  // namespace pleinair
