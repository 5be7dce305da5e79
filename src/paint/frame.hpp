#pragma once

#include <array>
#include <glm/glm.hpp>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "image/packed_pixels.hpp"
#include "shared/tags.h"

namespace pleinair {

/// Four channels as they come from GL, bottom row first.
struct Readout {
  SampleType type = SampleType::Half;
  std::span<const std::byte> bytes = {};
  /// The bytes stay as they are while this is held.
  std::shared_ptr<const void> keeper = {};
};

/// The outputs of shaders/paint/aovs.frag, each of which holds up to two AOVs.
constexpr std::size_t kAovSheets = 6;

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
  /// Where plates are complete: for each cut, the picture without what is nearer. `nearer` is then a part of the
  /// picture that comes before it here.
  std::vector<Readout> beyond;
  std::array<Readout, kAovSheets> sheets;
  /// The labels that cover most of each pixel, as shaders/shared/tags.h has them.
  std::array<Readout, glsl::kRankSheets> ranks;
  FrameStats stats;
};

}  // namespace pleinair
