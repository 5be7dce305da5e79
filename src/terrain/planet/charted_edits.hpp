// An edit on a planet is made on each chart that it may reach, so that no seam cuts it.
#pragma once

#include "terrain/edits/ground_edit.hpp"

namespace pleinair {

/// Whether an edit of this shape may show on a chart.
bool reaches_chart(const Vectors& shape, const Globe& globe, int chart);

Vectors on_chart(Vectors shape, const Globe& globe, int chart);

/// Turns its widths from metres on the ground into those of the map where it lies.
void scale_to_map(GroundEdit& edit, const Globe& globe);

}  // namespace pleinair
