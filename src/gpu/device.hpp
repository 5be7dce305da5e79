#pragma once

#include <functional>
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
  /// What ROCm writes after "GPU-", or empty.
  std::string rocm_id;
  /// Such as "0000:41:00.0", or empty.
  std::string bus_address;
  /// CUDA's number for it, with no device hidden.
  std::optional<int> cuda_index;
  bool software = false;
  /// Whether opening it has been tried. What follows is known only then.
  bool tried = false;
  /// Whether its contexts tell when the GPU has been reset.
  bool reports_resets = true;
  /// Why it cannot render; empty if it can.
  std::string problem;
};

/// What the scheduler's variables say.
struct DeviceGrant {
  /// $CUDA_VISIBLE_DEVICES and $ROCR_VISIBLE_DEVICES
  std::optional<std::string> cuda;
  std::optional<std::string> rocm;
  /// Whether CUDA's numbers count along the PCI bus, and not from the fastest GPU down.
  bool cuda_by_bus = false;
};

struct DeviceRequest {
  /// auto, cpu, all, an index or a UUID; or several of the last three kinds, joined by commas.
  std::string device = "auto";
  bool require_gpu = false;
  DeviceGrant grant;
};

struct DeviceChoice {
  /// Positions in the list that was chosen from.
  std::vector<std::size_t> devices;
  std::vector<std::string> warnings;
};

/// Opens a device, and returns it with what GL says of it. A failure is a DeviceError.
using DeviceOpener = std::function<Device(const Device&)>;

/// Fills in what opening it tells, or its problem, unless that has been done.
void try_device(Device& device, const DeviceOpener& open);

/// Opens as few devices as it takes to choose, since opening a GPU that belongs to another job is slow and rude.
/// Broken ones are passed over. Throws a DeviceError that names the likely cure if nothing suits.
DeviceChoice choose_devices(std::vector<Device> devices, const DeviceRequest& request, const DeviceOpener& open);

/// nvidia-smi's form, and any prefix of it.
bool has_uuid(const Device& device, std::string_view text);
std::string bare_uuid(std::string_view text);

}  // namespace pleinair
