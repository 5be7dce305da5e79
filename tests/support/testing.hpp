#pragma once

#include <fmt/core.h>

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "core/error.hpp"
#include "core/grid.hpp"
#include "support/catch.hpp"

namespace pleinair::testing {

namespace fs = std::filesystem;

/// A fresh folder, removed with all in it.
class Folder {
 public:
  Folder();
  ~Folder();
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;

  std::string operator/(const std::string& name) const { return (path_ / name).string(); }
  [[nodiscard]] const fs::path& path() const { return path_; }
  /// Returns the file's path.
  std::string write(const std::string& name, const std::string& bytes) const;

 private:
  fs::path path_;
};

/// Collects notes and warnings while it lives.
struct CapturedLog {
  CapturedLog();
  ~CapturedLog();
  CapturedLog(const CapturedLog&) = delete;
  CapturedLog& operator=(const CapturedLog&) = delete;

  std::string text;
};

std::string contents(const fs::path& file);
std::string repository_file(const std::string& name);

/// False, and the test is reported as skipped, where the real data is absent.
bool have_real_data();
std::string real_data(const std::string& name);

/// The part if the text holds it, else the whole text, so that a failed check shows both.
inline std::string part_of(const std::string& text, const std::string& part) {
  return text.find(part) == std::string::npos ? text : part;
}
#define CHECK_MENTIONS(text, part) CHECK(part_of(text, part) == (part))

/// The message of the error that the action must throw, with this exit code.
std::string error_of(const std::function<void()>& action, ExitCode code = ExitCode::BadInput);

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// The built program.
std::string program();
/// Runs any command in a folder.
Outcome run_in(const Folder& folder, std::vector<std::string> command);
/// Runs the built program there, with words that are split at spaces.
Outcome pleinair_in(const Folder& folder, const std::string& words);

}  // namespace pleinair::testing
