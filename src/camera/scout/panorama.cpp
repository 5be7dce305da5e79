#include "camera/scout/panorama.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

Panorama::Column look_along(const Survey& land, glm::dvec3 eye, glm::dvec2 way) {
  constexpr double kGrowth = 0.045;
  Panorama::Column column;
  column.top = eye + glm::dvec3(way * land.size(), 0);
  double highest = -1e9;
  double last_seen = 0;
  double distance = std::max(0.0, 0.5 * (eye.z - land.height(eye)));
  int row = 0;
  while (distance < 2 * land.size()) {
    distance += std::max(kGrowth * distance, 0.25 * land.cell_m());
    const glm::dvec2 at = glm::dvec2(eye) + way * distance;
    if (!land.holds(at) && !land.is_endless()) break;
    const double height = land.height(at);
    if ((height - eye.z) / distance <= highest) continue;
    highest = (height - eye.z) / distance;
    last_seen = distance;
    column.skyline = glm::degrees(std::atan(highest));
    column.top = {at, height};
    const Panorama::Sight sight{static_cast<float>(distance), static_cast<float>(glm::length(land.gradient(at))),
                                land.is_wet(at)};
    for (; row < Panorama::kRows && row + Panorama::kLowestDegrees + 0.5 < column.skyline; ++row)
      column.rows.at(static_cast<std::size_t>(row)) = sight;
  }
  // Haze hides a border that is far off and on the horizon, and the sea goes on past one.
  if (last_seen == 0)
    column.cut_off = 1;
  else if (!land.is_endless() && !land.is_wet(column.top) && last_seen >= 0.85 * distance)
    column.cut_off = 1 - glm::smoothstep(0.25, 0.8, distance / land.size());
  return column;
}

}  // namespace

Panorama::Panorama(const Survey& land, glm::dvec3 from) : eye(from) {
  columns.reserve(kColumns);
  for (int i = 0; i < kColumns; ++i) columns.push_back(look_along(land, eye, direction_from(i * kColumnDegrees, 0)));
}

}  // namespace pleinair
