#pragma once

#include "scene/setting.hpp"
#include "terrain/gdal.hpp"

namespace pleinair {

/// Whether it is bare samples with no header, by its extension or by the scene's `terrain` keys.
bool is_raw_file(const std::filesystem::path& file, const Setting& terrain);

/// North row first. What the keys leave open is taken from the file's name, size and smoothness, and told.
Raster open_raw_file(const std::filesystem::path& file, const Setting& terrain);

}  // namespace pleinair
