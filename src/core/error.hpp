#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <stdexcept>
#include <string>
#include <utility>

namespace pleinair {

enum class ExitCode : std::uint8_t { Done = 0, Found = 1, BadInput = 2, Device = 3, Output = 4 };

/// A failure that the user can act on. Only the CLI turns it into an exit status.
class Error : public std::runtime_error {
 public:
  Error(ExitCode code, const std::string& message) : std::runtime_error(message), code_(code) {}
  [[nodiscard]] ExitCode code() const { return code_; }

 private:
  ExitCode code_;
};

template <ExitCode Code>
class ErrorOfKind : public Error {
 public:
  template <class... Args>
  explicit ErrorOfKind(fmt::format_string<Args...> format, Args&&... args)
      : Error(Code, fmt::format(format, std::forward<Args>(args)...)) {}
};

using InputError = ErrorOfKind<ExitCode::BadInput>;
using DeviceError = ErrorOfKind<ExitCode::Device>;
using OutputError = ErrorOfKind<ExitCode::Output>;

}  // namespace pleinair
