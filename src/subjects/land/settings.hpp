#pragma once

#include "paint/stroke_layers.hpp"
#include "paint/subject.hpp"
#include "subjects/country/country.hpp"

namespace pleinair {

/// How near ground makes way for what grows on it. As in a glsl::GroundBlock.
struct LayIn {
  float amount = 0;
  float floor_share = 0;
  glm::vec3 floor_color{0};
};

/// The keys that only the land reads, at one moment.
struct LandSettings {
  glsl::PaletteBlock palette;
  LayIn lay_in;
  glsl::LandBlock painting;
  std::vector<StrokeLayer> layers;
  /// Mesh cells to a frame's height.
  double detail;
};

LandSettings read_land(const Moment& moment, const Country& country);

}  // namespace pleinair
