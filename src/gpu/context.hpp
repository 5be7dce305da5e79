#pragma once

#include <map>
#include <vector>

#include "gpu/device.hpp"
#include "gpu/program.hpp"

namespace pleinair {

/// An OpenGL 4.5 core context with no surface. GL objects must go before their context does.
class Context {
 public:
  /// Leaves it current on this thread. A failure is a DeviceError that names the step.
  explicit Context(Device device);
  ~Context();
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  /// With the names and the UUID that GL reports.
  [[nodiscard]] const Device& device() const { return device_; }

  /// Begun on first use, and not yet finished. The context must be current.
  Program& program(const std::vector<std::string>& shaders, const std::vector<std::string>& defines,
                   const ShaderSources& sources) const;

  void make_current() const;
  /// So that another thread may take it.
  void release() const;

 private:
  Device device_;
  void* display_ = nullptr;
  void* context_ = nullptr;
  mutable std::map<ShaderSources, std::map<std::vector<std::string>, Program>> programs_;
};

/// Whether $PLEINAIR_CHECK_GL is set, as it is in the tests. Its checks may fail a frame, but never change one.
bool checks_gl();

/// Throws a DeviceError if GL has recorded an error, run out of memory or lost the context.
void check_gl(std::string_view during);

}  // namespace pleinair
