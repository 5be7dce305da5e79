#include <iostream>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "gpu/context.hpp"
#include "gpu/open_devices.hpp"

namespace pleinair {
namespace {

std::string as_text(const Device& device) {
  const auto or_unknown = [](const std::string& text) { return text.empty() ? "unknown" : text; };
  return fmt::format(
      "{}: {}\n   vendor    {}\n   uuid      {}\n   software  {}\n{}   usable    {}\n{}", device.index,
      or_unknown(device.renderer), or_unknown(device.vendor), or_unknown(device.uuid), device.software ? "yes" : "no",
      device.cuda_index ? fmt::format("   cuda      {}\n", *device.cuda_index) : "",
      device.problem.empty() ? "yes" : "no: " + device.problem,
      device.reports_resets ? "" : "   resets    not reported, so a frame that a reset spoils may be written\n");
}

}  // namespace

Action define_devices(Arguments& arguments) {
  const auto json = std::make_shared<bool>(false);
  arguments.flag("--json", *json, "Print JSON");
  return [json] {
    using Json = nlohmann::ordered_json;
    const std::vector<Device> devices = probe_devices();
    Json list = Json::array();
    for (const Device& device : devices) {
      if (!*json) std::cout << as_text(device);
      list.push_back({{"index", device.index},
                      {"vendor", device.vendor},
                      {"renderer", device.renderer},
                      {"uuid", device.uuid},
                      {"cuda_index", device.cuda_index ? Json(*device.cuda_index) : Json()},
                      {"software", device.software},
                      {"bus_address", device.bus_address},
                      {"reports_resets", device.problem.empty() && device.reports_resets},
                      {"usable", device.problem.empty()},
                      {"problem", device.problem}});
    }
    if (*json) std::cout << Json{{"devices", list}}.dump() << '\n';
    if (std::ranges::none_of(devices, [](const Device& device) { return device.problem.empty(); })) {
      throw DeviceError(
          "no device can render; install the GPU vendor's EGL driver, or libegl-mesa0 and libgl1-mesa-dri");
    }
    return ExitCode::Done;
  };
}

}  // namespace pleinair
