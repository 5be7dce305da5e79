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

void write_line(std::string line, std::string_view message) {
  if (quiet_logs > 0) return;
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

void set_log_sink(LogSink sink) {
  Log& log = shared_log();
  const std::scoped_lock lock(log.mutex);
  log.sink = std::move(sink);
}

}  // namespace pleinair
