#include "paint/pass_timer.hpp"

#include <algorithm>

namespace pleinair {

PassTimer::PassTimer(bool enabled, bool software) : enabled_(enabled), software_(software) { lap(""); }

void PassTimer::lap(const std::string& stage) {
  if (!enabled_) return;
  if (software_) glFinish();
  laps_.emplace_back(stage, Timestamp());
  if (software_) glFinish();
}

void PassTimer::add_to(FrameStats& stats) const {
  for (std::size_t i = 1; i < laps_.size(); ++i) {
    auto stage = std::ranges::find(stats.stages, laps_[i].first, [](const auto& entry) { return entry.first; });
    if (stage == stats.stages.end()) stage = stats.stages.emplace(stage, laps_[i].first, 0);
    stage->second += laps_[i].second.ms() - laps_[i - 1].second.ms();
  }
}

}  // namespace pleinair
