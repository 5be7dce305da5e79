#pragma once

#include "gpu/device.hpp"

namespace pleinair {

/// From this process's environment.
DeviceGrant read_device_grant();

struct GrantedGpus {
  /// Positions in the list, best first.
  std::vector<std::size_t> positions;
  /// The variable that decided, as NAME='value'; empty if none did.
  std::string variable;
};

/// The GPUs that this process may use. It opens them only where the grant cannot be read otherwise.
GrantedGpus granted_gpus(std::vector<Device>& devices, const DeviceGrant& grant, const DeviceOpener& open);

}  // namespace pleinair
