#include "gpu/context.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <glad/gl.h>

#include <array>
#include <cstdlib>
#include <mutex>
#include <utility>

#include "core/error.hpp"
#include "core/thread_pool.hpp"
#include "gpu/egl_devices.hpp"

namespace pleinair {
namespace {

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

Context::Context(Device device) : device_(std::move(device)), display_(display_of(device_)) {
  expect(display_ != EGL_NO_DISPLAY, "eglGetPlatformDisplayEXT");
  expect(eglInitialize(display_, nullptr, nullptr) == EGL_TRUE, "eglInitialize");
  expect(eglBindAPI(EGL_OPENGL_API) == EGL_TRUE, "eglBindAPI");
  context_ = create_context(display_);
  make_current();
  // EGL's function pointers serve every context.
  static std::once_flag once;
  std::call_once(once,
                 [] { expect(gladLoadGL(eglGetProcAddress) != 0 && GLAD_GL_VERSION_4_5 != 0, "loading OpenGL 4.5"); });

  if (GLAD_GL_KHR_parallel_shader_compile != 0) glMaxShaderCompilerThreadsKHR(static_cast<GLuint>(available_cores()));

  device_.vendor = text_of(glGetString(GL_VENDOR));
  device_.renderer = text_of(glGetString(GL_RENDERER));
  device_.software = device_.software || device_.renderer.find("llvmpipe") != std::string::npos;
  device_.reports_resets = gl_limit(GL_RESET_NOTIFICATION_STRATEGY) == GL_LOSE_CONTEXT_ON_RESET;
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

Program& Context::program(const std::vector<std::string>& shaders, const std::vector<std::string>& defines,
                          const ShaderSources& sources) const {
  std::vector<std::string> key = shaders;
  key.insert(key.end(), defines.begin(), defines.end());
  return programs_[sources].try_emplace(key, shaders, defines, sources).first->second;
}

void Context::make_current() const {
  eglBindAPI(EGL_OPENGL_API);
  expect(eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_TRUE, "eglMakeCurrent");
}

void Context::release() const { eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT); }

bool checks_gl() { return std::getenv("PLEINAIR_CHECK_GL") != nullptr; }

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
