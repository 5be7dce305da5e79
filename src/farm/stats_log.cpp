#include "farm/stats_log.hpp"

#include <fstream>
#include <nlohmann/json.hpp>

#include "core/version.hpp"

namespace pleinair {
namespace {

double rounded(double value) { return std::round(value * 1000) / 1000; }

/// A line of the kernel's account of this process. getrusage would report the peak of whatever started it, if higher.
double memory_mib(std::string_view field) {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (double kib = 0; word == field && status >> kib) return kib / 1024;
  }
  return 0;
}

}  // namespace

void StatsLog::add(int frame, const FrameStats& stats) {
  const std::scoped_lock lock(mutex_);
  frames_[frame] = {stats, clock_.ms(), memory_mib("VmRSS:")};
}

std::string StatsLog::json(const std::string& devices, glm::ivec2 size) const {
  using Json = nlohmann::ordered_json;
  // The kernel's counts are approximate, and its peak can fall short of an earlier reading.
  double peak_mib = memory_mib("VmHWM:");
  for (const auto& [frame, entry] : frames_) peak_mib = std::max(peak_mib, entry.resident_mib);
  Json root = {{"version", version_number()},
               {"device", devices},
               {"size", {size.x, size.y}},
               {"total_ms", rounded(clock_.ms())},
               {"peak_memory_mib", std::lround(peak_mib)},
               {"frames", Json::array()}};
  for (const auto& [frame, entry] : frames_) {
    Json item = {
        {"frame", frame}, {"finished_ms", rounded(entry.finished_ms)}, {"memory_mib", std::lround(entry.resident_mib)}};
    for (const auto& [stage, ms] : entry.stats.stages) item["ms"][stage] = rounded(ms);
    for (const auto& [name, count] : entry.stats.counts)
      item[name] = name == "overdraw" ? Json(rounded(count)) : Json(std::lround(count));
    root["frames"].push_back(std::move(item));
  }
  return root.dump(1, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace pleinair
