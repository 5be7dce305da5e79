#pragma once

#include <memory>

#include "gpu/context.hpp"

namespace pleinair {

/// Tries every device, and fills in its names or its problem.
std::vector<Device> probe_devices();

struct OpenDevices {
  /// None of them is current.
  std::vector<std::unique_ptr<Context>> contexts;
  std::vector<std::string> warnings;
};

/// Opens what the request asks for, passing over broken devices. `threads` limits the software renderer.
OpenDevices open_devices(DeviceRequest request, int threads);

}  // namespace pleinair
