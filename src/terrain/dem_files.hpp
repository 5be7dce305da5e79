#pragma once

#include "scene/setting.hpp"
#include "terrain/gdal.hpp"

namespace pleinair {

/// The files of `terrain.dem`, with patterns expanded. There is at least one.
std::vector<std::filesystem::path> list_dem_files(const Setting& terrain);

/// One of them, as the other `terrain` keys say.
Raster open_dem_file(const std::filesystem::path& file, const Setting& terrain);

}  // namespace pleinair
