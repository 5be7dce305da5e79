// The first two rules: a frame depends on no other, and it changes continuously.
#include "compare/difference.hpp"
#include "compare/flicker.hpp"
#include "selftest/selftest.hpp"

namespace pleinair {
namespace {

std::vector<double> jumps_along(const Bench& bench, const std::vector<Pose>& poses, std::size_t stride) {
  const std::vector<Image> frames =
      bench.render(*built_in_shot("style: {ink: {opacity: 0.8}}\noutput: {size: [640, 360]}", poses));
  std::vector<double> percents;
  for (std::size_t i = 0; i + 1 < frames.size(); i += stride)
    percents.push_back(
        compare_images(frames[i], frames[i + 1], {.threshold = FlickerLimits().threshold}).failing_percent);
  return percents;
}

/// The most pixels that jump on a hair of a turn, where the order of the strokes changes.
double worst_jump_on_turn(const Bench& bench) {
  std::vector<Pose> poses;
  for (const double heading : {-2.0, 0.0, 2.0, 45.0}) {
    for (const double hair : {-0.0005, 0.0005}) poses.push_back(pose_at({0, -1500, 3600}, heading + hair, -16));
  }
  return std::ranges::max(jumps_along(bench, poses, 2));
}

/// The most by which a frame's jumps stand above its neighbours', on a move of a tenth of a pixel a frame.
double worst_spike_on_move(const Bench& bench) {
  constexpr int kFrames = 20;
  std::vector<Pose> poses;
  poses.reserve(kFrames);
  for (int i = 0; i < kFrames; ++i)
    poses.push_back(
        pose_at(glm::dvec3(-2500, -8000, 2300) + glm::dvec3(0.2, 0.55, -0.1) * static_cast<double>(i), 20, -14));
  const std::vector<double> percents = jumps_along(bench, poses, 1);
  double worst = 0;
  for (std::size_t i = 0; i < percents.size(); ++i)
    worst = std::max(worst, percents[i] - neighbours_median(percents, i));
  return worst;
}

}  // namespace

Finding check_order(const Bench& bench) {
  const std::vector<Pose> poses = {pose_at({-5000, -8000, 2100}, 29, -3), pose_at({1000, -6000, 2300}, 0, -6),
                                   pose_at({7000, -4000, 2500}, -55, -6)};
  std::vector<std::string> differing;
  for (const std::string order : {"scan", "layered"}) {
    const auto shot = built_in_shot(fmt::format(R"(style: {{order: {}, ink: {{opacity: 0.8}}, boil: {{amount: 0.3}}}}
sun: {{azimuth: {{keys: [{{frame: 1, value: 250}}, {{frame: 2, value: 200}}]}}}}
output: {{size: [320, 180], aovs: all}})",
                                                order),
                                    poses);
    const std::vector<std::string> forward = bench.render_exrs(*shot, {1, 2, 3});
    const std::vector<std::string> backward = bench.render_exrs(*shot, {3, 2, 1});
    if (!std::ranges::equal(forward, std::vector(backward.rbegin(), backward.rend())))
      return {false,
              fmt::format("in the {} order, frames rendered backward differ from those rendered forward", order)};
  }
  return {true, "frames and all their AOVs are byte-identical forward and backward, in both stroke orders"};
}

Finding check_pops(const Bench& bench) {
  constexpr double kTurnLimit = 0.05;
  constexpr double kSpikeLimit = 0.02;
  const double turn = worst_jump_on_turn(bench);
  const double spike = worst_spike_on_move(bench);
  return {turn <= kTurnLimit && spike <= kSpikeLimit,
          fmt::format("{:.4f} % of pixels jump on a turn (limit {}); a slow move spikes by {:.4f} points (limit {})",
                      turn, kTurnLimit, spike, kSpikeLimit)};
}

}  // namespace pleinair
