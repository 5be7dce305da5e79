#pragma once

#include <array>
#include <glm/glm.hpp>
#include <map>
#include <string>
#include <vector>

#include "image/packed_pixels.hpp"

namespace pleinair {

/// Four channels as they come from GL, bottom row first.
struct Readout {
  SampleType type = SampleType::Half;
  std::vector<std::byte> bytes = {};
};

/// The outputs of shaders/paint/aovs.frag, each of which holds up to two AOVs.
constexpr std::size_t kAovSheets = 5;

struct FrameStats {
  /// Milliseconds by stage, in the order of the stages.
  std::vector<std::pair<std::string, double>> stages;
  std::map<std::string, double> counts;
};

struct RenderedFrame {
  /// With overscan.
  glm::ivec2 size{0};
  Readout picture;
  /// For each cut, the part of the picture that is nearer.
  std::vector<Readout> nearer;
  std::array<Readout, kAovSheets> sheets;
  FrameStats stats;
};

}  // namespace pleinair
