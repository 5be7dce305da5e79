#pragma once

#include <mutex>

#include "core/stopwatch.hpp"
#include "paint/frame.hpp"

namespace pleinair {

/// Collects what `--stats` writes. Thread-safe.
class StatsLog {
 public:
  void add(int frame, const FrameStats& stats);
  [[nodiscard]] std::string json(const std::string& devices, glm::ivec2 size) const;

 private:
  struct Entry {
    FrameStats stats;
    double finished_ms = 0;
    double resident_mib = 0;
  };

  Stopwatch clock_;
  std::mutex mutex_;
  std::map<int, Entry> frames_;
};

}  // namespace pleinair
