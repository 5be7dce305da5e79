#pragma once

#include "scene/setting.hpp"
#include "terrain/gdal.hpp"

namespace pleinair {

struct DemFiles {
  Raster raster;
  /// The only file, or the first of a mosaic, which speaks for the unit of all.
  Raster first;
};

/// Of a unit of height as files spell it; empty if it is unknown.
std::optional<double> metres_in(const std::string& unit);

/// Opens `terrain.dem`: one file, a raw file, or a list or glob of tiles.
DemFiles open_dem_files(const Setting& terrain);

}  // namespace pleinair
