// A box on level land, seen from above, whose height and shadow are known.
#include "selftest/selftest.hpp"

namespace pleinair {

Finding check_models(const Bench& bench) {
  constexpr double kEye = 120;
  constexpr double kSide = 14;
  // The sun is in the west at 30 degrees, so the shadow ends 31 m east.
  constexpr glm::dvec3 kShadow(21, 0, 0);
  constexpr double kMostInShadow = 0.7;
  constexpr double kMostError = 0.05;
  const PropFile cube(".obj",
                      "v -0.5 0 -0.5\nv 0.5 0 -0.5\nv 0.5 0 0.5\nv -0.5 0 0.5\n"
                      "v -0.5 1 -0.5\nv 0.5 1 -0.5\nv 0.5 1 0.5\nv -0.5 1 0.5\n"
                      "f 1 2 3 4\nf 8 7 6 5\nf 1 5 6 2\nf 2 6 7 3\nf 3 7 8 4\nf 4 8 5 1\n");
  const HeightSource level = heights_by_formula(64, 16, [](glm::dvec2 /*spot*/) { return 0; });
  const Pose pose = pose_at({0, 0, kEye}, 0, -90);
  const auto shot = built_in_shot(fmt::format(R"(sun: {{azimuth: 270, elevation: 30}}
sky: {{clouds: {{cover: 0}}}}
nature: none
models: [{{file: {}, position: [0, 0, 0], scale: {}}}]
output: {{size: [320, 180], aovs: [depth]}})",
                                              cube.quoted(), kSide),
                                  {pose}, &level);
  const Image frame = bench.render(*shot).front();
  const double top = kEye - mean_around(frame, "Z", pose, {0, 0, kSide});
  const double light = mean_around(frame, "G", pose, kShadow) / mean_around(frame, "G", pose, -kShadow);
  return {std::abs(top - kSide) <= kMostError && light <= kMostInShadow,
          fmt::format("a {} m box's top is {:.2f} m up (limit {} off); its shadow has {:.2f} of the light (limit {})",
                      kSide, top, kMostError, light, kMostInShadow)};
}

}  // namespace pleinair
