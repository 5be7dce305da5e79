#include "core/frame_range.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <unordered_set>

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

struct Run {
  int first;
  int last;
  int step;
};

Run parse_run(std::string_view text) {
  const std::size_t times = text.find_first_of("xX");
  const std::string_view span = text.substr(0, times);
  const std::size_t dash = span.find('-', 1);
  const auto first = parse_integer(span.substr(0, dash));
  const auto last = dash == std::string_view::npos ? first : parse_integer(span.substr(dash + 1));
  const auto step = times == std::string_view::npos ? 1 : parse_integer(text.substr(times + 1));
  if (!first || !last || !step || *step < 1) {
    throw InputError("--frames: cannot read '{}'; write frames as 7, 1-48 or 1-48x2, joined by commas", text);
  }
  if (std::max({std::abs(*first), std::abs(*last), *step}) > limits::kFrameNumber) {
    throw InputError("--frames: '{}' is past the limit; keep frame numbers within {}", text, limits::kFrameNumber);
  }
  return {*first, *last, *step};
}

void check_count(std::size_t count) {
  if (count > limits::kFrameCount) {
    throw InputError("{} frames are more than the limit of {}; split the shot", count, limits::kFrameCount);
  }
}

}  // namespace

std::vector<int> parse_frames(std::string_view text) {
  std::vector<int> frames;
  std::unordered_set<int> seen;
  std::size_t total = 0;
  for (const std::string& part : split(text, ',')) {
    const Run run = parse_run(trimmed(part));
    const int count = std::abs(run.last - run.first) / run.step + 1;
    check_count(total += static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) {
      const int frame = run.first + i * (run.last < run.first ? -run.step : run.step);
      if (seen.insert(frame).second) frames.push_back(frame);
    }
  }
  return frames;
}

std::string format_frames(std::vector<int> frames) {
  std::ranges::sort(frames);
  frames.erase(std::unique(frames.begin(), frames.end()), frames.end());
  std::vector<std::string> parts;
  for (std::size_t first = 0; first < frames.size();) {
    const int step = first + 1 < frames.size() ? frames[first + 1] - frames[first] : 1;
    std::size_t last = first;
    while (last + 1 < frames.size() && frames[last + 1] - frames[last] == step) ++last;
    if (step > 1 && last - first < 2) last = first;
    std::string part = std::to_string(frames[first]);
    if (last > first) part += fmt::format("-{}{}", frames[last], step > 1 ? fmt::format("x{}", step) : "");
    parts.push_back(part);
    first = last + 1;
  }
  return join(parts, ",");
}

std::vector<int> frames_between(int first, int last) {
  const int count = last - first + 1;
  check_count(static_cast<std::size_t>(count));
  std::vector<int> frames(static_cast<std::size_t>(count));
  std::iota(frames.begin(), frames.end(), first);
  return frames;
}

std::vector<int> chunk_of(const std::vector<int>& frames, int index, int count) {
  const auto border = [&](int part) { return frames.begin() + std::ssize(frames) * part / count; };
  return {border(index - 1), border(index)};
}

std::vector<int> chunk_of(const std::vector<int>& frames, std::string_view text) {
  const auto parts = split(text, '/');
  const auto index = parse_integer(parts.front());
  const auto count = parse_integer(parts.back());
  if (parts.size() != 2 || !index || !count || *index < 1 || *index > *count) {
    throw InputError("--chunk: cannot use '{}'; write K/N with K from 1 to N, such as 2/8", text);
  }
  return chunk_of(frames, *index, *count);
}

}  // namespace pleinair
