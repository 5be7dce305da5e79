#include "core/log.hpp"

#include <iostream>
#include <mutex>
#include <utility>

namespace pleinair {
namespace {

struct Log {
  std::mutex mutex;
  LogSink sink;
};

Log& shared_log() {
  static Log log;
  return log;
}

thread_local int quiet_logs = 0;
thread_local std::set<std::string>* told_briefly = nullptr;

void write_line(std::string line, std::string_view message) {
  if (quiet_logs > 0) return;
  // A message starts with its file and a colon.
  if (told_briefly != nullptr && !told_briefly->emplace(message.substr(message.find(": ") + 1)).second) return;
  line += message;
  Log& log = shared_log();
  const std::scoped_lock lock(log.mutex);
  if (log.sink) {
    log.sink(line);
  } else {
    std::cerr << line + '\n';
  }
}

}  // namespace

void note(std::string_view message) { write_line("note: ", message); }

void warn(std::string_view message) { write_line("warning: ", message); }

QuietLog::QuietLog() { ++quiet_logs; }

QuietLog::~QuietLog() { --quiet_logs; }

BriefLog::BriefLog() { told_briefly = &told_; }

BriefLog::~BriefLog() { told_briefly = nullptr; }

void set_log_sink(LogSink sink) {
  Log& log = shared_log();
  const std::scoped_lock lock(log.mutex);
  log.sink = std::move(sink);
}

}  // namespace pleinair
