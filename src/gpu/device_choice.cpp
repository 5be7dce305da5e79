#include <algorithm>

#include "core/error.hpp"
#include "core/text.hpp"
#include "gpu/device_grant.hpp"

namespace pleinair {
namespace {

template <class Test>
std::vector<std::size_t> positions_where(const std::vector<Device>& devices, Test test) {
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < devices.size(); ++i) {
    if (test(devices[i])) positions.push_back(i);
  }
  return positions;
}

std::string why_no_gpu(const std::vector<Device>& devices, const GrantedGpus& granted) {
  const auto broken =
      std::ranges::find_if(granted.positions, [&](std::size_t i) { return !devices[i].problem.empty(); });
  if (broken != granted.positions.end()) {
    return fmt::format("device {} is unusable ({}); check its driver, and access to /dev/nvidia* or /dev/dri",
                       devices[*broken].index, devices[*broken].problem);
  }
  if (!granted.variable.empty() && granted.positions.empty())
    return granted.variable + " grants none of EGL's GPUs; ask the scheduler for one, or pass --device";
  return "EGL lists no GPU; install the vendor's EGL driver. A container also needs "
         "NVIDIA_DRIVER_CAPABILITIES=graphics "
         "and the vendor's file in /usr/share/glvnd/egl_vendor.d";
}

std::size_t named_device(std::vector<Device>& devices, const std::string& name, bool require_gpu,
                         const DeviceOpener& open) {
  const auto index = name.size() < 8 ? parse_integer(name) : std::nullopt;
  if (!index && name != "cpu" &&
      (bare_uuid(name).size() < 4 || bare_uuid(name).find_first_not_of("0123456789abcdef") != std::string::npos)) {
    throw InputError("--device: cannot use '{}'; write auto, cpu, all, or an index or UUID from `pleinair devices`",
                     name);
  }
  for (Device& device : devices) {
    if (!index && name != "cpu" && device.uuid.empty() && !device.software) try_device(device, open);
  }
  const auto matches = positions_where(devices, [&](const Device& device) {
    if (name == "cpu") return device.software;
    return index ? device.index == *index : has_uuid(device, name);
  });
  if (matches.empty() && name == "cpu")
    throw DeviceError("EGL has no software device; install Mesa (libegl-mesa0 and libgl1-mesa-dri)");
  if (matches.empty()) throw DeviceError("there is no device '{}'; `pleinair devices` lists them", name);
  if (matches.size() > 1 && name != "cpu") throw DeviceError("'{}' fits several devices; give more of the UUID", name);
  Device& device = devices[matches.front()];
  try_device(device, open);
  if (!device.problem.empty())
    throw DeviceError("device {} is unusable ({}); `pleinair devices` lists the others", device.index, device.problem);
  if (require_gpu && device.software)
    throw DeviceError("device {} renders on the CPU; choose another, or drop --require-gpu", device.index);
  return matches.front();
}

std::string named_kind(const Device& device) { return fmt::format("device {} ({})", device.index, device.renderer); }

/// The first granted GPU that works, and with `all` the others of its kind.
DeviceChoice choose_granted(std::vector<Device>& devices, const DeviceRequest& request, bool all,
                            const DeviceOpener& open) {
  const GrantedGpus granted = granted_gpus(devices, request.grant, open);
  DeviceChoice choice;
  for (const std::size_t i : granted.positions) {
    try_device(devices[i], open);
    // Two drivers may list one GPU, and its entry may open as the software renderer when its driver is missing.
    const bool twin = std::ranges::any_of(
        choice.devices, [&](std::size_t other) { return other == i || has_uuid(devices[other], devices[i].uuid); });
    if (!devices[i].problem.empty() || devices[i].software || twin) continue;
    if (!choice.devices.empty() && devices[i].renderer != devices[choice.devices.front()].renderer) {
      choice.warnings.push_back(
          fmt::format("--device all leaves out {}, since its frames would differ slightly from those of {}; list both "
                      "in --device to mix them",
                      named_kind(devices[i]), named_kind(devices[choice.devices.front()])));
      continue;
    }
    choice.devices.push_back(i);
    if (!all) break;
  }
  if (!choice.devices.empty()) return choice;

  const std::string reason = why_no_gpu(devices, granted);
  if (request.require_gpu) throw DeviceError("no GPU: {}", reason);
  return {{named_device(devices, "cpu", false, open)},
          {"rendering on the CPU (--device cpu says that you mean to): " + reason}};
}

DeviceChoice choose_named(std::vector<Device>& devices, const std::string& names, bool require_gpu,
                          const DeviceOpener& open) {
  DeviceChoice choice;
  for (const std::string& name : split(names, ',')) {
    const Device& device = devices[choice.devices.emplace_back(named_device(devices, name, require_gpu, open))];
    if (const Device& first = devices[choice.devices.front()]; device.renderer != first.renderer) {
      choice.warnings.push_back(
          fmt::format("{} and {} are of different kinds, so the frames will differ slightly in turn", named_kind(first),
                      named_kind(device)));
    }
  }
  return choice;
}

}  // namespace

std::string bare_uuid(std::string_view text) {
  const std::string lower = lower_case(trimmed(text));
  return replace_all(lower.starts_with("gpu-") ? lower.substr(4) : lower, "-", "");
}

bool has_uuid(const Device& device, std::string_view text) {
  return !device.uuid.empty() && !bare_uuid(text).empty() && bare_uuid(device.uuid).starts_with(bare_uuid(text));
}

void try_device(Device& device, const DeviceOpener& open) {
  if (device.tried) return;
  try {
    device = open(device);
  } catch (const DeviceError& error) {
    device.problem = error.what();
  }
  device.tried = true;
}

DeviceChoice choose_devices(std::vector<Device> devices, const DeviceRequest& request, const DeviceOpener& open) {
  const std::string wanted = lower_case(request.device);
  DeviceChoice choice = wanted == "auto" || wanted == "all" ? choose_granted(devices, request, wanted == "all", open)
                                                            : choose_named(devices, wanted, request.require_gpu, open);
  for (const std::size_t i : choice.devices) {
    if (devices[i].reports_resets) continue;
    choice.warnings.push_back(
        named_kind(devices[i]) +
        " gives no reset notification, so a frame that a GPU reset spoils may be written; update its driver");
  }
  return choice;
}

}  // namespace pleinair
