// One oak on level land, seen from above, whose height and shadow are known.
#include "selftest/selftest.hpp"

namespace pleinair {
namespace {

constexpr double kEyeHeight = 120;
constexpr double kOakHeight = 15;

}  // namespace

Finding check_plants(const Bench& bench) {
  // The sun is in the west at 30 degrees, and the crown's middle is 9 m up.
  constexpr glm::dvec3 kShadow(15.6, 0, 0);
  constexpr double kMostInShadow = 0.7;
  constexpr double kLeastTop = 0.6 * kOakHeight;
  constexpr double kMostTop = 1.1 * kOakHeight;
  const HeightSource level = heights_by_formula(64, 16, [](glm::dvec2 /*spot*/) { return 0; });
  const Pose pose = pose_at({0, 0, kEyeHeight}, 0, -90);
  const auto shot = built_in_shot(fmt::format(R"(sun: {{azimuth: 270, elevation: 30}}
sky: {{clouds: {{cover: 0}}}}
nature: {{trees: none, wind: {{speed: 8}}, placed: [{{kind: oak, position: [0, 0, 0], height: {}}}]}}
output: {{size: [320, 180], aovs: all}})",
                                              kOakHeight),
                                  {pose, pose}, &level);
  const std::vector<std::string> files = bench.render_exrs(*shot, {1, 2, 1});
  if (files[0] != files[2]) return {false, "in the wind, a frame differs when it is rendered again"};

  const Image frame = decode_frame("frame.exr", files[0]);
  if (frame.rgba().cells() == decode_frame("frame.exr", files[1]).rgba().cells())
    return {false, "the wind moves nothing"};
  const double top = kEyeHeight - mean_around(frame, "Z", pose, {0, 0, 0});
  const double light = mean_around(frame, "G", pose, kShadow) / mean_around(frame, "G", pose, -kShadow);
  return {
      top >= kLeastTop && top <= kMostTop && light <= kMostInShadow,
      fmt::format("a {} m oak's crown is {:.1f} m up (limits {} to {}); its shadow has {:.2f} of the light (limit {})",
                  kOakHeight, top, kLeastTop, kMostTop, light, kMostInShadow)};
}

}  // namespace pleinair
