#pragma once

#include <optional>
#include <string>
#include <vector>

namespace pleinair {

struct Device {
  /// In EGL's list.
  int index = 0;
  std::string vendor;
  std::string renderer;
  /// As "8-4-4-4-12" hexadecimal digits, or empty.
  std::string uuid;
  /// CUDA's number for it, with no device hidden.
  std::optional<int> cuda_index;
  bool software = false;
  /// Why it cannot render; empty if it can, or has not been tried.
  std::string problem;
};

struct DeviceRequest {
  /// auto, cpu, all, an index or a UUID; or several of the last three kinds, joined by commas.
  std::string device = "auto";
  bool require_gpu = false;
  /// $CUDA_VISIBLE_DEVICES
  std::optional<std::string> visible;
};

struct DeviceChoice {
  /// Positions in the list that was chosen from.
  std::vector<std::size_t> devices;
  std::string warning;
};

/// A pure function. Devices with a problem are passed over, so a caller that finds one broken marks it and asks
/// again. Throws a DeviceError that names the likely cure if nothing suits.
DeviceChoice choose_devices(const std::vector<Device>& devices, const DeviceRequest& request);

}  // namespace pleinair
