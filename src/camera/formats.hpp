#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "camera/camera_path.hpp"

namespace pleinair {

struct ImportOptions {
  double fps = 24;
  bool fps_given = false;
  /// The axes in the order that their rotations apply.
  std::string chan_order = "zxy";
  /// Of a glTF or FBX camera or its node; empty for the only one.
  std::string name;
  /// A lens will be supplied, so a file without one needs no note.
  bool lens_given = false;
  /// The FBX takes or glTF animations to follow; empty to go by the file.
  std::vector<std::string> takes;
  /// "horizontal" or "vertical" for the side of an FBX camera's sensor that spans the picture; empty to go by the file.
  std::string sensor_fit;
  /// Of the frames to be rendered.
  double aspect = 16.0 / 9;
};

CameraPath read_chan(const std::filesystem::path& file, const ImportOptions& options);
CameraPath read_fbx(const std::filesystem::path& file, const ImportOptions& options);
CameraPath read_gltf(const std::filesystem::path& file, const ImportOptions& options);

/// Earth Studio's tracking data, or what write_camera_json wrote.
CameraPath read_camera_json(const std::filesystem::path& file, const Georeference& grid);

std::string write_chan(const CameraPath& path, const std::vector<int>& frames, const std::string& order);
std::string write_gltf(const CameraPath& path, const std::vector<int>& frames, double aspect);
std::string write_camera_json(const CameraPath& path, const std::vector<int>& frames);

/// What is wrong with an imported pose, or nothing.
std::string fault_of(const Pose& pose);

}  // namespace pleinair
