// One cloud over level land, seen from above, whose height and shadow are known.
#include "selftest/selftest.hpp"

namespace pleinair {

Finding check_clouds(const Bench& bench) {
  constexpr double kEye = 9000;
  constexpr double kBase = 1500;
  constexpr double kTop = 2000;
  // The sun is in the west at 40 degrees.
  constexpr glm::dvec3 kShadow(1900, 0, 0);
  constexpr double kMostInShadow = 0.7;
  const HeightSource level = heights_by_formula(64, 250, [](glm::dvec2 /*spot*/) { return 0; });
  const Pose pose = pose_at({0, 0, kEye}, 0, -90);
  const auto shot = built_in_shot(fmt::format(R"(sun: {{azimuth: 270, elevation: 40}}
sky: {{clouds: {{cover: 0, placed: [{{position: [0, 0, {}], width: 1500, height: {}}}]}}}}
haze: none
nature: none
style: {{materials: {{forest: {{amount: 0}}}}}}
output: {{size: [320, 180], aovs: depth}})",
                                              kBase, kTop - kBase),
                                  {pose}, &level);
  const Image frame = bench.render(*shot).front();
  const double top = kEye - mean_around(frame, "Z", pose, {0, 0, kBase});
  const double light = mean_around(frame, "G", pose, kShadow) / mean_around(frame, "G", pose, -kShadow);
  return {
      top >= kBase && top <= kTop && light <= kMostInShadow,
      fmt::format("a cloud's middle is {:.0f} m up (limits {} to {}); its shadow has {:.2f} of the light (limit {})",
                  top, kBase, kTop, light, kMostInShadow)};
}

}  // namespace pleinair
