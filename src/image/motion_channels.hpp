#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "core/grid.hpp"

namespace pleinair {

/// In pixels with y up, over the display window, top row first.
struct MotionChannels {
  /// To the next frame, and to the previous one.
  Grid<glm::vec2> forward;
  Grid<glm::vec2> backward;
};

/// The motion AOV of an EXR, or Blender's vector pass. Of several, the one beside `layer` is taken. Empty if there is
/// none.
std::optional<MotionChannels> read_motion_channels(const std::filesystem::path& file, const std::string& layer);

}  // namespace pleinair
