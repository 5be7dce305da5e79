#include "job/stats_log.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "core/version.hpp"

namespace pleinair {
namespace {

double rounded(double value) { return std::round(value * 1000) / 1000; }

double resident_mib() {
  double reserved_pages = 0;
  double resident_pages = 0;
  std::ifstream("/proc/self/statm") >> reserved_pages >> resident_pages;
  return resident_pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / 0x1p20;
}

}  // namespace

void StatsLog::add(int frame, const FrameStats& stats) {
  const std::scoped_lock lock(mutex_);
  frames_[frame] = {stats, clock_.ms(), resident_mib()};
}

std::string StatsLog::json(const std::string& devices, glm::ivec2 size) const {
  using Json = nlohmann::ordered_json;
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  Json root = {{"version", version_number()},
               {"device", devices},
               {"size", {size.x, size.y}},
               {"total_ms", rounded(clock_.ms())},
               {"peak_memory_mib", usage.ru_maxrss / 1024},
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
