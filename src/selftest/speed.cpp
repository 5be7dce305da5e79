#include <mutex>

#include "core/frame_range.hpp"
#include "core/stopwatch.hpp"
#include "image/png.hpp"
#include "output/pack.hpp"
#include "selftest/selftest.hpp"

namespace pleinair {
namespace {

/// From the first frame encoded to the last, so that start-up is left out.
double measure_pace(const Bench& bench, int frames) {
  std::vector<Pose> poses;
  poses.reserve(static_cast<std::size_t>(frames));
  for (int i = 0; i < frames; ++i) poses.push_back(pose_at({-2500 + 5.0 * i, -8000 + 14.0 * i, 2300}, 20, -8));
  const auto shot = built_in_shot("output: {size: [1920, 1080]}", poses);
  const Stopwatch clock;
  std::mutex mutex;
  std::vector<double> finished_ms;
  render_sequence(*shot, frames_between(1, frames), bench.device, {bench.threads},
                  [&](int /*frame*/, RenderedFrame& rendered, int /*threads*/) {
                    encode_png(pack_png(rendered.size, rendered.picture, *shot), true);
                    const std::scoped_lock lock(mutex);
                    finished_ms.push_back(clock.ms());
                  });
  // The last frame follows hard on the one before it, since nothing is drawn in between.
  return 1000 * (frames - 2) / (finished_ms[finished_ms.size() - 2] - finished_ms.front());
}

}  // namespace

Finding check_speed(const Bench& bench, double least_frames_per_second) {
  constexpr int kFewFrames = 8;
  constexpr int kMostFrames = 200;
  constexpr double kEnoughSeconds = 2;
  double pace = measure_pace(bench, kFewFrames);
  if (pace * kEnoughSeconds > 2 * kFewFrames)
    pace = measure_pace(bench, static_cast<int>(std::min<double>(pace * kEnoughSeconds, kMostFrames)));
  return {pace >= least_frames_per_second,
          fmt::format("{:.2f} frames a second at 1920x1080, encoded as PNG (least {})", pace, least_frames_per_second),
          pace};
}

}  // namespace pleinair
