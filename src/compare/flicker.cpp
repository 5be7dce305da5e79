#include "compare/flicker.hpp"

#include "compare/comparison.hpp"
#include "core/error.hpp"
#include "core/frame_pattern.hpp"
#include "core/interrupt.hpp"
#include "core/text.hpp"
#include "core/thread_pool.hpp"

namespace pleinair {
namespace {

/// Pixels to the previous frame, with y down.
Grid<glm::vec2> backward_motion(const Image& frame, const std::filesystem::path& frame_file,
                                const std::filesystem::path& own_file) {
  std::error_code ignored;
  const bool apart = frame.plane("backward.u") == nullptr && std::filesystem::exists(own_file, ignored);
  const Image separate = apart ? read_frame(own_file) : Image();
  const Image& source = apart ? separate : frame;
  const bool packed = apart && source.texts.contains("pleinair:scale") && source.texts.contains("pleinair:offset");
  const Grid<float>* u = source.plane(packed ? "B" : "backward.u");
  const Grid<float>* v = source.plane(packed ? "A" : "backward.v");
  if (u == nullptr || v == nullptr || source.size() != frame.size()) {
    throw InputError("{}: the frame has no motion AOV; render it with --aov motion", frame_file.string());
  }
  const auto first_number = [&](const std::string& key) {
    return static_cast<float>(parse_number(split(source.texts.at(key), ' ').front()).value_or(0));
  };
  const float scale = packed ? first_number("pleinair:scale") : 1;
  const float offset = packed ? first_number("pleinair:offset") : 0;
  Grid<glm::vec2> motion(frame.size());
  for_each_cell(motion.size(), [&](int x, int y) {
    motion(x, y) = (glm::vec2((*u)(x, y), (*v)(x, y)) * scale + offset) * glm::vec2(1, -1);
  });
  return motion;
}

/// Resampling blurs an edge, so a pixel is judged against the range of the four that it falls between.
FlickerFrame compare_warped(const Grid<glm::vec3>& previous, const Grid<glm::vec3>& current,
                            const Grid<glm::vec2>& motion, double threshold) {
  FlickerFrame result;
  double compared = 0;
  for_each_cell(current.size(), [&](int x, int y) {
    const glm::dvec2 source = glm::dvec2(x, y) + glm::dvec2(motion(x, y));
    if (!(source.x >= 0 && source.y >= 0 && source.x <= current.width() - 1 && source.y <= current.height() - 1))
      return;
    glm::vec3 low(1e9F);
    glm::vec3 high(-1e9F);
    for_each_cell({2, 2}, [&](int i, int j) {
      const glm::vec3 color = previous.clamped(static_cast<int>(source.x) + i, static_cast<int>(source.y) + j);
      low = glm::min(low, color);
      high = glm::max(high, color);
    });
    const glm::vec3 outside = glm::abs(current(x, y) - glm::clamp(current(x, y), low, high));
    const glm::vec3 error = glm::abs(current(x, y) - previous.sample(source));
    result.jumped_percent += glm::all(glm::lessThanEqual(outside, glm::vec3(static_cast<float>(threshold)))) ? 0 : 100;
    result.mean_error += (error.r + error.g + error.b) / 3;
    ++compared;
  });
  result.jumped_percent /= std::max(compared, 1.0);
  result.mean_error /= std::max(compared, 1.0);
  return result;
}

}  // namespace

double neighbours_median(const std::vector<double>& values, std::size_t index) {
  constexpr std::size_t kReach = 3;
  std::vector<double> around;
  for (std::size_t i = index - std::min(index, kReach); i < std::min(values.size(), index + kReach + 1); ++i) {
    if (i != index) around.push_back(values[i]);
  }
  std::ranges::sort(around);
  return around.empty() ? 0 : (around[around.size() / 2] + around[(around.size() - 1) / 2]) / 2;
}

std::vector<FlickerFrame> measure_flicker(const std::string& pattern, const FlickerLimits& limits) {
  const FramePattern pictures = FramePattern(pattern).labelled("{aov}", "beauty", true);
  const FramePattern motions = FramePattern(pattern).labelled("{aov}", "motion", false);
  const auto files = pictures.existing();
  if (files.size() < 2)
    throw InputError("{}: fewer than two frames match; give a pattern such as out/shot.####.exr", pattern);
  const int first = files.begin()->first;
  for (int frame = first; frame < files.rbegin()->first; ++frame) {
    if (!files.contains(frame))
      throw InputError("{}: the frame is missing, and flicker needs them all; render it",
                       pictures.file(frame).string());
  }

  std::vector<FlickerFrame> frames(files.size() - 1);
  parallel_for(static_cast<int>(frames.size()), std::min(available_cores(), 8), [&](int index) {
    throw_if_interrupted();
    const int frame = first + index + 1;
    const Image previous = read_frame(files.at(frame - 1));
    const Image current = read_frame(files.at(frame));
    if (previous.size() != current.size())
      throw InputError("{}: its size is not the previous frame's; render both alike", files.at(frame).string());
    FlickerFrame& result = frames[static_cast<std::size_t>(index)];
    result = compare_warped(displayed(previous), displayed(current),
                            backward_motion(current, files.at(frame), motions.file(frame)), limits.threshold);
    result.frame = frame;
  });

  std::vector<double> percents;
  std::ranges::transform(frames, std::back_inserter(percents), &FlickerFrame::jumped_percent);
  for (std::size_t i = 0; i < frames.size(); ++i) {
    const bool spikes = frames.size() > 1 && percents[i] > 1.5 * neighbours_median(percents, i) + limits.spike;
    frames[i].pops = spikes || percents[i] > limits.maximum;
  }
  return frames;
}

}  // namespace pleinair
