#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "camera/pose.hpp"
#include "terrain/edits/ground.hpp"

namespace pleinair {

/// The camera over a shot. It may refer to the Terrain that it was made for, and be used from any thread.
struct CameraPath {
  double fps = 24;
  int first_frame = 1;
  int last_frame = 1;
  /// The pose at any time, raised by `lift` metres; a camera that looks at a point goes on looking at it.
  /// Outside the shot the camera holds still.
  std::function<Pose(double frame, double lift)> pose;
  /// Frames on which the camera has jumped, ascending.
  std::vector<int> cuts;

  [[nodiscard]] Pose at(double frame) const { return pose(frame, 0); }
};

/// Straight between given poses, of which there must be at least one.
CameraPath path_through(std::map<int, Pose> poses, double fps);

/// From a path whose poses are on the map, with their ways in its axes there. `globe` is null on flat land.
CameraPath bent_round(CameraPath path, const Globe* globe);

/// Of a position on the map, above the ground or the water. Exact when it is under `enough`: the finest level is
/// costly, so it is asked only near the ground.
double height_above_ground(const Ground& ground, glm::dvec3 position, double enough);

/// How high a position on the map is above all that stands on the ground there, on a frame. It may say `enough` for any
/// more.
using Canopy = std::function<double(glm::dvec3 position, int frame, double enough)>;

/// Keeps the camera `metres` above the ground, and any canopy, on every frame. It rises and sinks over about a second.
CameraPath with_clearance(CameraPath path, const Terrain& terrain, double metres, Canopy canopy);

std::vector<int> frames_under_ground(const CameraPath& path, const Terrain& terrain, const std::vector<int>& frames);

/// The scene's terrain with its edits, which may need its camera's frame rate; null if it has none.
std::unique_ptr<Terrain> load_edited_terrain(const Scene& scene, const ColorPipeline& colors,
                                             const std::function<void(double)>& progress = {});

/// The scene's camera in any of its formats, or a fly-through if it has none. `terrain` may be null.
CameraPath load_camera(const Scene& scene, const Terrain* terrain, const Canopy& canopy = {});

/// The same for any value that is written as the scene's `camera` is.
CameraPath load_camera(const Scene& scene, const Setting& options, const Terrain* terrain, const Canopy& canopy);

}  // namespace pleinair
