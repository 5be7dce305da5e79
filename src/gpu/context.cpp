#include "gpu/context.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <glad/gl.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <mutex>
#include <utility>

#include "core/error.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

using Uuid = std::array<unsigned char, 16>;
constexpr const char* kVisibleDevices = "CUDA_VISIBLE_DEVICES";

std::string text_of(const void* string) { return string == nullptr ? "" : static_cast<const char*>(string); }

std::string format_uuid(const Uuid& bytes) {
  if (bytes == Uuid{}) return {};
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); ++i)
    text += fmt::format("{}{:02x}", i == 4 || i == 6 || i == 8 || i == 10 ? "-" : "", bytes.at(i));
  return text;
}

std::optional<std::string> visible_devices() {
  const char* value = std::getenv(kVisibleDevices);
  return value == nullptr ? std::nullopt : std::optional<std::string>(value);
}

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

void expect(bool succeeded, std::string_view step) {
  if (!succeeded) throw DeviceError("{} failed with EGL error 0x{:x}", step, eglGetError());
}

EGLContext create_context(EGLDisplay display) {
  const std::array<EGLint, 5> wanted = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                                        EGL_NONE};
  EGLConfig config = nullptr;
  EGLint count = 0;
  expect(eglChooseConfig(display, wanted.data(), &config, 1, &count) == EGL_TRUE && count == 1, "eglChooseConfig");
  std::array<EGLint, 9> attributes = {EGL_CONTEXT_MAJOR_VERSION,
                                      4,
                                      EGL_CONTEXT_MINOR_VERSION,
                                      5,
                                      EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                      EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                      EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR,
                                      EGL_LOSE_CONTEXT_ON_RESET,
                                      EGL_NONE};
  if (EGLContext told_of_resets = eglCreateContext(display, config, EGL_NO_CONTEXT, attributes.data()))
    return told_of_resets;
  attributes[6] = EGL_NONE;
  EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, attributes.data());
  expect(context != EGL_NO_CONTEXT, "creating an OpenGL 4.5 core context");
  return context;
}

}  // namespace

std::vector<Device> list_devices() {
  // Hidden while the driver starts, so that CUDA numbers are the physical ones whichever way it treats the variable.
  const auto visible = visible_devices();
  unsetenv(kVisibleDevices);
  std::vector<Device> devices;
  for (EGLDeviceEXT handle : device_handles()) devices.push_back(describe(handle, static_cast<int>(devices.size())));
  if (visible) setenv(kVisibleDevices, visible->c_str(), 1);
  return devices;
}

Context::Context(Device device)
    : device_(std::move(device)),
      display_(extension<PFNEGLGETPLATFORMDISPLAYEXTPROC>("eglGetPlatformDisplayEXT")(
          EGL_PLATFORM_DEVICE_EXT, device_handles().at(static_cast<std::size_t>(device_.index)), nullptr)) {
  expect(display_ != EGL_NO_DISPLAY, "eglGetPlatformDisplayEXT");
  expect(eglInitialize(display_, nullptr, nullptr) == EGL_TRUE, "eglInitialize");
  expect(eglBindAPI(EGL_OPENGL_API) == EGL_TRUE, "eglBindAPI");
  context_ = create_context(display_);
  make_current();
  // EGL's function pointers serve every context.
  static std::once_flag once;
  std::call_once(once,
                 [] { expect(gladLoadGL(eglGetProcAddress) != 0 && GLAD_GL_VERSION_4_5 != 0, "loading OpenGL 4.5"); });

  device_.vendor = text_of(glGetString(GL_VENDOR));
  device_.renderer = text_of(glGetString(GL_RENDERER));
  device_.software = device_.software || device_.renderer.starts_with("llvmpipe");
  if (device_.uuid.empty() && GLAD_GL_EXT_memory_object != 0 && !device_.software) {
    Uuid uuid{};
    glGetUnsignedBytei_vEXT(GL_DEVICE_UUID_EXT, 0, uuid.data());
    if (glGetError() == GL_NO_ERROR) device_.uuid = format_uuid(uuid);
  }
}

// The display stays initialised: other contexts may share it.
Context::~Context() {
  eglBindAPI(EGL_OPENGL_API);
  eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_);
  programs_.clear();
  release();
  eglDestroyContext(display_, context_);
}

const Program& Context::program(const std::vector<std::string>& shaders,
                                const std::vector<std::string>& defines) const {
  std::vector<std::string> key = shaders;
  key.insert(key.end(), defines.begin(), defines.end());
  const auto found = programs_.find(key);
  return found != programs_.end() ? found->second
                                  : programs_.emplace(key, Program::load(shaders, defines)).first->second;
}

void Context::make_current() const {
  eglBindAPI(EGL_OPENGL_API);
  expect(eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_TRUE, "eglMakeCurrent");
}

void Context::release() const { eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT); }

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

void check_gl(std::string_view during) {
  const GLenum error = glGetError();
  if (error == GL_CONTEXT_LOST || glGetGraphicsResetStatus() != GL_NO_ERROR) {
    throw DeviceError("the GPU was reset while {}; run the task again, on another node if it recurs", during);
  }
  if (error == GL_OUT_OF_MEMORY)
    throw DeviceError("the GPU ran out of memory while {}; lower cache.gpu_memory or the frame's size", during);
  if (error != GL_NO_ERROR)
    throw DeviceError("GL error 0x{:x} while {}; update the driver, or try --device cpu", error, during);
}

}  // namespace pleinair
