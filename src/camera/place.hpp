#pragma once

#include "camera/pose.hpp"
#include "scene/setting.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// A place of the scene as a point on the map, which on flat land is the world. It stands on the ground as that lies
/// on the place's own frame. With a null terrain, the ground is level at 0.
glm::dvec3 resolve_place(const Setting& place, const Terrain* terrain);

/// Between the map and the world. `globe` is null on flat land.
inline glm::dvec3 in_world(glm::dvec3 point, const Globe* globe) {
  return globe != nullptr ? globe->world_from_map(point) : point;
}
inline glm::dvec3 on_map(glm::dvec3 world, const Globe* globe) {
  return globe != nullptr ? globe->map_from_world(world) : world;
}

inline glm::dvec3 place_in_world(const Setting& place, const Terrain* terrain) {
  return in_world(resolve_place(place, terrain), globe_of(terrain));
}

/// A camera in the world, placed as if the map were flat from one of its points on.
Pose pose_near(glm::dvec3 point, const Pose& pose, const Globe& globe);

}  // namespace pleinair
