#include "gpu/open_devices.hpp"

#include <algorithm>
#include <cstdlib>

#include "core/error.hpp"
#include "gpu/egl_devices.hpp"

namespace pleinair {

std::vector<Device> probe_devices() {
  std::vector<Device> devices = list_devices();
  for (Device& device : devices) {
    try {
      device = Context(device).device();
    } catch (const DeviceError& error) {
      device.problem = error.what();
    }
  }
  return devices;
}

OpenDevices open_devices(DeviceRequest request, int threads) {
  setenv("LP_NUM_THREADS", std::to_string(threads).c_str(), 0);
  request.visible = visible_devices();
  std::vector<Device> devices = list_devices();
  // Opening a GPU that belongs to another job is slow and rude, so it is done only to learn a UUID.
  const bool by_uuid = request.device.size() >= 8 || request.visible.value_or("").find("GPU-") != std::string::npos;
  if (by_uuid &&
      std::ranges::any_of(devices, [](const Device& device) { return !device.software && device.uuid.empty(); }))
    devices = probe_devices();

  for (;;) {
    const DeviceChoice choice = choose_devices(devices, request);
    std::vector<std::unique_ptr<Context>> contexts;
    for (const std::size_t i : choice.devices) {
      try {
        auto context = std::make_unique<Context>(devices[i]);
        context->release();
        // A GPU's entry may open as the software renderer, when its driver is missing.
        const bool as_listed = devices[i].software == context->device().software;
        devices[i] = context->device();
        if (as_listed) contexts.push_back(std::move(context));
      } catch (const DeviceError& error) {
        devices[i].problem = error.what();
      }
    }
    if (contexts.size() == choice.devices.size()) return {std::move(contexts), choice.warning};
  }
}

}  // namespace pleinair
