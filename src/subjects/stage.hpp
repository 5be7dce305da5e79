#pragma once

#include "camera/camera_path.hpp"
#include "paint/subject.hpp"
#include "terrain/edits/edits.hpp"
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

/// Whether `sky.clouds` has its heaps painted on the sky's dome instead.
inline bool has_dome_clouds(const Setting& clouds) {
  return clouds["form"].choice<bool>({{"world", false}, {"dome", true}});
}

/// Whether the land's water is the water subject's, at the scene's moment.
inline bool has_mirroring_water(const Setting& scene, const Terrain& terrain) {
  return (terrain.has_water() || terrain.at(scene.frame())->holds_water()) && mirrors_world(scene);
}

/// On the map, around all of the ground that is painted.
inline Box painted_box(const Ground& ground) {
  const Terrain& terrain = ground.terrain();
  return {{terrain.world_from_samples(terrain.painted_min()), ground.lowest()},
          {terrain.world_from_samples(terrain.painted_max()), ground.highest()}};
}

}  // namespace pleinair
