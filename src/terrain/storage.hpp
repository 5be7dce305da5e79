// How pyramids are named, and where they are kept.
#pragma once

#include "scene/scene.hpp"
#include "terrain/pyramid.hpp"
#include "terrain/raster_sources.hpp"

namespace pleinair {

/// Of those of the keys that a section has, without the contents of their files.
Digest digest_of_keys(const Setting& section, std::initializer_list<std::string_view> keys);

std::string with_contents(Digest digest, const RasterSources& sources, const Scene& scene);

/// A pyramid may stay in memory, if it fits a quarter of the budget.
PyramidStorage storage_for(const Scene& scene, const std::string& digest, const std::function<void(double)>& progress);

}  // namespace pleinair
