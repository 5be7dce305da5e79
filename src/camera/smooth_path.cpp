#include "camera/smooth_path.hpp"

#include "core/log.hpp"
#include "terrain/planet/charted_edits.hpp"

namespace pleinair {
namespace {

/// At even steps of their length, in which the gaps between lines do not count, as they do not for an edit.
Polyline evenly_along(const std::vector<Polyline>& lines, double step) {
  Polyline spots;
  double due = 0;
  for (const Polyline& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      const double metres = glm::distance(line[i - 1], line[i]);
      while (due < metres) {
        spots.push_back(glm::mix(line[i - 1], line[i], due / metres));
        due += step;
      }
      due -= metres;
    }
  }
  if (due < step / 2) spots.push_back(lines.back().back());
  return spots;
}

}  // namespace

SmoothPath::SmoothPath(const Setting& places, const Terrain* terrain, double metres) {
  std::vector<Polyline> lines = read_path(places, terrain != nullptr ? &terrain->grid() : nullptr);
  if (const Globe* globe = globe_of(terrain); globe != nullptr && !lines.empty())
    lines = on_chart({.lines = lines}, *globe, globe->chart_of(lines.front().front())).lines;
  const double length = metres_of(lines);
  if (length < 0.01) places.location().fail("this path has no length; move its places apart");
  constexpr double kStepsToBell = 8;
  const double bell = metres / 2;
  const double steps = std::ceil(std::clamp(kStepsToBell * length / bell, 8.0, 100'000.0));
  width = std::min(bell * steps / length, steps);
  spots = blurred_row(evenly_along(lines, length / steps), width);
  if (terrain != nullptr && std::ranges::none_of(spots, [&](glm::dvec2 spot) { return terrain->is_painted(spot); }))
    warn(places.location().text() + ": this `path` misses the DEM; check its coordinates and their order");
}

}  // namespace pleinair
