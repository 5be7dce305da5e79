#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace pleinair {

/// A child program, started without a shell, with pipes to its standard input and output.
/// It is sent SIGTERM if it outlives this object.
class Process {
 public:
  /// The first word is looked up in PATH. A program that cannot start is an InputError.
  explicit Process(const std::vector<std::string>& command);
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  /// False if the child no longer reads.
  [[nodiscard]] bool write(std::string_view bytes) const;
  void send_signal(int signal) const;

  struct Result {
    /// The exit status, or 128 plus the signal.
    int status = 0;
    std::string output;
  };

  /// Closes the child's input and waits for it to end.
  Result finish();

 private:
  pid_t child_ = -1;
  int input_ = -1;
  int output_ = -1;
};

std::filesystem::path this_program();

}  // namespace pleinair
