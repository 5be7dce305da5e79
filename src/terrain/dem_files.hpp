#pragma once

#include "scene/setting.hpp"
#include "terrain/gdal.hpp"

namespace pleinair {

struct DemFiles {
  Raster raster;
  /// The only file, or the first of a mosaic, which speaks for the unit of all.
  Raster first;
};

/// Opens `terrain.dem`: one file, a raw file, or a list or glob of tiles.
DemFiles open_dem_files(const Setting& terrain);

}  // namespace pleinair
