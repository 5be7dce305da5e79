#pragma once

#include <vector>

#include "scene/scene.hpp"

namespace pleinair {

/// What planning must know of a layer. Lengths are in frame heights.
struct StrokeLayer {
  double spacing = 0;
  /// No part of a stroke lies farther from its anchor.
  double reach = 0;
  /// Levels by which strokes come in early, to make up for the time that they spend fading.
  double lead = 0;
};

std::vector<StrokeLayer> land_layers(const Setting& scene);

/// None unless the sky is a painted one.
std::vector<StrokeLayer> sky_layers(const Setting& scene);

/// About how many strokes cover a picture of this area, in square frame heights.
double strokes_to_cover(const std::vector<StrokeLayer>& layers, double area);

}  // namespace pleinair
