#pragma once

#include "frame/shot.hpp"

namespace pleinair {

/// Writes the scene's track points on these frames, as CSV or JSON by the file's extension.
void write_tracks(const Shot& shot, const std::vector<int>& frames, const std::filesystem::path& file);

}  // namespace pleinair
