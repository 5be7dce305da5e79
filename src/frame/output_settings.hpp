#pragma once

#include "paint/painter.hpp"

namespace pleinair {

/// The scene's `output`, but for its colour spaces and its places. None of it can be keyframed.
struct OutputSettings {
  /// Without overscan.
  glm::ivec2 size;
  int overscan;
  FrameLayout layout;
  /// The share of a frame's time for which the shutter is open, and the pictures in it; none without motion blur.
  double shutter;
  int shutter_samples;
  SampleType exr_type;
  std::string exr_compression;
  bool exr_rounding;
  SampleType png_type;
};

OutputSettings read_output(const Setting& output);

}  // namespace pleinair
