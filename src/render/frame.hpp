#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "image/packed_pixels.hpp"
#include "plan/frame_plan.hpp"

namespace pleinair {

/// Linear and premultiplied, top row first.
using Picture = Grid<glm::vec4>;

/// A drawing as it appears in one picture.
struct Card {
  std::shared_ptr<const Picture> picture;
  /// Left, bottom, right and top, in frame heights from the middle.
  glm::dvec4 rectangle{0};
  /// 0 for one that is laid over the frame.
  double depth = 0;
  double opacity = 1;
};

/// One moment's picture.
struct Exposure {
  FramePlan plan;
  /// The depths between plates, ascending.
  std::vector<double> cuts;
  std::vector<Card> cards;
};

struct FrameRequest {
  /// Counted from the shot's first, and the same throughout a hold. It times the boil.
  int frame = 0;
  Exposure now;
  /// With motion blur these are averaged into the picture, and `now` gives only the AOVs.
  std::vector<Exposure> shutter;
  Pose previous;
  Pose next;
};

/// Four channels as they come from GL, bottom row first.
struct Readout {
  SampleType type = SampleType::Half;
  std::vector<std::byte> bytes;
};

/// The outputs of shaders/aovs.frag, each of which holds up to two AOVs.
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
