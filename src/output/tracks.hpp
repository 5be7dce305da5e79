#pragma once

#include "frame/shot.hpp"

namespace pleinair {

/// Writes the scene's track points on these frames, in the format of the file's extension. After Effects gets a file
/// for each.
void write_tracks(const Shot& shot, const std::vector<int>& frames, const std::filesystem::path& file);

}  // namespace pleinair
