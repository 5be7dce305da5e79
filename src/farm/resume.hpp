#pragma once

#include "output/outputs.hpp"

namespace pleinair {

struct Audit {
  /// All that are not current, in the order asked for.
  std::vector<int> lacking;
  std::map<FileState, std::vector<int>> by_state;
};

/// Reads every file of these frames.
Audit audit(const Outputs& outputs, const std::vector<int>& frames, int threads);

}  // namespace pleinair
