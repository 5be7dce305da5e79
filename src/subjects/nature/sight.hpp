// Which plants one picture needs, and how fully each is painted.
#pragma once

#include "paint/subject.hpp"
#include "subjects/nature/flora.hpp"

namespace pleinair {

struct Sighting {
  glsl::Standing standing;
  /// Whether it may be in the picture, and whether its shadow may be.
  bool shows;
  bool casts;
  /// Its crown's, in metres.
  float radius;
  /// Below 1 as it leaves a complete plate. Its shadow stays.
  float kept = 1;
};

/// The smallest that a stand's plants are painted, in frame heights.
double least_size(Stand stand);

/// `mark_size` is the style's. Their order means nothing.
std::vector<Sighting> sight_plants(const Moment& moment, const Flora::Growth& growth, const Terrain& terrain,
                                   const Kinds& kinds, float mark_size);

}  // namespace pleinair
