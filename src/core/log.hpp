#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace pleinair {

/// Tells what was inferred from the input.
void note(std::string_view message);

/// Tells of something that is probably not what the user wants.
void warn(std::string_view message);

/// Receives whole lines, such as "note: ...". An empty sink means standard error.
using LogSink = std::function<void(const std::string&)>;
void set_log_sink(LogSink sink);

/// While one lives, its thread's notes and warnings are dropped: for reading a file a second time.
class QuietLog {
 public:
  QuietLog();
  ~QuietLog();
  QuietLog(const QuietLog&) = delete;
  QuietLog& operator=(const QuietLog&) = delete;
};

}  // namespace pleinair
