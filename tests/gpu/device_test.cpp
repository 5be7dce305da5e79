#include "gpu/objects.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// EGL's order is not CUDA's, one GPU is broken, and Mesa lists two devices of its own.
const std::vector<Device> kNode = {
    {.index = 0, .uuid = "aaaa0000-0000-0000-0000-000000000000", .cuda_index = 2},
    {.index = 1, .uuid = "bbbb0000-0000-0000-0000-000000000000", .cuda_index = 0, .problem = "eglInitialize failed"},
    {.index = 2, .uuid = "cccc0000-0000-0000-0000-000000000000", .cuda_index = 1},
    {.index = 3, .problem = "no driver"},
    {.index = 4, .software = true}};

using Positions = std::vector<std::size_t>;

Positions chosen(const std::vector<Device>& node, const std::string& device,
                 std::optional<std::string> visible = std::nullopt) {
  return choose_devices(node, {device, false, std::move(visible)}).devices;
}

}  // namespace

TEST_CASE("auto takes the GPU that the scheduler granted") {
  CHECK(chosen(kNode, "auto") == Positions{0});
  CHECK(chosen(kNode, "auto", "1") == Positions{2});
  CHECK(chosen(kNode, "auto", "0,2") == Positions{0});
  CHECK(chosen(kNode, "auto", "GPU-CCCC0000-0000-0000-0000-000000000000") == Positions{2});
  CHECK(chosen(kNode, "all") == Positions{0, 2});
  CHECK(chosen(kNode, "all", "GPU-cccc,2") == Positions{2, 0});
  CHECK(chosen({{.index = 0}, {.index = 1}, {.index = 2, .software = true}}, "auto", "1") == Positions{1});
  CHECK(chosen({{.index = 0}, {.index = 1, .cuda_index = 0}}, "auto") == Positions{1});
}

TEST_CASE("without a granted GPU it warns, or fails with the likely cure") {
  for (const auto& [visible, cure] : {std::pair{"", "ask the scheduler"}, std::pair{"7", "ask the scheduler"},
                                      std::pair{"0", "eglInitialize failed"}}) {
    const DeviceChoice choice = choose_devices(kNode, {"auto", false, visible});
    CHECK(choice.devices == Positions{4});
    CHECK_MENTIONS(choice.warning, cure);
    CHECK_MENTIONS(error_of([visible = visible] { choose_devices(kNode, {"auto", true, visible}); }, ExitCode::Device),
                   cure);
  }
  CHECK_MENTIONS(error_of([] { choose_devices({{.software = true}}, {"auto", true}); }, ExitCode::Device),
                 "NVIDIA_DRIVER_CAPABILITIES");
  CHECK_MENTIONS(error_of([] { choose_devices({}, {}); }, ExitCode::Device), "install Mesa");
}

TEST_CASE("a named device is taken or refused, never replaced") {
  CHECK(chosen(kNode, "2,cpu,aaaa", "1") == Positions{2, 4, 0});
  CHECK(choose_devices(kNode, {"cpu"}).warning.empty());
  CHECK_MENTIONS(error_of([] { chosen(kNode, "1"); }, ExitCode::Device), "unusable");
  CHECK_MENTIONS(error_of([] { chosen(kNode, "9"); }, ExitCode::Device), "no device '9'");
  CHECK_MENTIONS(error_of([] { choose_devices(kNode, {"cpu", true}); }, ExitCode::Device), "--require-gpu");
  CHECK_MENTIONS(error_of([] { chosen(kNode, "fastest"); }), "write auto");
}

TEST_CASE("GL's failures are device errors") {
  test_devices().front()->make_current();
  glEnable(GL_RGBA);
  CHECK_MENTIONS(error_of([] { check_gl("testing"); }, ExitCode::Device), "GL error 0x500 while testing");
  CHECK_MENTIONS(error_of([] { const Texture huge("canvas", {.size = {1 << 20, 1}}); }, ExitCode::Device),
                 "make it smaller");

  // The driver is made to report what llvmpipe cannot be brought to.
  const auto real_error = std::exchange(glad_glGetError, []() -> GLenum { return GL_OUT_OF_MEMORY; });
  CHECK_MENTIONS(error_of([] { check_gl("testing"); }, ExitCode::Device), "lower cache.gpu_memory");
  glad_glGetError = real_error;
  test_devices().front()->release();

  const Folder folder;
  const auto shot = load_shot(folder, kRange + "output: {size: [32, 18]}", kFlight);
  static int checks = 0;
  const auto real_status = std::exchange(
      glad_glGetGraphicsResetStatus, []() -> GLenum { return ++checks > 20 ? GL_GUILTY_CONTEXT_RESET : GL_NO_ERROR; });
  CHECK_MENTIONS(error_of([&] { render_files(*shot, {1, 2, 3, 4, 5, 6, 7, 8}, folder / "#.png"); }, ExitCode::Device),
                 "the GPU was reset");
  glad_glGetGraphicsResetStatus = real_status;
  CHECK_FALSE(fs::exists(folder / "8.png"));
}

}  // namespace pleinair::testing
