// Points, lines and polygons from a scene or a file, in the world's metres.
#pragma once

#include <vector>

#include "scene/setting.hpp"
#include "terrain/georeference.hpp"

namespace pleinair {

using Polyline = std::vector<glm::dvec2>;

/// Of all together, without the gaps between them.
double metres_of(const std::vector<Polyline>& lines);

struct Vectors {
  Polyline points;
  std::vector<Polyline> lines;
  /// Each is an outline that runs anticlockwise, and then its holes, which run clockwise. All end where they start.
  std::vector<std::vector<Polyline>> polygons;
};

/// Whether a file's name is that of a format which `read_vectors` reads.
bool is_vector_file(const std::filesystem::path& file);

/// From all its layers, in their order. `grid` is null in a scene with no terrain.
Vectors read_vectors(const std::filesystem::path& file, const Georeference* grid);

/// From a list of places or a file, whose polygons give their outlines.
std::vector<Polyline> read_path(const Setting& places, const Georeference* grid);
std::vector<std::vector<Polyline>> read_area(const Setting& places, const Georeference* grid);

}  // namespace pleinair
