#include "farm/progress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cmath>
#include <iostream>
#include <nlohmann/json.hpp>

#include "core/log.hpp"
#include "core/version.hpp"

namespace pleinair {
namespace {

void print_line(const std::string& line) { std::cout << line + '\n' << std::flush; }

void print_event(const nlohmann::ordered_json& event) {
  print_line(event.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

std::string clock_text(double seconds) {
  const long whole = std::lround(seconds);
  return whole >= 3600 ? fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60)
                       : fmt::format("{}:{:02}", whole / 60, whole % 60);
}

}  // namespace

const std::map<std::string, ProgressStyle>& progress_styles() {
  static const std::map<std::string, ProgressStyle> kStyles = {
      {"auto", ProgressStyle::Auto}, {"bar", ProgressStyle::Bar},         {"plain", ProgressStyle::Plain},
      {"json", ProgressStyle::Json}, {"tractor", ProgressStyle::Tractor}, {"openjd", ProgressStyle::OpenJd},
      {"none", ProgressStyle::None}};
  return kStyles;
}

Progress::Progress(ProgressStyle style) : style_(style) {
  if (style == ProgressStyle::Auto)
    style_ = isatty(STDOUT_FILENO) != 0 && isatty(STDERR_FILENO) != 0 ? ProgressStyle::Bar : ProgressStyle::Plain;
  if (style_ != ProgressStyle::Bar) return;
  set_log_sink([this](const std::string& line) {
    const std::scoped_lock lock(mutex_);
    erase_bar();
    std::cerr << line + '\n';
  });
}

Progress::~Progress() {
  if (style_ == ProgressStyle::Bar) set_log_sink({});
  erase_bar();
}

void Progress::erase_bar() {
  if (bar_showing_) std::cerr << "\r\033[K";
  bar_showing_ = false;
}

void Progress::draw_bar(double share, const std::string& words) {
  constexpr int kWidth = 28;
  const auto filled = static_cast<std::size_t>(share * kWidth);
  std::cerr << fmt::format("\r[{:<{}}] {:3.0f}% {}\033[K", std::string(filled, '='), kWidth, std::floor(share * 100),
                           words);
  bar_showing_ = true;
}

void Progress::print_percent(int percent) {
  if (style_ == ProgressStyle::Plain) print_line(fmt::format("Progress: {}%", percent));
  if (style_ == ProgressStyle::Tractor) print_line(fmt::format("ALF_PROGRESS {}%", percent));
  if (style_ == ProgressStyle::OpenJd) print_line(fmt::format("openjd_progress: {}", percent));
}

void Progress::announce(const std::string& devices) {
  if (style_ == ProgressStyle::Json) {
    print_event({{"event", "start"}, {"version", version_number()}, {"commit", version_commit()}, {"device", devices}});
  } else if (style_ != ProgressStyle::None) {
    print_line(fmt::format("pleinair {} ({}) on {}", version_number(), version_commit(), devices));
  }
}

void Progress::preparing(double share, bool whole_job) {
  const std::scoped_lock lock(mutex_);
  const auto percent = static_cast<int>(share * 100);
  if (percent == prepared_percent_ || style_ == ProgressStyle::None) return;
  prepared_percent_ = percent;
  if (style_ == ProgressStyle::Bar)
    draw_bar(share, "preparing the terrain");
  else if (style_ == ProgressStyle::Json)
    print_event({{"event", "prepare"}, {"percent", percent}});
  else if (whole_job)
    print_percent(percent);
  else if (percent % 10 == 0)
    print_line(fmt::format("Preparing the terrain: {} of 100", percent));
}

void Progress::begin(std::size_t total, std::size_t skipped) {
  const std::scoped_lock lock(mutex_);
  total_ = total;
  skipped_ = skipped;
  clock_ = {};
  if (style_ == ProgressStyle::Bar && total > 0) draw_bar(0, fmt::format("0/{}", total));
  print_percent(total == 0 ? 100 : 0);
}

void Progress::frame_done(int frame) {
  const std::scoped_lock lock(mutex_);
  // The first frame pays for start-up, so the pace is taken from those after it.
  if (++done_ == 1) first_done_ms_ = clock_.ms();
  const double pace =
      (done_ == 1 ? first_done_ms_ : (clock_.ms() - first_done_ms_) / static_cast<double>(done_ - 1)) / 1000;
  const double left = pace * static_cast<double>(total_ - done_);
  const auto percent = static_cast<int>(100 * done_ / total_);
  if (style_ == ProgressStyle::Bar) {
    draw_bar(static_cast<double>(done_) / static_cast<double>(total_),
             fmt::format("{}/{}  {:.2f} s/frame  ETA {}", done_, total_, pace, clock_text(left)));
  } else if (style_ == ProgressStyle::Json) {
    print_event({{"event", "frame"},
                 {"frame", frame},
                 {"done", done_},
                 {"total", total_},
                 {"percent", percent},
                 {"eta_seconds", std::round(left)}});
  }
  print_percent(percent);
}

void Progress::finish(const std::string& where) {
  const std::scoped_lock lock(mutex_);
  erase_bar();
  if (style_ == ProgressStyle::Json) {
    print_event({{"event", "done"},
                 {"rendered", done_},
                 {"skipped", skipped_},
                 {"percent", 100},
                 {"seconds", clock_.ms() / 1000},
                 {"output", where}});
  } else if (style_ != ProgressStyle::None) {
    print_line(fmt::format("Rendered {} frame{} in {:.1f} s{}: {}", done_, done_ == 1 ? "" : "s", clock_.ms() / 1000,
                           skipped_ > 0 ? fmt::format(", kept {}", skipped_) : "", where));
  }
}

}  // namespace pleinair
