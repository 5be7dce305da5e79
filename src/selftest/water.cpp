// A dark, flat-topped peak in still water, whose reflection is known in closed form.
#include "selftest/selftest.hpp"

namespace pleinair {

Finding check_water(const Bench& bench) {
  constexpr double kLevel = 200;
  constexpr double kPeak = 1100;
  constexpr double kTopRadius = 150;
  constexpr double kLimitPercent = 1;
  const HeightSource peak = heights_by_formula(
      256, 40, [&](glm::dvec2 spot) { return std::clamp(kPeak + kTopRadius - glm::length(spot), 0.0, kPeak); });
  // High over the water, where a reflection is no longer the picture turned over. The top itself is out of the frame.
  const Pose pose = pose_at({0, -4000, kLevel + 400}, 0, -17);
  const auto shot = built_in_shot(R"(sky: {clouds: {cover: 0}}
sun: {azimuth: 0, elevation: 38}
haze: none
nature: none
style: {materials: {water: {ripples: 0, reflection: 1}, snow: {amount: 0}}}
output: {size: [480, 270]})",
                                  {pose}, &peak, fmt::format("water: {{level: {}}}", kLevel));
  const Image frame = bench.render(*shot).front();

  // The edge is where the middle of the picture brightens most from one row to the next, below the shore.
  const auto row_of = [&](glm::dvec3 point) { return (0.5 - pose.project(point).y) * frame.size().y; };
  const auto blue = [&](int y) {
    double sum = 0;
    for (int x = -4; x < 4; ++x) sum += (*frame.plane("B"))(frame.size().x / 2 + x, y);
    return sum;
  };
  const auto rise = [&](int y) { return blue(y) + blue(y + 1) - blue(y - 1) - blue(y - 2); };
  int edge = static_cast<int>(row_of({0, kLevel - kPeak - kTopRadius, kLevel})) + 10;
  for (int y = edge; y + 1 < frame.size().y; ++y) edge = rise(y) > rise(edge) ? y : edge;
  const double error = 100 * std::abs(edge - row_of({0, -kTopRadius, 2 * kLevel - kPeak})) / frame.size().y;
  return {error <= kLimitPercent,
          fmt::format("a peak's reflection is off by {:.2f} % of the frame's height (limit {})", error, kLimitPercent)};
}

}  // namespace pleinair
