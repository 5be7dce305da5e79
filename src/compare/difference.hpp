#pragma once

#include <string>

#include "image/image.hpp"

namespace pleinair {

/// The defaults pass last-bit rounding, and fail one missing stroke or a shift of one pixel.
struct Tolerance {
  /// Any difference at all fails, and the limits below do not apply.
  bool exact = false;
  /// A pixel is off if any channel's error is above this.
  double threshold = 0.006;
  /// The percentage of pixels that may be off.
  double failing_percent = 0.002;
  /// No error may be above this.
  double hard_maximum = 0.1;
  /// Nor the CIELAB distance between the pictures, averaged over 5x5 pixels, above this.
  double delta_e = 2;
  /// The hard maximum then holds only for errors that fill 2x2 pixels.
  bool forgives_specks = false;
  /// A position's error is then relative to the whole point and its depth, and a normal's to its range of 2.
  bool scales_vectors = false;

  /// GPUs round their filter weights, and a sample on an edge may fall to either side. These limits pass that, and
  /// still fail a missing stroke that can be seen or a shift of one pixel.
  static Tolerance across_devices() {
    return {.threshold = 0.012, .failing_percent = 0.5, .forgives_specks = true, .scales_vectors = true};
  }
};

struct Difference {
  /// Why the two cannot be compared, or must not pass; empty if there is no such reason.
  std::string fault;
  bool passed = false;
  double max_error = 0;
  double mean_error = 0;
  double failing_percent = 0;
  double delta_e = 0;
  std::string worst_channel;
  /// Each pixel's greatest error.
  Grid<float> errors;
};

/// Compares every channel. An error is the difference of two values, relative where they are above 1. Colour is
/// taken as it is displayed: sRGB-encoded and multiplied by alpha.
Difference compare_images(const Image& reference, const Image& candidate, const Tolerance& tolerance);

/// The picture as it is displayed over black, sRGB-encoded.
Grid<glm::vec3> displayed(const Image& image);

}  // namespace pleinair
