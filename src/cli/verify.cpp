#include <iostream>

#include "cli/shot_options.hpp"
#include "core/frame_range.hpp"
#include "core/log.hpp"
#include "core/thread_pool.hpp"
#include "farm/resume.hpp"

namespace pleinair {
namespace {

struct VerifyOptions {
  ShotOptions shot;
  std::string pattern;
  bool json = false;
};

ExitCode verify(const VerifyOptions& options) {
  const Shot shot(options.shot.load());
  const std::vector<int> all_frames = options.shot.all_frames(shot);
  const std::vector<int> frames = options.shot.chunk_from(all_frames);
  Audit found = audit(Outputs(shot, options.pattern, all_frames.size()), frames, available_cores());

  std::string json = fmt::format(R"({{"checked": {}, "frames": "{}")", frames.size(), format_frames(found.lacking));
  for (const auto& [state, name] : {std::pair{FileState::Missing, "missing"}, std::pair{FileState::Damaged, "damaged"},
                                    std::pair{FileState::Stale, "stale"}}) {
    const std::string range = format_frames(found.by_state[state]);
    json += fmt::format(R"(, "{}": "{}")", name, range);
    if (!range.empty() && !options.json) note(fmt::format("{}: {}", name, range));
  }
  // Standard output holds the range alone, ready for --frames.
  if (options.json)
    std::cout << json << "}\n";
  else if (found.lacking.empty())
    note(fmt::format("all {} frames are whole and current", frames.size()));
  else
    std::cout << format_frames(found.lacking) << '\n';
  return found.lacking.empty() ? ExitCode::Done : ExitCode::Found;
}

}  // namespace

Action define_verify(Arguments& arguments) {
  const auto options = std::make_shared<VerifyOptions>();
  options->shot.define(arguments, true);
  options->shot.define_repainting(arguments);
  arguments.required("-o,--output", options->pattern, "PATTERN", "The frames to check, as given to render");
  arguments.flag("--json", options->json, "Print the findings as JSON");
  return [options] { return verify(*options); };
}

}  // namespace pleinair
