#pragma once

#include <span>

#include "brush/brush_set.hpp"
#include "shared/paint.h"

namespace pleinair {

/// One item of a list of layers in the style.
struct StrokeLayer : glsl::Layer {
  /// The layer's own way, before its subject has a say.
  glsl::Handling plain;
};

/// From the keys that all lists of layers share. `growth` is the most by which the subject lengthens and widens a
/// stroke.
StrokeLayer read_layer(const Setting& layer, const Setting& style, const BrushSet& brushes, glm::dvec2 growth = {1, 1});

/// For marks whose subject gives each its size, its way and its colour. `keys` has their `brushes`.
glsl::Layer plain_layer(float spacing, float opacity);
glsl::Handling plain_handling(const Setting& keys, const BrushSet& brushes);

/// From a `dabs` key. `scale` multiplies their spacing.
StrokeLayer read_dabs(const Setting& dabs, const BrushSet& brushes, float scale);

/// About how many strokes cover a picture of this area, in square frame heights.
double strokes_to_cover(std::span<const StrokeLayer> layers, double area);

/// An InputError at the style if they are past the limit for a frame.
void reject_too_many_strokes(double count, const Setting& style);

}  // namespace pleinair
