#include "selftest/selftest.hpp"

#include <iostream>
#include <nlohmann/json.hpp>

#include "cli/device_options.hpp"

namespace pleinair {
namespace {

struct SelftestOptions {
  DeviceOptions devices;
  double least_frames_per_second = 0.1;
  bool json = false;
};

ExitCode selftest(const SelftestOptions& options) {
  nlohmann::ordered_json report = {{"passed", true}, {"device", ""}, {"checks", nlohmann::ordered_json::array()}};
  const auto record = [&](const std::string& name, const std::string& device, const Finding& finding) {
    report["checks"].push_back(
        {{"name", name}, {"passed", finding.passed}, {"detail", finding.detail}, {"device", device}});
    if (finding.frames_per_second > 0) report["checks"].back()["frames_per_second"] = finding.frames_per_second;
    if (!finding.passed) report["passed"] = false;
    if (!options.json)
      std::cout << fmt::format("  {}  {:<10}  {}\n", finding.passed ? "pass" : "FAIL", name, finding.detail)
                << std::flush;
  };

  std::vector<std::unique_ptr<Context>> devices;
  try {
    Progress silent(ProgressStyle::None);
    devices = options.devices.open(silent);
  } catch (const DeviceError& error) {
    if (!options.json) throw;
    record("device", "", {false, error.what()});
  }
  report["device"] = describe(devices);
  for (std::size_t i = 0; i < devices.size(); ++i) {
    const Bench bench{std::span(devices).subspan(i, 1), options.devices.thread_count()};
    if (!options.json) std::cout << describe(bench.device) << '\n' << std::flush;
    for (const SelfCheck& check : self_checks(options.least_frames_per_second))
      record(check.name, describe(bench.device), run_check(check, bench));
  }
  const bool passed = report["passed"];
  if (options.json)
    std::cout << report.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) << '\n';
  else
    std::cout << (passed ? "PASS: this node can render\n"
                         : "FAIL: do not render on this node; update its driver, or report this output\n");
  return passed ? ExitCode::Done : ExitCode::Device;
}

}  // namespace

Action define_selftest(Arguments& arguments) {
  const auto options = std::make_shared<SelftestOptions>();
  options->devices.define(arguments, false);
  arguments.number("--min-fps", options->least_frames_per_second,
                   "The 1080p frames a second below which the node fails");
  arguments.flag("--json", options->json, "Print JSON");
  return [options] { return selftest(*options); };
}

}  // namespace pleinair
