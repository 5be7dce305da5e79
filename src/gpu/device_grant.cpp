#include "gpu/device_grant.hpp"

#include <algorithm>
#include <cstdlib>

#include "core/error.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

using GpuPositions = std::vector<std::size_t>;

std::optional<std::string> environment_value(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? std::nullopt : std::optional<std::string>(value);
}

bool is_amd(const Device& device) {
  return device.vendor.starts_with("AMD") || device.vendor.starts_with("ATI") || device.renderer.starts_with("AMD");
}

/// EGL's own order is that of a folder's entries. False, and no change, if an address is unknown.
bool sort_by_bus(GpuPositions& gpus, const std::vector<Device>& devices) {
  if (std::ranges::any_of(gpus, [&](std::size_t i) { return devices[i].bus_address.empty(); })) return false;
  std::ranges::stable_sort(gpus, {}, [&](std::size_t i) { return devices[i].bus_address; });
  return true;
}

/// Those that a variable's entries name. `numbered` gives the GPU that a number stands for.
template <class Numbered>
GpuPositions named_by(const std::string& entries, const GpuPositions& gpus, const std::vector<Device>& devices,
                      Numbered numbered) {
  GpuPositions granted;
  for (const std::string& entry : split(entries, ',')) {
    const auto number = parse_integer(entry);
    const auto named = std::ranges::find_if(gpus, [&](std::size_t i) {
      if (number) return numbered(*number, i);
      return has_uuid(devices[i], entry) || (!devices[i].rocm_id.empty() && devices[i].rocm_id == bare_uuid(entry));
    });
    if (named != gpus.end()) granted.push_back(*named);
  }
  return granted;
}

GpuPositions named_by_count(const std::string& entries, const GpuPositions& gpus, const std::vector<Device>& devices) {
  return named_by(entries, gpus, devices,
                  [&](int number, std::size_t i) { return std::ranges::find(gpus, i) - gpus.begin() == number; });
}

GpuPositions granted_by_cuda(std::vector<Device>& devices, GpuPositions gpus, const std::string& entries, bool by_bus,
                             const DeviceOpener& open) {
  std::erase_if(gpus, [&](std::size_t i) { return !devices[i].cuda_index; });
  for (const std::size_t i : gpus) {
    if (devices[i].uuid.empty() && entries.find("GPU-") != std::string::npos) try_device(devices[i], open);
  }
  if (by_bus && sort_by_bus(gpus, devices)) return named_by_count(entries, gpus, devices);
  return named_by(entries, gpus, devices, [&](int number, std::size_t i) { return devices[i].cuda_index == number; });
}

}  // namespace

DeviceGrant read_device_grant() {
  const auto order = environment_value("CUDA_DEVICE_ORDER");
  // Slurm counts along the bus, and leaves it to the site to tell CUDA so.
  return {environment_value("CUDA_VISIBLE_DEVICES"), environment_value("ROCR_VISIBLE_DEVICES"),
          order ? *order == "PCI_BUS_ID" : environment_value("SLURM_JOB_ID").has_value()};
}

GrantedGpus granted_gpus(std::vector<Device>& devices, const DeviceGrant& grant, const DeviceOpener& open) {
  GpuPositions gpus;
  for (std::size_t i = 0; i < devices.size(); ++i) {
    if (!devices[i].software) gpus.push_back(i);
  }
  const auto has_cuda_number = [&](std::size_t i) { return devices[i].cuda_index.has_value(); };
  std::ranges::stable_partition(gpus, has_cuda_number);
  if (!grant.cuda && !grant.rocm) return {gpus, ""};
  const std::string cuda_variable = fmt::format("CUDA_VISIBLE_DEVICES='{}'", grant.cuda.value_or(""));
  if (grant.cuda && std::ranges::any_of(gpus, has_cuda_number))
    return {granted_by_cuda(devices, gpus, *grant.cuda, grant.cuda_by_bus, open), cuda_variable};

  // A device cgroup hides other jobs' GPUs from the count, but not from Mesa's list: there they only fail to open.
  GpuPositions working;
  for (const std::size_t i : gpus) {
    try_device(devices[i], open);
    const bool twin =
        std::ranges::any_of(working, [&](std::size_t other) { return has_uuid(devices[other], devices[i].uuid); });
    if (devices[i].problem.empty() && !devices[i].software && !twin) working.push_back(i);
  }
  if (working.empty()) return {gpus, ""};
  sort_by_bus(working, devices);
  GpuPositions amd = working;
  std::erase_if(amd, [&](std::size_t i) { return !is_amd(devices[i]); });
  if (grant.rocm && !amd.empty())
    return {named_by_count(*grant.rocm, amd, devices), fmt::format("ROCR_VISIBLE_DEVICES='{}'", *grant.rocm)};
  // Slurm sets CUDA's variable for other vendors' GPUs too.
  return grant.cuda ? GrantedGpus{named_by_count(*grant.cuda, working, devices), cuda_variable} : GrantedGpus{gpus, ""};
}

}  // namespace pleinair
