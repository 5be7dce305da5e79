#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/error.hpp"

namespace pleinair {

/// Declares one command's arguments. It wraps CLI11, whose header is slow enough to compile that only
/// command_line.cpp includes it.
class Arguments {
 public:
  virtual ~Arguments() = default;

  /// `names` is "NAME" for a positional argument, or such as "-o,--output". `kind` names the value in the help.
  virtual void required(const std::string& names, std::string& value, const std::string& kind,
                        const std::string& help) = 0;
  virtual void text(const std::string& names, std::string& value, const std::string& kind, const std::string& help) = 0;
  virtual void repeated(const std::string& names, std::vector<std::string>& values, const std::string& kind,
                        const std::string& help) = 0;
  virtual void choice(const std::string& names, std::string& value, const std::vector<std::string>& choices,
                      const std::string& help) = 0;
  virtual void count(const std::string& names, int& value, int most, const std::string& help) = 0;
  /// Not below 0.
  virtual void number(const std::string& names, double& value, const std::string& help) = 0;
  /// The same, for a number whose default depends on other arguments.
  virtual void number(const std::string& names, std::optional<double>& value, const std::string& help) = 0;
  virtual void flag(const std::string& names, bool& value, const std::string& help) = 0;
};

/// What runs once the arguments are parsed.
using Action = std::function<ExitCode()>;

Action define_render(Arguments& arguments);
Action define_repaint(Arguments& arguments);
Action define_init(Arguments& arguments);
Action define_info(Arguments& arguments);
Action define_camera(Arguments& arguments);
Action define_preview(Arguments& arguments);
Action define_diff(Arguments& arguments);
Action define_flicker(Arguments& arguments);
Action define_verify(Arguments& arguments);
Action define_prepare(Arguments& arguments);
Action define_submit(Arguments& arguments);
Action define_devices(Arguments& arguments);
Action define_selftest(Arguments& arguments);
Action define_schema(Arguments& arguments);

/// The whole program. Returns its exit status.
int run_command_line(int count, char** words);

}  // namespace pleinair
