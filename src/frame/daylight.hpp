#pragma once

#include "paint/look.hpp"
#include "paint/view.hpp"
#include "terrain/sun_path.hpp"

namespace pleinair {

/// The look of a scene at a moment: its style, under the light and the air of the hour. `terrain` may be null, and
/// `frame` is as for read_look.
Look look_at_hour(const Scene& scene, double time, int frame, const SunPlace& sun, const Terrain* terrain,
                  const View& view);

}  // namespace pleinair
