#include "paint/gpu_state.hpp"

#include <cstdlib>

#include "gpu/feedback_check.hpp"

namespace pleinair {
namespace {

static_assert(sizeof(glsl::Counts) == 32 && sizeof(glsl::InkSegment) == 64);

/// Before a dispatch too, since it may overwrite what an earlier draw still reads.
void fence_memory() {
  glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_TEXTURE_FETCH_BARRIER_BIT | GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT |
                  GL_COMMAND_BARRIER_BIT | GL_BUFFER_UPDATE_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT |
                  GL_FRAMEBUFFER_BARRIER_BIT | GL_TEXTURE_UPDATE_BARRIER_BIT);
}

const void* index_offset(std::size_t first) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset in a pointer.
  return reinterpret_cast<const void*>(first * sizeof(std::uint32_t));
}

}  // namespace

GpuState::GpuState(const Context& context) : context_(context), checks_(std::getenv("PLEINAIR_CHECK_GL") != nullptr) {
  glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
  glDepthFunc(GL_GREATER);
  glDisable(GL_DITHER);
  glGetIntegeri_v(GL_MAX_COMPUTE_WORK_GROUP_COUNT, 0, &most_groups_.x);
  glGetIntegeri_v(GL_MAX_COMPUTE_WORK_GROUP_COUNT, 1, &most_groups_.y);
  glGetInteger64v(GL_MAX_SHADER_STORAGE_BLOCK_SIZE, &most_storage_bytes_);
  most_storage_bytes_ =
      std::min(most_storage_bytes_, GLint64{gl_limit(GL_MAX_TEXTURE_BUFFER_SIZE)} * GLint64{sizeof(glm::vec4)});
}

void GpuState::use(const std::vector<std::string>& shaders, const Inputs& own, std::vector<std::string> defines) {
  std::erase(defines, "");
  if (round_) defines.emplace_back("ROUND");
  if (pigments_) defines.emplace_back("PIGMENTS");
  if (checks_) defines.emplace_back("CHECKED");
  const Program& program = context_.program(shaders, defines, sources_);
  program.use();
  binder_.bind(program, own);
}

void GpuState::set_blend(Blend blend, float share) {
  glBlendColor(0, 0, 0, share);
  (blend == Blend::Replace ? glDisable : glEnable)(GL_BLEND);
  const GLenum extreme = blend == Blend::Max ? GL_MAX : GL_MIN;
  glBlendEquation(blend == Blend::Max || blend == Blend::Min ? extreme : GL_FUNC_ADD);
  if (blend == Blend::Over)
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  else if (blend == Blend::Under)
    glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_ONE);
  else if (blend == Blend::Holdout)
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC1_ALPHA);
  else if (blend == Blend::Mix)
    glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
  else
    glBlendFunc(GL_ONE, GL_ONE);
}

void GpuState::begin_call() {
  if (checks_) check_no_feedback();
  ++calls_;
}

void GpuState::fill_screen() {
  no_attributes_.bind();
  begin_call();
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

void GpuState::draw_triangles(std::size_t first_vertex, std::size_t vertices) {
  no_attributes_.bind();
  begin_call();
  glDrawArrays(GL_TRIANGLES, static_cast<GLint>(first_vertex), static_cast<GLsizei>(vertices));
}

void GpuState::draw_grid(glm::ivec2 cells) {
  no_attributes_.bind();
  begin_call();
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 2 * (cells.x + 1), cells.y);
}

void GpuState::draw_counted(const Buffer& counts) { draw_indirect(GL_TRIANGLES, no_attributes_, counts); }

void GpuState::draw_counted(const VertexArray& records, const Buffer& counts) {
  draw_indirect(GL_TRIANGLE_STRIP, records, counts);
}

void GpuState::draw_indirect(GLenum mode, const VertexArray& vertices, const Buffer& counts) {
  vertices.bind();
  counts.bind(GL_DRAW_INDIRECT_BUFFER);
  begin_call();
  // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset in a pointer.
  glDrawArraysIndirect(mode, reinterpret_cast<const void*>(offsetof(glsl::Counts, draw)));
}

void GpuState::draw_mesh(const VertexArray& vertices, std::size_t indices) {
  vertices.bind();
  glEnable(GL_DEPTH_TEST);
  const GLenum cutting = mirrored_ ? GL_CLIP_DISTANCE0 : GL_CULL_FACE;
  glEnable(cutting);
  begin_call();
  // A software driver holds every triangle until it is drawn, so it gets two batches at a time.
  constexpr std::size_t kIndicesInSoftwareBatch = std::size_t{3} << 15U;
  const std::size_t batch = context_.device().software ? kIndicesInSoftwareBatch : indices;
  std::optional<Fence> earlier;
  for (std::size_t first = 0; first < indices; first += batch) {
    if (first > 0) {
      if (earlier) earlier->wait();
      earlier.emplace();
    }
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(std::min(batch, indices - first)), GL_UNSIGNED_INT,
                   index_offset(first));
  }
  glDisable(cutting);
  glDisable(GL_DEPTH_TEST);
}

void GpuState::draw_copies(const VertexArray& vertices, std::size_t first_index, std::size_t indices, int copies) {
  vertices.bind();
  glEnable(GL_DEPTH_TEST);
  if (mirrored_) glEnable(GL_CLIP_DISTANCE0);
  begin_call();
  glDrawElementsInstanced(GL_TRIANGLES, static_cast<GLsizei>(indices), GL_UNSIGNED_INT, index_offset(first_index),
                          copies);
  glDisable(GL_CLIP_DISTANCE0);
  glDisable(GL_DEPTH_TEST);
}

void GpuState::dispatch(std::size_t groups, std::size_t rows) {
  if (std::cmp_greater(groups, most_groups_.x) || std::cmp_greater(rows, most_groups_.y)) {
    throw DeviceError(
        "the view needs {}x{} groups of work, and this device allows {}x{}; use larger strokes, a less extreme lens or "
        "shape of frame, or a lower style.underpainting.detail",
        groups, rows, most_groups_.x, most_groups_.y);
  }
  fence_memory();
  begin_call();
  glDispatchCompute(static_cast<GLuint>(groups), static_cast<GLuint>(rows), 1);
  fence_memory();
}

void GpuState::dispatch_counted(const Buffer& counts) {
  counts.bind(GL_DISPATCH_INDIRECT_BUFFER);
  begin_call();
  glDispatchComputeIndirect(0);
  fence_memory();
}

}  // namespace pleinair
