#pragma once

#include <filesystem>
#include <vector>

#include "core/digest.hpp"

namespace pleinair {

class Raster;

/// All that decides the values of some rasters.
struct RasterSources {
  /// Their contents count, and their names do not.
  std::vector<std::filesystem::path> files;
  /// What is not in those contents, such as the coordinates that a sidecar gives.
  Digest facts;

  /// Follows virtual rasters to any depth. A source on the network is an InputError, unless the network is allowed.
  void add(const Raster& raster);
};

}  // namespace pleinair
