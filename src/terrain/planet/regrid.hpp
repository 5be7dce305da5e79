// Brings a DEM from its own grid onto one of a planet's.
#pragma once

#include "terrain/height_source.hpp"

namespace pleinair {

/// From a point of the new grid, in samples from its south-west corner, to a longitude and latitude.
using LonLatOfSample = std::function<glm::dvec2(glm::dvec2)>;

/// The point of a grid at a longitude and latitude, in samples from its south-west corner. Empty where its CRS does
/// not reach.
std::optional<glm::dvec2> sample_at(const Georeference& grid, glm::dvec2 lon_lat);

/// Whether its rows go all the way round.
bool goes_round(const Georeference& grid);

/// Whether it goes round, and reaches to within 35 degrees of both poles.
bool is_global(const Georeference& grid);

/// The source must have a CRS. Past its edges it goes on mirrored, or round the globe if it does.
HeightSource regridded(const HeightSource& source, const Georeference& grid, const LonLatOfSample& lon_lat_of);

}  // namespace pleinair
