#include "compare/flicker.hpp"

#include <algorithm>
#include <iostream>
#include <memory>

#include "cli/commands.hpp"
#include "core/frame_range.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

struct FlickerOptions {
  std::string pattern;
  FlickerLimits limits;
  bool json = false;
};

ExitCode flicker(const FlickerOptions& options) {
  const std::vector<FlickerFrame> frames = measure_flicker(options.pattern, options.limits);
  std::vector<int> popped;
  std::vector<std::string> lines;
  for (const auto& [frame, jumped, error, pops] : frames) {
    if (pops) popped.push_back(frame);
    lines.push_back(options.json
                        ? fmt::format(R"({{"frame": {}, "jumped_percent": {:.5f}, "mean_error": {:.6f}, "pops": {}}})",
                                      frame, jumped, error, pops)
                        : fmt::format("{:>7}  {:8.4f} %  {:10.6f}{}", frame, jumped, error, pops ? "  pop" : ""));
  }
  const FlickerFrame worst = std::ranges::max(frames, {}, &FlickerFrame::jumped_percent);
  if (options.json) {
    std::cout << fmt::format(R"({{"passed": {}, "worst": {}, "frames": [{}]}})", popped.empty(), worst.frame,
                             join(lines, ", "))
              << '\n';
  } else {
    std::cout << fmt::format(
        "  frame      jumped  mean error\n{}\n{}; worst is frame {}, where {:.4f} % of pixels jump\n",
        join(lines, "\n"), popped.empty() ? "PASS: no pops" : "FAIL: pops on frames " + format_frames(popped),
        worst.frame, worst.jumped_percent);
  }
  return popped.empty() ? ExitCode::Done : ExitCode::Found;
}

}  // namespace

Action define_flicker(Arguments& arguments) {
  const auto options = std::make_shared<FlickerOptions>();
  arguments.required("SEQUENCE", options->pattern, "PATTERN", "Frames rendered with --aov motion, named as for render");
  arguments.number("--threshold", options->limits.threshold, "The change in sRGB above which a pixel has jumped");
  arguments.number("--spike", options->limits.spike,
                   "The percentage points by which a frame may pass 1.5 times its neighbours' median");
  arguments.number("--maximum", options->limits.maximum, "The percentage of jumped pixels that no frame may pass");
  arguments.flag("--json", options->json, "Print JSON");
  return [options] { return flicker(*options); };
}

}  // namespace pleinair
