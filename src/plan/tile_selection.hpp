#pragma once

#include "plan/frame_plan.hpp"

namespace pleinair {

/// Fills the plan's ground tiles, land tiles, blocks and reference point, from its view and land layers.
void select_land_tiles(FramePlan& plan, const Terrain& terrain);

/// Fills the plan's sky tiles, from its view and sky layers.
void select_sky_tiles(FramePlan& plan);

/// The cosine of the angle from the view axis to the corner of a picture widened by `margin`.
inline double corner_cosine(const View& view, double margin) {
  return view.pose.focal() / glm::length(glm::dvec3(view.half_extent + margin, view.pose.focal()));
}

}  // namespace pleinair
