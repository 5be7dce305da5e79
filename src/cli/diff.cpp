#include <array>
#include <iostream>
#include <memory>

#include "cli/commands.hpp"
#include "compare/reports.hpp"
#include "core/atomic_file.hpp"
#include "core/log.hpp"

namespace pleinair {
namespace {

struct LimitFlag {
  const char* name;
  double Tolerance::* limit;
  const char* help;
};

constexpr std::array kLimitFlags = {
    LimitFlag{"--threshold", &Tolerance::threshold, "The error above which a pixel is off"},
    LimitFlag{"--failing-percent", &Tolerance::failing_percent, "The percentage of pixels that may be off"},
    LimitFlag{"--hard-maximum", &Tolerance::hard_maximum, "The error that no pixel may pass"},
    LimitFlag{"--delta-e", &Tolerance::delta_e, "The color difference that no 5x5 patch may pass"}};

struct DiffOptions {
  std::string reference;
  std::string candidate;
  bool exact = false;
  bool across_devices = false;
  std::array<std::optional<double>, kLimitFlags.size()> limits;
  std::string report;
  std::string junit;
  bool json = false;
  bool update = false;
};

Tolerance tolerance_of(const DiffOptions& options) {
  if (options.exact && options.across_devices)
    throw InputError("--exact and --across-devices both set the tolerance; keep one");
  Tolerance tolerance = options.across_devices ? Tolerance::across_devices() : Tolerance{.exact = options.exact};
  for (std::size_t i = 0; i < kLimitFlags.size(); ++i) {
    double& limit = tolerance.*kLimitFlags.at(i).limit;
    limit = options.limits.at(i).value_or(limit);
  }
  return tolerance;
}

ExitCode diff(const DiffOptions& options) {
  const Comparison comparison =
      compare_sequences(options.reference, options.candidate, tolerance_of(options), options.update);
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
  arguments.flag("--exact", options->exact, "Fail on any difference, whatever the limits below");
  arguments.flag("--across-devices", options->across_devices, "Start from the limits for frames from different GPUs");
  for (std::size_t i = 0; i < kLimitFlags.size(); ++i) {
    const LimitFlag& flag = kLimitFlags.at(i);
    arguments.number(flag.name, options->limits.at(i),
                     fmt::format("{} (default {})", flag.help, Tolerance().*flag.limit));
  }
  arguments.text("--report", options->report, "DIR", "Write index.html there, with a plot, a wipe and heat maps");
  arguments.text("--junit", options->junit, "FILE", "Write JUnit XML");
  arguments.flag("--json", options->json, "Print JSON, not one line");
  arguments.flag("--update", options->update,
                 "Accept B: copy its failing frames to A, and remove A's frames that B lacks");
  return [options] { return diff(*options); };
}

}  // namespace pleinair
