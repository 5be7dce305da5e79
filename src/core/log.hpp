#pragma once

#include <functional>
#include <set>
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

/// While one lives, its thread says each thing once, whatever file it is about: for reading many files of a kind.
class BriefLog {
 public:
  BriefLog();
  ~BriefLog();
  BriefLog(const BriefLog&) = delete;
  BriefLog& operator=(const BriefLog&) = delete;

 private:
  std::set<std::string> told_;
};

}  // namespace pleinair
