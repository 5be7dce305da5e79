#include "camera/place.hpp"

#include "terrain/edits/ground.hpp"
#include "terrain/spot.hpp"

namespace pleinair {

glm::dvec3 resolve_place(const Setting& place, const Terrain* terrain) {
  if (place.node().is_list()) return place.vector();
  const glm::dvec2 spot = spot_of(place, terrain != nullptr ? &terrain->grid() : nullptr);
  if (place.has("z")) return {spot, place["z"].number()};
  const double ground = terrain != nullptr ? terrain->at(place.frame())->height_at(spot) : 0;
  return {spot, ground + place.number_if("above_ground").value_or(0)};
}

}  // namespace pleinair
