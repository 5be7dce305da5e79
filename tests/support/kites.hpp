#pragma once

#include "frame/shot.hpp"
#include "support/testing.hpp"

namespace pleinair::testing {

/// As load_shot, with one more subject than the program has: a few strokes at points that the scene lists as
/// `kites: {brushes: [...], points: [{x, y, z, color}]}`. Each casts the shadow of a ball of kKiteRadius.
std::unique_ptr<Shot> load_shot_with_kites(const Folder& folder, const std::string& scene, const std::string& camera,
                                           const std::vector<std::string>& assignments = {});

constexpr double kKiteRadius = 120;

}  // namespace pleinair::testing
