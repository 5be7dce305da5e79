#include "gpu/feedback_check.hpp"
#include "gpu/objects.hpp"
#include "paint/canvas.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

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

TEST_CASE("a context knows whether it is told of resets") {
  const Device device = test_devices().front()->device();
  CHECK(device.reports_resets);
  const auto real = std::exchange(glad_glGetIntegerv, [](GLenum, GLint* value) { *value = GL_NO_RESET_NOTIFICATION; });
  CHECK_FALSE(Context(device).device().reports_resets);
  glad_glGetIntegerv = real;
}

TEST_CASE("no draw or dispatch may reach a texture that is being drawn to") {
  const Context& context = *test_devices().front();
  context.make_current();
  {
    GpuState gpu(context);
    const Canvas target("canvas", {4, 4}, {GL_RGBA16F, GL_R32UI, GL_RG32F});
    const Canvas other("other canvas", {4, 4}, {GL_RGBA16F, GL_R32UI, GL_RG32F});
    const auto complaint = [&](const std::function<void()>& call) -> std::string {
      try {
        call();
      } catch (const std::logic_error& error) {
        return error.what();
      }
      return "none";
    };
    gpu.share({uniforms("ViewUniforms", glsl::ViewBlock{})});
    const auto copy_from = [&](const Texture& source) {
      gpu.use({"paint/pixels/screen.vert", "paint/accumulate.frag"},
              {{"source", &source}, uniforms("AccumulateUniforms", glsl::AccumulateBlock{})});
    };
    target.target().bind();
    copy_from(target[0]);
    CHECK_MENTIONS(complaint([&] { gpu.draw_triangles(0, 3); }), "accumulate.frag reaches the canvas");
    copy_from(other[0]);
    CHECK(complaint(check_no_feedback) == "none");

    for (const bool by_image : {false, true}) {
      gpu.use({"paint/body/depth_tiles.comp"},
              {{"depth_codes", &(by_image ? other : target)[1]}, {"new_tiles", &(by_image ? target : other)[2]}});
      CHECK_MENTIONS(complaint([&] { gpu.dispatch(1); }), "depth_tiles.comp reaches the canvas");
    }
    Framebuffer::unbind();
    CHECK(complaint(check_no_feedback) == "none");
  }
  context.release();
}

TEST_CASE("an upload never goes to storage that earlier commands may still read") {
  const Context& context = *test_devices().front();
  context.make_current();
  {
    Buffer buffer("runs");
    const auto upload = [&] {
      buffer.upload_value(glm::vec4(1));
      buffer.bind_storage(0);
      return gl_limit(GL_SHADER_STORAGE_BUFFER_BINDING);
    };
    const auto real = std::exchange(glad_glGetSynciv,
                                    [](GLsync, GLenum, GLsizei, GLsizei*, GLint* status) { *status = GL_UNSIGNALED; });
    std::set<int> names;
    for (int i = 0; i < 5; ++i) names.insert(upload());
    glad_glGetSynciv = real;
    CHECK(names.size() == 5);

    // Once the GPU has caught up, they serve again, and so does the one that it was made with.
    for (int i = 0; i < 50; ++i) {
      glFinish();
      names.insert(upload());
    }
    CHECK(names.size() == 6);
  }
  context.release();
}

TEST_CASE("a pass gets nothing from the one before it, and no uniforms of another size") {
  const Context& context = *test_devices().front();
  context.make_current();
  {
    GpuState gpu(context);
    const Texture source("source", {});
    const Input weight = uniforms("AccumulateUniforms", glsl::AccumulateBlock{});
    const auto use = [&](const Inputs& inputs) {
      gpu.use({"paint/pixels/screen.vert", "paint/accumulate.frag"}, inputs);
    };
    gpu.share({uniforms("ViewUniforms", glsl::ViewBlock{})});
    CHECK_NOTHROW(use({{"source", &source}, weight}));
    CHECK_THROWS_WITH(use({weight}), "paint/accumulate.frag was not given its source");
    CHECK_THROWS_WITH(use({{"source", &source}}), "paint/accumulate.frag was not given its AccumulateUniforms");
    CHECK_MENTIONS(error_of([&] { use({{"source", &source}, uniforms("AccumulateUniforms", glsl::DrawingBlock{})}); },
                            ExitCode::Device),
                   "AccumulateUniforms in 16 bytes, not 48");
  }
  context.release();
}

}  // namespace pleinair::testing
