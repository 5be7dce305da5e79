#pragma once

#include "paint/stroke_layers.hpp"

namespace pleinair {

/// The passes over a picture, from coarse to fine. `scale` multiplies their sizes. There are as many at every moment.
std::vector<StrokeLayer> read_picture_layers(const Setting& style, const BrushSet& brushes, float scale);

}  // namespace pleinair
