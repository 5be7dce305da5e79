#pragma once

#include <string>
#include <vector>

namespace pleinair {

struct FlickerLimits {
  /// A pixel has jumped if it is this far, in sRGB, from all that its motion leads back to.
  double threshold = 8.0 / 255;
  /// A frame pops if its percentage of such pixels is over one and a half times its neighbours' median, plus this.
  double spike = 0.05;
  /// Or if it is over this.
  double maximum = 2;
};

struct FlickerFrame {
  int frame = 0;
  double jumped_percent = 0;
  double mean_error = 0;
  bool pops = false;
};

/// One entry for each frame that follows another. The pattern is as given to render, with the motion AOV.
std::vector<FlickerFrame> measure_flicker(const std::string& pattern, const FlickerLimits& limits);

/// The median of up to three values on each side of one; 0 if it has no neighbours.
double neighbours_median(const std::vector<double>& values, std::size_t index);

}  // namespace pleinair
