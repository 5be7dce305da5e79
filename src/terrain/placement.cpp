#include "terrain/placement.hpp"

#include "core/error.hpp"

namespace pleinair {

Placement stretched_placement(glm::ivec2 size, int orientation, glm::dvec2 south_west, glm::dvec2 extent) {
  const auto place = [&](glm::dvec2 stored) {
    const glm::dvec2 share = upright_point(orientation, stored);
    return glm::dvec2(share.x, 1 - share.y) * extent;
  };
  const glm::dvec2 corner = place({0, 0});
  return {size,
          south_west + corner,
          {(place({1, 0}) - corner) / double(size.x), (place({0, 1}) - corner) / double(size.y)}};
}

Placement placement_of(const Raster& raster) {
  const glm::ivec2 size = raster.size();
  const auto terms = raster.geotransform();
  if (!terms) {
    const int orientation = raster.picture_tags().orientation;
    return stretched_placement(size, orientation, {0, 0}, swaps_sides(orientation) ? glm::ivec2(size.y, size.x) : size);
  }
  const auto& t = *terms;
  const Placement placement{size, {t[0], t[3]}, {t[1], t[4], t[2], t[5]}};
  if (!std::isnormal(placement.cell_area()) || !std::isfinite(t[0] + t[3]))
    throw InputError("{}: its cells have no size; repair its coordinates with gdal_edit", raster.name());
  return placement;
}

}  // namespace pleinair
