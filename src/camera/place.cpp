#include "camera/place.hpp"

#include "terrain/edits/ground.hpp"
#include "terrain/spot.hpp"

namespace pleinair {

glm::dvec3 resolve_place(const Setting& place, const Terrain* terrain) {
  if (place.node().is_list()) return on_map(place.vector(), globe_of(terrain));
  const glm::dvec2 spot = spot_of(place, terrain != nullptr ? &terrain->grid() : nullptr);
  if (place.has("z")) return {spot, place["z"].number()};
  const double ground = terrain != nullptr ? terrain->at(place.frame())->height_at(spot) : 0;
  return {spot, ground + place.number_if("above_ground").value_or(0)};
}

Pose pose_near(glm::dvec3 point, const Pose& pose, const Globe& globe) {
  const glm::dmat3 to_map = glm::transpose(globe.axes_at(point));
  Pose near = pose.turned(to_map);
  near.position = point + to_map * (pose.position - globe.world_from_map(point));
  return near;
}

}  // namespace pleinair
