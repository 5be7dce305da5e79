#include "cli/device_options.hpp"

#include "core/log.hpp"
#include "core/text.hpp"
#include "core/thread_pool.hpp"
#include "gpu/open_devices.hpp"

namespace pleinair {

void define_progress(Arguments& arguments, std::string& style) {
  std::vector<std::string> names;
  for (const auto& [name, value] : progress_styles()) names.push_back(name);
  arguments.choice("--progress", style, names, "How to report; auto is a bar on a terminal and plain lines elsewhere");
}

void DeviceOptions::define(Arguments& arguments, bool with_progress) {
  arguments.text("--device", device, "DEVICE", "auto (default), cpu, all, or indices or UUIDs joined by commas");
  arguments.flag("--require-gpu", require_gpu, "Exit with status 3 rather than render on the CPU");
  arguments.count("--threads", threads, 1024,
                  "Threads for planning, loading, encoding and the CPU renderer (default: all cores)");
  if (with_progress) define_progress(arguments, progress);
}

int DeviceOptions::thread_count() const { return threads > 0 ? threads : available_cores(); }

std::vector<std::unique_ptr<Context>> DeviceOptions::open(Progress& log) const {
  OpenDevices opened = open_devices({device, require_gpu}, thread_count());
  log.announce(describe(opened.contexts));
  for (const std::string& warning : opened.warnings) warn(warning);
  return std::move(opened.contexts);
}

std::string describe(std::span<const std::unique_ptr<Context>> devices) {
  std::vector<std::string> names;
  names.reserve(devices.size());
  for (const auto& context : devices)
    names.push_back(fmt::format("device {}: {}", context->device().index, context->device().renderer));
  return join(names, ", ");
}

}  // namespace pleinair
