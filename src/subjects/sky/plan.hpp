#pragma once

#include "paint/lattice/lattice_plan.hpp"
#include "paint/subject.hpp"
#include "shared/sky.h"

namespace pleinair {

/// All that the CPU decides about a painted sky in one picture.
struct SkyPlan {
  View view;
  /// Whether the camera has begun to rise out of a round world's air.
  bool aloft;
  /// Whether the dome has no clouds of its own.
  bool clear;
  glsl::SkyBlock clouds;
  glsl::SkyStrokeBlock handling = {};
  /// Front to back, since it is painted under all else.
  LatticePlan strokes = {};
};

/// With `bare_below`, it ends in bare canvas at the horizon.
SkyPlan plan_sky(const Moment& moment, bool bare_below);

}  // namespace pleinair
