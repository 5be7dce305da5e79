// The hours all round a planet, and its air as the camera rises out of it.
#pragma once

#include "paint/look.hpp"
#include "paint/view.hpp"
#include "terrain/sun_path.hpp"

namespace pleinair {

/// Of a way in the world. Its `world_azimuth` is in the station's axes.
SunPlace place_in_sky(glm::dvec3 way, const Station& station);

/// Fills in the rest of the look's `day`, which has its sun and its moon, and all of its `rim`.
void round_the_day(Look& look, const Scene& scene, double time, const Terrain& terrain, const View& view);

}  // namespace pleinair
