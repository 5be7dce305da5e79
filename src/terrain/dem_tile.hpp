#pragma once

#include "terrain/dem_values.hpp"
#include "terrain/georeference.hpp"
#include "terrain/placement.hpp"

namespace pleinair {

/// Whether a file's samples are the grid's own, perhaps in another order, so that they need no resampling.
bool lies_on_grid(const Placement& placement, const Georeference& grid);

/// One file's heights in a window of a north-up grid, with the south row first. They are NaN in voids and off the file.
Grid<float> read_on_grid(const DemValues& values, const Placement& placement, const Georeference& grid,
                         glm::ivec2 corner, glm::ivec2 size);

/// With sample (0, 0) at point (0, 0). The window must reach 2 samples past the point. Voids are NaN.
float cubic_sample(const Grid<float>& window, glm::dvec2 point);

}  // namespace pleinair
