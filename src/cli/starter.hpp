#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "camera/scout/moves.hpp"

namespace pleinair {

struct StarterFiles {
  std::string scene;
  std::string camera;
};

/// A commented scene and camera that suit a DEM, for writing into `folder`.
/// The overrides, which may set `terrain` keys and `style.preset`, are kept in the scene.
StarterFiles starter_files(const std::filesystem::path& dem, std::vector<Override> overrides,
                           const std::filesystem::path& folder, Move move);

}  // namespace pleinair
