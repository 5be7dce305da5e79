#pragma once

#include <cstdint>
#include <map>
#include <mutex>
#include <string>

#include "core/stopwatch.hpp"

namespace pleinair {

enum class ProgressStyle : std::uint8_t { Auto, Bar, Plain, Json, Tractor, OpenJd, None };

const std::map<std::string, ProgressStyle>& progress_styles();

/// Reports a job's progress: a bar on standard error, or flushed lines on standard output. Thread-safe.
class Progress {
 public:
  /// Auto is the bar on a terminal and plain lines elsewhere.
  explicit Progress(ProgressStyle style);
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// The first line.
  void announce(const std::string& devices);
  /// While a terrain cache is built. With `whole_job` it counts as the job's own progress.
  void preparing(double share, bool whole_job = false);
  void begin(std::size_t total, std::size_t skipped);
  void frame_done(int frame);
  void finish(const std::string& where);

 private:
  void print_percent(int percent);
  void draw_bar(double share, const std::string& words);
  void erase_bar();

  ProgressStyle style_;
  std::mutex mutex_;
  Stopwatch clock_;
  std::size_t total_ = 0;
  std::size_t skipped_ = 0;
  std::size_t done_ = 0;
  double first_done_ms_ = 0;
  int prepared_percent_ = -1;
  bool bar_showing_ = false;
};

}  // namespace pleinair
