#include "terrain/spot.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace pleinair {
namespace {

glm::dvec2 spot_by_keys(const Setting& place, const Georeference* grid) {
  const auto both = [&](std::string_view a, std::string_view b) { return place.has(a) && place.has(b); };
  const auto given = std::ranges::count_if(
      place.node().items, [](const Node& item) { return item.key != "z" && item.key != "above_ground"; });
  if (given == 2 && both("x", "y")) {
    const glm::dvec2 metres(place["x"].number(), place["y"].number());
    return grid != nullptr ? grid->world_from_center(metres) : metres;
  }
  if (grid == nullptr) place.location().fail("a scene with no terrain has no map; give this place as x and y");
  if (given == 2 && both("easting", "northing")) {
    if (!grid->placed)
      place.location().fail("the DEM has no coordinates of its own; use x and y, in metres from its centre");
    return grid->world_from_file({place["easting"].number(), place["northing"].number()});
  }
  if (given == 2 && both("lat", "lon")) {
    if (const auto world = grid->world_from_lon_lat({place["lon"].number(), place["lat"].number()})) return *world;
    place.location().fail("the DEM's CRS is unknown or does not reach this latitude and longitude; use x and y");
  }
  place.location().fail("a place needs exactly one pair: x and y, lat and lon, or easting and northing");
}

}  // namespace

glm::dvec2 spot_of(const Setting& place, const Georeference* grid) {
  if (place.node().is_list())
    return grid != nullptr && grid->globe ? grid->globe->map_from_world(place.vector()) : place.vector();
  const glm::dvec2 spot = spot_by_keys(place, grid);
  if (grid != nullptr && grid->globe ? !std::isfinite(spot.x + spot.y) : glm::length(spot) > limits::kCoordinateM)
    place.location().fail("this is {:g} m from the DEM; check the coordinates", glm::length(spot));
  if (place.has("z") && place.has("above_ground"))
    place.location().fail("'z' and 'above_ground' both give the height; keep one");
  return spot;
}

}  // namespace pleinair
