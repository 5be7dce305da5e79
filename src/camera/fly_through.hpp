#pragma once

#include <optional>
#include <string>

#include "terrain/terrain.hpp"

namespace pleinair {

struct FlyThrough {
  /// A commented camera file.
  std::string yaml;
  /// One that lights the view from the side.
  double sun_azimuth = 0;
};

/// An arc that closes in on the most striking ground, from the side where it stands tallest.
/// With a sun given, it prefers a side from which that sun models the land.
FlyThrough suggest_fly_through(const Terrain& terrain, std::optional<double> sun_azimuth);

}  // namespace pleinair
