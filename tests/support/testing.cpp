#include "support/testing.hpp"

#include <cstdlib>

#include "core/atomic_file.hpp"
#include "core/log.hpp"
#include "core/process.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair::testing {

extern bool skipped;

Folder::Folder() {
  std::string name = (fs::temp_directory_path() / "pleinair-test-XXXXXX").string();
  REQUIRE(mkdtemp(name.data()) != nullptr);
  path_ = name;
}

Folder::~Folder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string Folder::write(const std::string& name, const std::string& bytes) const {
  write_file(path_ / name, bytes);
  return *this / name;
}

CapturedLog::CapturedLog() {
  set_log_sink([this](const std::string& line) { text += line + '\n'; });
}

CapturedLog::~CapturedLog() { set_log_sink({}); }

std::string contents(const fs::path& file) { return read_bytes(file, SIZE_MAX); }

std::string repository_file(const std::string& name) { return PLEINAIR_ROOT "/" + name; }

bool have_real_data() {
  if (fs::exists(real_data("expected.tsv"))) return true;
  WARN("skipped: there is no real data in " PLEINAIR_DATA);
  skipped = true;
  return false;
}

std::string real_data(const std::string& name) { return PLEINAIR_DATA "/" + name; }

std::string error_of(const std::function<void()>& action, ExitCode code) {
  try {
    action();
  } catch (const Error& error) {
    INFO(error.what());
    CHECK(error.code() == code);
    return error.what();
  }
  return "no error was thrown";
}

std::string program() { return PLEINAIR_BUILD "/pleinair"; }

Outcome run_in(const Folder& folder, std::vector<std::string> command) {
  const Folder scratch;
  command.insert(command.begin(), {"sh", "-c", R"(cd "$1" && exec 2>"$2" && shift 2 && exec "$@")", "sh",
                                   folder.path().string(), scratch / "err"});
  const Process::Result result = Process(command).finish();
  return {result.status, result.output, contents(scratch / "err")};
}

Outcome pleinair_in(const Folder& folder, const std::string& words) {
  std::vector<std::string> command = split(words, ' ');
  command.insert(command.begin(), program());
  return run_in(folder, command);
}

}  // namespace pleinair::testing
