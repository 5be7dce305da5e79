#include <iostream>
#include <memory>

#include "cli/commands.hpp"
#include "compare/reports.hpp"
#include "core/atomic_file.hpp"
#include "core/log.hpp"

namespace pleinair {
namespace {

struct DiffOptions {
  std::string reference;
  std::string candidate;
  Tolerance tolerance;
  std::string report;
  std::string junit;
  bool json = false;
  bool update = false;
};

ExitCode diff(const DiffOptions& options) {
  const Comparison comparison =
      compare_sequences(options.reference, options.candidate, options.tolerance, options.update);
  if (!options.report.empty())
    write_file(std::filesystem::path(options.report) / "index.html", html_report(comparison));
  if (!options.junit.empty()) write_file(options.junit, junit_report(comparison));
  std::cout << (options.json ? json_report(comparison) : summary_line(comparison) + '\n') << std::flush;
  if (comparison.failures() == 0) return ExitCode::Done;
  if (!options.update) return ExitCode::Found;
  update_reference(comparison);
  note(fmt::format("{} now matches {}", options.reference, options.candidate));
  return ExitCode::Done;
}

}  // namespace

Action define_diff(Arguments& arguments) {
  const auto options = std::make_shared<DiffOptions>();
  arguments.required("A", options->reference, "PATH", "The reference: a file, a pattern or a folder");
  arguments.required("B", options->candidate, "PATH", "The new frames");
  arguments.flag("--exact", options->tolerance.exact, "Fail on any difference, whatever the limits below");
  arguments.number("--threshold", options->tolerance.threshold, "The error above which a pixel is off");
  arguments.number("--failing-percent", options->tolerance.failing_percent, "The percentage of pixels that may be off");
  arguments.number("--hard-maximum", options->tolerance.hard_maximum, "The error that no pixel may pass");
  arguments.number("--delta-e", options->tolerance.delta_e, "The color difference that no 5x5 patch may pass");
  arguments.text("--report", options->report, "DIR", "Write index.html there, with a plot, a wipe and heat maps");
  arguments.text("--junit", options->junit, "FILE", "Write JUnit XML");
  arguments.flag("--json", options->json, "Print JSON, not one line");
  arguments.flag("--update", options->update,
                 "Accept B: copy its failing frames to A, and remove A's frames that B lacks");
  return [options] { return diff(*options); };
}

}  // namespace pleinair
