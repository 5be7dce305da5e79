// A bare globe from far off, across its seam, whose every point is known.
#include "selftest/selftest.hpp"

namespace pleinair {

Finding check_planet(const Bench& bench) {
  constexpr double kRadius = 2e5;
  constexpr double kDistance = 4 * kRadius;
  constexpr double kMostError = 0.01;
  const HeightSource level = heights_by_formula(32, 500, [](glm::dvec2 /*spot*/) { return 0; });
  const Pose pose = pose_at({kDistance, 0, -kRadius}, 270, 0);
  // Strokes on the limb stand out from the surface, so they are small.
  const auto shot = built_in_shot(fmt::format(R"(planet: {{radius: {}}}
sky: none
nature: none
style: {{masses: none, layers: [{{spacing: 0.008}}]}}
output: {{size: [320, 180], aovs: position}})",
                                              kRadius),
                                  {pose}, &level);
  const Image frame = bench.render(*shot).front();
  double covered = 0;
  double off = 0;
  for_each_cell(frame.size(), [&](int x, int y) {
    const glm::dvec3 point((*frame.plane("position.X"))(x, y), (*frame.plane("position.Y"))(x, y),
                           (*frame.plane("position.Z"))(x, y));
    covered += (*frame.plane("A"))(x, y);
    if (point != glm::dvec3(0)) off = std::max(off, std::abs(glm::distance(point, {0, 0, -kRadius}) / kRadius - 1));
  });
  const double disc = frame.size().y * pose.focal() * std::tan(std::asin(kRadius / kDistance));
  const double error = std::sqrt(covered / glm::pi<double>()) / disc - 1;
  return {std::abs(error) <= kMostError && off <= 3 * kMostError,
          fmt::format("a globe's disc is {:.2f} % off (limit {:g}), and its farthest point {:.2f} % (limit {:g})",
                      100 * error, 100 * kMostError, 100 * off, 300 * kMostError)};
}

}  // namespace pleinair
