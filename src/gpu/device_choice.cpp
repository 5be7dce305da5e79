#include <algorithm>

#include "core/error.hpp"
#include "core/text.hpp"
#include "gpu/device.hpp"

namespace pleinair {
namespace {

std::string bare_uuid(std::string_view text) {
  const std::string lower = lower_case(trimmed(text));
  return replace_all(lower.starts_with("gpu-") ? lower.substr(4) : lower, "-", "");
}

/// nvidia-smi's form, and any prefix of it.
bool has_uuid(const Device& device, std::string_view text) {
  return !device.uuid.empty() && !bare_uuid(text).empty() && bare_uuid(device.uuid).starts_with(bare_uuid(text));
}

template <class Test>
std::vector<std::size_t> positions_where(const std::vector<Device>& devices, Test test) {
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < devices.size(); ++i) {
    if (test(devices[i])) positions.push_back(i);
  }
  return positions;
}

/// The GPUs that this process may use, best first.
std::vector<std::size_t> granted_gpus(const std::vector<Device>& devices, const std::optional<std::string>& visible) {
  auto gpus = positions_where(devices, [](const Device& device) { return !device.software; });
  const bool has_cuda =
      std::ranges::any_of(devices, [](const Device& device) { return device.cuda_index.has_value(); });
  if (!visible) {
    std::ranges::stable_partition(gpus, [&](std::size_t i) { return devices[i].cuda_index.has_value(); });
    return gpus;
  }
  std::vector<std::size_t> granted;
  for (const std::string& entry : split(*visible, ',')) {
    const auto number = parse_integer(entry);
    const auto named = std::ranges::find_if(gpus, [&](std::size_t i) {
      if (!number) return has_uuid(devices[i], entry);
      // Slurm sets the variable for other vendors' GPUs too, which it counts in order.
      return has_cuda ? devices[i].cuda_index == number
                      : *number >= 0 && *number < std::ssize(gpus) && gpus[static_cast<std::size_t>(*number)] == i;
    });
    if (named != gpus.end()) granted.push_back(*named);
  }
  return granted;
}

std::string why_no_gpu(const std::vector<Device>& devices, const DeviceRequest& request,
                       const std::vector<std::size_t>& granted) {
  if (!granted.empty()) {
    const Device& first = devices[granted.front()];
    return fmt::format("device {} is unusable ({}); check its driver, and access to /dev/nvidia* or /dev/dri",
                       first.index, first.problem);
  }
  if (std::ranges::any_of(devices, [](const Device& device) { return !device.software; })) {
    return fmt::format(
        "CUDA_VISIBLE_DEVICES='{}' grants none of EGL's GPUs; ask the scheduler for one, or pass --device",
        request.visible.value_or(""));
  }
  return "EGL lists no GPU; install the vendor's EGL driver. A container also needs "
         "NVIDIA_DRIVER_CAPABILITIES=graphics "
         "and the vendor's file in /usr/share/glvnd/egl_vendor.d";
}

std::size_t named_device(const std::vector<Device>& devices, const std::string& name, bool require_gpu) {
  const auto index = name.size() < 8 ? parse_integer(name) : std::nullopt;
  if (!index && name != "cpu" &&
      (bare_uuid(name).size() < 4 || bare_uuid(name).find_first_not_of("0123456789abcdef") != std::string::npos)) {
    throw InputError("--device: cannot use '{}'; write auto, cpu, all, or an index or UUID from `pleinair devices`",
                     name);
  }
  const auto matches = positions_where(devices, [&](const Device& device) {
    if (name == "cpu") return device.software;
    return index ? device.index == *index : has_uuid(device, name);
  });
  if (matches.empty() && name == "cpu")
    throw DeviceError("EGL has no software device; install Mesa (libegl-mesa0 and libgl1-mesa-dri)");
  if (matches.empty()) throw DeviceError("there is no device '{}'; `pleinair devices` lists them", name);
  if (matches.size() > 1 && name != "cpu") throw DeviceError("'{}' fits several devices; give more of the UUID", name);
  const Device& device = devices[matches.front()];
  if (!device.problem.empty())
    throw DeviceError("device {} is unusable ({}); `pleinair devices` lists the others", device.index, device.problem);
  if (require_gpu && device.software)
    throw DeviceError("device {} renders on the CPU; choose another, or drop --require-gpu", device.index);
  return matches.front();
}

}  // namespace

DeviceChoice choose_devices(const std::vector<Device>& devices, const DeviceRequest& request) {
  const std::string wanted = lower_case(request.device);
  DeviceChoice choice;
  if (wanted != "auto" && wanted != "all") {
    for (const std::string& name : split(wanted, ','))
      choice.devices.push_back(named_device(devices, name, request.require_gpu));
    return choice;
  }
  const auto granted = granted_gpus(devices, request.visible);
  for (const std::size_t i : granted) {
    // Two drivers may list one GPU.
    const bool twin = std::ranges::any_of(
        choice.devices, [&](std::size_t other) { return other == i || has_uuid(devices[other], devices[i].uuid); });
    if (devices[i].problem.empty() && !twin && (wanted == "all" || choice.devices.empty())) choice.devices.push_back(i);
  }
  if (!choice.devices.empty()) return choice;

  const std::string reason = why_no_gpu(devices, request, granted);
  if (request.require_gpu) throw DeviceError("no GPU: {}", reason);
  return {{named_device(devices, "cpu", false)},
          "rendering on the CPU (--device cpu says that you mean to): " + reason};
}

}  // namespace pleinair
