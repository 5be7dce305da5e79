#pragma once

#include "scene/node.hpp"

namespace pleinair {

/// A scene's `version` chooses its defaults and its presets, and nothing else. The newest has those of configs/spec/
/// and configs/styles/. Each earlier one keeps its own in configs/versions/.
constexpr int kNewestVersion = 2;

/// A scene's table of keys, with that version's defaults in it.
Node with_defaults_of(int version, Node table);

/// Among the embedded files, with its last slash.
std::string preset_folder(int version);

}  // namespace pleinair
