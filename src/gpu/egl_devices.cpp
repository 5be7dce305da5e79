#include "gpu/egl_devices.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "core/error.hpp"
#include "core/text.hpp"
#include "gpu/device_grant.hpp"

namespace pleinair {
namespace {

template <class Function>
Function extension(const char* name) {
  const auto function = reinterpret_cast<Function>(eglGetProcAddress(name));
  if (function == nullptr)
    throw DeviceError("EGL lacks {}; install the GPU vendor's driver, or libegl-mesa0 and libgl1-mesa-dri", name);
  return function;
}

const std::vector<EGLDeviceEXT>& device_handles() {
  static const std::vector<EGLDeviceEXT> kHandles = [] {
    constexpr EGLint kMostDevices = 64;
    std::vector<EGLDeviceEXT> handles(kMostDevices);
    EGLint count = 0;
    extension<PFNEGLQUERYDEVICESEXTPROC>("eglQueryDevicesEXT")(kMostDevices, handles.data(), &count);
    handles.resize(static_cast<std::size_t>(count));
    return handles;
  }();
  return kHandles;
}

/// What the kernel says of the device behind a node in /dev/dri.
void read_kernel_facts(Device& device, const std::filesystem::path& node) {
  std::error_code error;
  const auto folder =
      std::filesystem::canonical(std::filesystem::path("/sys/class/drm") / node.filename() / "device", error);
  if (node.empty() || error) return;
  device.bus_address = folder.filename();
  std::ifstream(folder / "unique_id") >> device.rocm_id;
}

Device describe(EGLDeviceEXT handle, int index) {
  const auto query_string = extension<PFNEGLQUERYDEVICESTRINGEXTPROC>("eglQueryDeviceStringEXT");
  const auto query_attribute = extension<PFNEGLQUERYDEVICEATTRIBEXTPROC>("eglQueryDeviceAttribEXT");
  const auto extensions = split(text_of(query_string(handle, EGL_EXTENSIONS)), ' ');
  const auto has = [&](std::string_view name) { return std::ranges::count(extensions, name) > 0; };
  Device device{.index = index, .software = has("EGL_MESA_device_software")};
  if (has("EGL_EXT_device_query_name")) {
    device.vendor = text_of(query_string(handle, EGL_VENDOR));
    device.renderer = text_of(query_string(handle, EGL_RENDERER_EXT));
  }
  if (has("EGL_EXT_device_drm")) read_kernel_facts(device, text_of(query_string(handle, EGL_DRM_DEVICE_FILE_EXT)));
  if (EGLAttrib number = 0;
      has("EGL_NV_device_cuda") && query_attribute(handle, EGL_CUDA_DEVICE_NV, &number) == EGL_TRUE) {
    device.cuda_index = static_cast<int>(number);
  }
  const auto query_binary =
      reinterpret_cast<PFNEGLQUERYDEVICEBINARYEXTPROC>(eglGetProcAddress("eglQueryDeviceBinaryEXT"));
  if (has("EGL_EXT_device_persistent_id") && query_binary != nullptr) {
    Uuid uuid{};
    EGLint size = 0;
    query_binary(handle, EGL_DEVICE_UUID_EXT, static_cast<EGLint>(uuid.size()), uuid.data(), &size);
    device.uuid = format_uuid(uuid);
  }
  return device;
}

}  // namespace

std::vector<Device> list_devices() {
  constexpr const char* kVisible = "CUDA_VISIBLE_DEVICES";
  const DeviceGrant grant = read_device_grant();
  if (grant.cuda_by_bus) setenv("CUDA_DEVICE_ORDER", "PCI_BUS_ID", 1);
  // Hidden while the driver starts, so that CUDA numbers are the physical ones whichever way it treats the variable.
  unsetenv(kVisible);
  std::vector<Device> devices;
  for (EGLDeviceEXT handle : device_handles()) devices.push_back(describe(handle, static_cast<int>(devices.size())));
  if (grant.cuda) setenv(kVisible, grant.cuda->c_str(), 1);
  return devices;
}

void* display_of(const Device& device) {
  return extension<PFNEGLGETPLATFORMDISPLAYEXTPROC>("eglGetPlatformDisplayEXT")(
      EGL_PLATFORM_DEVICE_EXT, device_handles().at(static_cast<std::size_t>(device.index)), nullptr);
}

std::string format_uuid(const Uuid& bytes) {
  if (bytes == Uuid{}) return {};
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); ++i)
    text += fmt::format("{}{:02x}", i == 4 || i == 6 || i == 8 || i == 10 ? "-" : "", bytes.at(i));
  return text;
}

}  // namespace pleinair
