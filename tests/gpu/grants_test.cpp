#include <set>

#include "core/text.hpp"
#include "gpu/device_grant.hpp"
#include "support/testing.hpp"

namespace pleinair::testing {

namespace {

using Positions = std::vector<std::size_t>;

/// A node as it is, of which EGL's list tells only a part.
struct FarmNode {
  std::vector<Device> devices;
  std::set<int> opened;

  DeviceChoice choose(const DeviceRequest& request) {
    std::vector<Device> listed;
    listed.reserve(devices.size());
    for (const Device& device : devices) {
      listed.push_back({.index = static_cast<int>(listed.size()),
                        .rocm_id = device.rocm_id,
                        .bus_address = device.bus_address,
                        .cuda_index = device.cuda_index,
                        .software = device.software});
    }
    opened.clear();
    return choose_devices(listed, request, [&](const Device& entry) {
      opened.insert(entry.index);
      Device device = devices.at(static_cast<std::size_t>(entry.index));
      if (!device.problem.empty()) throw DeviceError("{}", device.problem);
      device.index = entry.index;
      return device;
    });
  }

  Positions chosen(const std::string& device, DeviceGrant grant = {}) {
    return choose({device, false, std::move(grant)}).devices;
  }
  std::string warnings(const std::string& device, DeviceGrant grant = {}) {
    return join(choose({device, false, std::move(grant)}).warnings, "\n");
  }
};

/// EGL's order is neither CUDA's nor the bus's, one GPU is broken, and Mesa lists two devices of its own.
FarmNode nvidia_node() {
  return {{{.uuid = "aaaa0000-0000-0000-0000-000000000000", .bus_address = "0000:41:00.0", .cuda_index = 2},
           {.uuid = "bbbb0000-0000-0000-0000-000000000000",
            .bus_address = "0000:c1:00.0",
            .cuda_index = 0,
            .problem = "eglInitialize failed"},
           {.uuid = "cccc0000-0000-0000-0000-000000000000", .bus_address = "0000:81:00.0", .cuda_index = 1},
           {.problem = "no driver"},
           {.software = true}}};
}

/// Mesa lists its GPUs against the order of the bus, and an integrated one comes first on it.
FarmNode amd_node() {
  return {{{.vendor = "AMD", .renderer = "AMD W6800", .rocm_id = "bb22", .bus_address = "0000:83:00.0"},
           {.vendor = "AMD", .renderer = "AMD W6800", .rocm_id = "aa11", .bus_address = "0000:43:00.0"},
           {.vendor = "Intel", .renderer = "Mesa Intel UHD", .bus_address = "0000:00:02.0"},
           {.renderer = "llvmpipe", .software = true}}};
}

}  // namespace

TEST_CASE("auto takes the GPU that the scheduler granted, and opens no other") {
  FarmNode node = nvidia_node();
  CHECK(node.chosen("auto") == Positions{0});
  CHECK(node.chosen("auto", {"1"}) == Positions{2});
  CHECK(node.opened == std::set{2});
  CHECK(node.chosen("auto", {"0,2"}) == Positions{0});
  CHECK(node.chosen("auto", {"GPU-CCCC0000-0000-0000-0000-000000000000"}) == Positions{2});
  CHECK(node.chosen("all") == Positions{0, 2});
  CHECK(node.chosen("all", {"GPU-cccc,2"}) == Positions{2, 0});
  CHECK(FarmNode{{{}, {}, {.software = true}}}.chosen("auto", {"1"}) == Positions{1});
  CHECK(FarmNode{{{}, {.cuda_index = 0}}}.chosen("auto") == Positions{1});
}

TEST_CASE("CUDA's numbers count along the bus under Slurm, unless CUDA_DEVICE_ORDER says otherwise") {
  CHECK(nvidia_node().chosen("auto", {.cuda = "0", .cuda_by_bus = true}) == Positions{0});
  const auto by_bus = [](const char* order, const char* job) {
    for (const auto& [name, value] : {std::pair{"CUDA_DEVICE_ORDER", order}, {"SLURM_JOB_ID", job}})
      value == nullptr ? unsetenv(name) : setenv(name, value, 1);
    return read_device_grant().cuda_by_bus;
  };
  CHECK(by_bus("PCI_BUS_ID", nullptr));
  CHECK(by_bus(nullptr, "7"));
  CHECK_FALSE(by_bus("FASTEST_FIRST", "7"));
  CHECK_FALSE(by_bus(nullptr, nullptr));
}

TEST_CASE("without CUDA's numbers only the GPUs that open are counted, along the bus") {
  FarmNode node = amd_node();
  CHECK(node.chosen("all", {"2,1"}) == Positions{0, 1});
  // As in the device cgroup of a job on the second card.
  node.devices[1].problem = node.devices[2].problem = "eglInitialize failed";
  CHECK(node.chosen("auto", {"0"}) == Positions{0});
  CHECK(node.chosen("auto", {"0", "0"}) == Positions{0});
  CHECK(node.warnings("auto", {"0"}).empty());
  node.devices[0].problem = "no driver";
  CHECK_MENTIONS(node.warnings("auto", {"0"}), "device 0 is unusable (no driver)");
}

TEST_CASE("ROCR_VISIBLE_DEVICES counts AMD's GPUs, and means nothing where there are none") {
  FarmNode node = amd_node();
  CHECK(node.chosen("auto", {.rocm = "0"}) == Positions{1});
  CHECK(node.chosen("auto", {"1", "1"}) == Positions{0});
  CHECK(node.chosen("all", {.rocm = "GPU-bb22,0"}) == Positions{0, 1});
  CHECK_MENTIONS(node.warnings("auto", {.rocm = "2"}), "ROCR_VISIBLE_DEVICES='2' grants none");
  CHECK(nvidia_node().chosen("auto", {"1", "0"}) == Positions{2});
  CHECK(nvidia_node().chosen("auto", {.rocm = "1"}) == Positions{0});
}

TEST_CASE("kinds of device are mixed only by name, and never silently") {
  FarmNode node = amd_node();
  CHECK(node.chosen("all") == Positions{0, 1});
  CHECK_MENTIONS(node.warnings("all"), "leaves out device 2 (Mesa Intel UHD)");
  CHECK(node.chosen("0,2") == Positions{0, 2});
  CHECK_MENTIONS(node.warnings("0,2"), "different kinds");
  CHECK(node.warnings("0,1").empty());
}

TEST_CASE("a context without reset notification is told of") {
  CHECK_MENTIONS((FarmNode{{{.reports_resets = false}}}.warnings("auto")), "no reset notification");
}

TEST_CASE("without a granted GPU it warns, or fails with the likely cure") {
  FarmNode node = nvidia_node();
  for (const auto& [visible, cure] : {std::pair{"", "ask the scheduler"}, std::pair{"7", "ask the scheduler"},
                                      std::pair{"0", "eglInitialize failed"}}) {
    CHECK(node.chosen("auto", {visible}) == Positions{4});
    CHECK_MENTIONS(node.warnings("auto", {visible}), cure);
    CHECK_MENTIONS(error_of([&, visible = visible] { node.choose({"auto", true, {visible}}); }, ExitCode::Device),
                   cure);
  }
  CHECK_MENTIONS(error_of([] { FarmNode{{{.software = true}}}.choose({"auto", true}); }, ExitCode::Device),
                 "NVIDIA_DRIVER_CAPABILITIES");
  CHECK_MENTIONS(error_of([] { FarmNode{}.choose({}); }, ExitCode::Device), "install Mesa");
}

TEST_CASE("a named device is taken or refused, never replaced") {
  FarmNode node = nvidia_node();
  CHECK(node.chosen("2,cpu,aaaa", {"1"}) == Positions{2, 4, 0});
  CHECK(node.warnings("cpu").empty());
  CHECK_MENTIONS(error_of([&] { node.chosen("1"); }, ExitCode::Device), "unusable");
  CHECK_MENTIONS(error_of([&] { node.chosen("9"); }, ExitCode::Device), "no device '9'");
  CHECK_MENTIONS(error_of([&] { node.choose({"cpu", true}); }, ExitCode::Device), "--require-gpu");
  CHECK_MENTIONS(error_of([&] { node.chosen("fastest"); }), "write auto");
}

}  // namespace pleinair::testing
