#include "gpu/open_devices.hpp"

#include <cstdlib>

#include "gpu/device_grant.hpp"
#include "gpu/egl_devices.hpp"

namespace pleinair {

std::vector<Device> probe_devices() {
  std::vector<Device> devices = list_devices();
  for (Device& device : devices) try_device(device, [](const Device& listed) { return Context(listed).device(); });
  return devices;
}

OpenDevices open_devices(DeviceRequest request, int threads) {
  setenv("LP_NUM_THREADS", std::to_string(threads).c_str(), 0);
  request.grant = read_device_grant();
  const std::vector<Device> devices = list_devices();
  const auto open = [](const Device& device) {
    auto context = std::make_unique<Context>(device);
    context->release();
    return context;
  };
  std::map<int, std::unique_ptr<Context>> tried;
  const DeviceChoice choice = choose_devices(devices, request, [&](const Device& device) {
    auto context = open(device);
    return (tried[device.index] = std::move(context))->device();
  });
  OpenDevices opened{.warnings = choice.warnings};
  for (const std::size_t i : choice.devices) {
    std::unique_ptr<Context>& first = tried[devices[i].index];
    opened.contexts.push_back(first ? std::move(first) : open(devices[i]));
  }
  return opened;
}

}  // namespace pleinair
