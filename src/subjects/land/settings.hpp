#pragma once

#include "paint/stroke_layers.hpp"
#include "paint/subject.hpp"
#include "shared/land.h"
#include "terrain/terrain.hpp"

namespace pleinair {

/// The keys that only the land reads, at one moment.
struct LandSettings {
  glsl::PaletteBlock palette;
  glsl::LandBlock painting;
  std::vector<StrokeLayer> layers;
  /// Mesh cells to a frame's height.
  double detail;
};

LandSettings read_land(const Moment& moment, const Terrain& terrain);

/// What `auto` stands for in `style.palette.heights`.
glm::dvec2 automatic_palette_heights(const Terrain& terrain);

}  // namespace pleinair
