#pragma once

#include "camera/camera_path.hpp"
#include "paint/subject.hpp"
#include "terrain/planet/planet.hpp"

namespace pleinair {

class Country;
class Drawings;
class Reel;
class Scenery;

/// What subjects are made from. All of it outlives them.
struct Stage {
  const Scene& scene;
  const ColorPipeline& colors;
  /// Both are null in a shot that has no terrain.
  const Terrain* terrain;
  const Country* country;
  const CameraPath& camera;
  const Scenery& scenery;
  const Drawings& drawings;
  const BrushSet& brushes;
  /// Null in a shot that repaints no picture.
  std::shared_ptr<const Reel> reel;
};

inline bool lacks_air(const Stage& stage) {
  return stage.terrain != nullptr && stage.terrain->planet() && stage.terrain->planet()->air_m() <= 0;
}

/// Returns null if the scene does not have the subject.
using SubjectMaker = std::function<std::unique_ptr<Subject>(const Stage&)>;

}  // namespace pleinair
