// A crater that opens in level land, and a stone that drops into it, seen from above.
#include "selftest/selftest.hpp"

namespace pleinair {
namespace {

constexpr double kCraneHeight = 120;

Image last_frame_over_crater(const Bench& bench, const std::string& particles, const Pose& pose) {
  constexpr int kFrames = 25;
  const HeightSource level = heights_by_formula(64, 16, [](glm::dvec2 /*spot*/) { return 0; });
  const auto shot = built_in_shot(
      "sky: {clouds: {cover: 0}}\nnature: none\noutput: {size: [320, 180], aovs: [depth]}\nparticles: " + particles,
      std::vector(kFrames, pose), &level,
      "edits: [{type: crater, center: {x: 0, y: 0}, radius: 30, depth: {keys: [{frame: 1, value: 0}, {frame: 25, "
      "value: 12}]}}]");
  return decode_frame("frame.exr", bench.render_exrs(*shot, {kFrames - 1, kFrames}).back());
}

}  // namespace

Finding check_edits(const Bench& bench) {
  constexpr double kDepth = 12;
  constexpr double kMostError = 0.2;
  const Pose pose = pose_at({0, 0, kCraneHeight}, 0, -90);
  const double depth = mean_around(last_frame_over_crater(bench, "[]", pose), "Z", pose, {0, 0, 0}) - kCraneHeight;
  return {std::abs(depth - kDepth) <= kMostError,
          fmt::format("a crater that has opened to {} m is {:.2f} m deep (limit {} off)", kDepth, depth, kMostError)};
}

Finding check_particles(const Bench& bench) {
  // After one second. Its top is about its radius higher.
  constexpr glm::dvec3 kMiddle(10, 0, 80 - 9.81 / 2);
  constexpr double kRadius = 1.5;
  constexpr double kMostError = 0.8;
  const Pose pose = pose_at({10, 0, kCraneHeight}, 0, -90);
  const Image frame = last_frame_over_crater(
      bench, "[{type: stones, count: 1, center: [0, 0, 80], velocity: [10, 0, 0], size: 3}]", pose);
  const double off = kCraneHeight - mean_around(frame, "Z", pose, kMiddle) - kMiddle.z - kRadius;
  return {
      std::abs(off) <= kMostError,
      fmt::format("a thrown stone's top is {:.2f} m from where it should be (limit {})", std::abs(off), kMostError)};
}

}  // namespace pleinair
