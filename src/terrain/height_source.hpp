#pragma once

#include <functional>
#include <string>

#include "core/grid.hpp"
#include "scene/setting.hpp"
#include "terrain/georeference.hpp"
#include "terrain/raster_sources.hpp"

namespace pleinair {

/// Heights in metres on a north-up grid, whatever the file's own units and orientation.
struct HeightSource {
  std::string name;
  Georeference grid;
  /// The step between the heights that the file can hold; 0 for floating point.
  double quantum_m = 0;
  RasterSources sources;
  /// A window inside the grid, from its south-west corner and with the south row first. Voids are NaN.
  std::function<Grid<float>(glm::ivec2 corner, glm::ivec2 size)> read;
};

/// From the scene's `terrain`, which must outlive it. What had to be inferred is told in notes.
HeightSource open_dem(const Setting& terrain);

/// From the scene's `terrain.generate`.
HeightSource generate_range(const Setting& generate);

}  // namespace pleinair
