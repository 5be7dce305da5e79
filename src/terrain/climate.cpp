#include "terrain/climate.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace pleinair {

ClimateLines lines_at_latitude(double latitude) {
  struct Row {
    double latitude;
    ClimateLines lines;
  };
  // Rounded from the worldwide survey in Körner, "A re-assessment of high elevation treeline positions" (1998). The
  // snow is that of early summer.
  static const std::vector<Row> kRows = {
      {-90, {-1500, -900}}, {-62, {-200, 100}}, {-55, {500, 900}},  {-44, {1250, 1750}}, {-33, {2500, 3600}},
      {-20, {3900, 5200}},  {0, {3700, 4700}},  {30, {3900, 5000}}, {38, {3200, 3750}},  {46, {1900, 2250}},
      {60, {950, 1400}},    {69, {200, 800}},   {75, {-300, 400}},  {90, {-1200, 0}}};
  const auto after = std::ranges::lower_bound(kRows.begin() + 1, kRows.end() - 1, latitude, {}, &Row::latitude);
  const Row& before = after[-1];
  const double share = (latitude - before.latitude) / (after->latitude - before.latitude);
  return {std::lerp(before.lines.trees, after->lines.trees, share),
          std::lerp(before.lines.snow, after->lines.snow, share)};
}

}  // namespace pleinair
