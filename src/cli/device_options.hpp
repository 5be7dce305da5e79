#pragma once

#include "cli/commands.hpp"
#include "farm/progress.hpp"
#include "gpu/context.hpp"

namespace pleinair {

void define_progress(Arguments& arguments, std::string& style);

/// The arguments that say what draws.
struct DeviceOptions {
  std::string device = "auto";
  bool require_gpu = false;
  /// 0 for all cores.
  int threads = 0;
  std::string progress = "auto";

  void define(Arguments& arguments, bool with_progress = true);
  [[nodiscard]] int thread_count() const;

  /// Opens the devices, and names them in the log's first line.
  [[nodiscard]] std::vector<std::unique_ptr<Context>> open(Progress& log) const;
};

std::string describe(std::span<const std::unique_ptr<Context>> devices);

}  // namespace pleinair
