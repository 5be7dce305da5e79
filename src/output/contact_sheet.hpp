#pragma once

#include "frame/shot.hpp"

namespace pleinair {

/// Small frames, numbered, beside a map of the camera's path. The frames are 8-bit RGBA of one size.
PackedPixels contact_sheet(const Shot& shot, const std::map<int, PackedPixels>& frames,
                           const std::vector<int>& path_frames);

}  // namespace pleinair
