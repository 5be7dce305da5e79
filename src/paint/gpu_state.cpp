#include "paint/gpu_state.hpp"

#include <cstdlib>

#include "gpu/feedback_check.hpp"

namespace pleinair {
namespace {

static_assert(sizeof(glsl::Counts) == 32 && sizeof(glsl::InkSegment) == 64);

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

bool computes_pixels(const Device& device) {
  const char* asked = std::getenv("PLEINAIR_PIXELS");
  const std::string_view way = asked != nullptr ? asked : "";
  if (way.empty()) return !device.software;
  if (way != "compute" && way != "draw")
    throw InputError("PLEINAIR_PIXELS is '{}'; set it to compute or draw, or unset it", way);
  return way == "compute";
}

glsl::TargetBlock within_scissor(glm::ivec2 pixels) {
  glm::ivec4 box(0, 0, pixels);
  if (glIsEnabled(GL_SCISSOR_TEST) == GL_TRUE) glGetIntegerv(GL_SCISSOR_BOX, &box.x);
  const glm::ivec2 low = glm::clamp(glm::ivec2(box), glm::ivec2(0), pixels);
  return {.low = low, .high = glm::clamp(glm::ivec2(box.x + box.z, box.y + box.w), low, pixels), .share = 0};
}

GpuState::GpuState(const Context& context)
    : context_(context),

      computes_pixels_(pleinair::computes_pixels(context.device())) {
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
  Program& program = context_.program(shaders, defines, sources_);
  if (rehearsing_) return;
  program.finish();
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

bool GpuState::begin_call() {
  if (rehearsing_) return false;
  if (checks_) check_no_feedback();
  ++calls_;
  drawing_ = true;
  return true;
}

bool GpuState::begin_dispatch() {
  if (drawing_) fence_memory();
  const bool begun = begin_call();
  drawing_ = false;
  return begun;
}

TiledTarget GpuState::in_tiles(const Target& target) {
  const std::vector<const Texture*>& layers = target.layers.colors();
  precondition(layers.size() <= glsl::kMostLayers, "no more layers than the shaders have");
  const Texture* any = *std::ranges::find_if(layers, [](const Texture* layer) { return layer != nullptr; });
  glsl::TargetBlock block = within_scissor(any->shape().size);
  block.share = target.share;
  Inputs inputs = {uniforms("TargetUniforms", block)};
  unsigned attached = 0;
  for (std::size_t i = 0; i < glsl::kMostLayers; ++i) {
    const Texture* layer = i < layers.size() ? layers[i] : nullptr;
    if (layer != nullptr && layer->shape().format == GL_R32UI)
      inputs.push_back({"new_words", std::exchange(layer, nullptr)});
    attached |= layer != nullptr ? 1U << i : 0U;
    // A driver may list a layer that its shader never reaches.
    for (const char* name : {"old_layer", "new_layer"})
      inputs.push_back({name + std::to_string(i), layer != nullptr ? layer : any});
  }
  Framebuffer::unbind();
  return {{{fmt::format("ATTACHED {}", attached), fmt::format("BLEND {}", static_cast<int>(target.blend))},
           std::move(inputs)},
          (block.high - block.low + glsl::kPixelTileSide - 1) / glsl::kPixelTileSide};
}

void GpuState::fill(const Target& target, const std::string& shader, const Variant& variant) {
  if (!computes_pixels_) {
    target.layers.bind();
    set_blend(target.blend, target.share);
    use({"paint/pixels/screen.vert", shader}, variant.inputs, variant.defines);
    draw_triangles(0, 3);
    return;
  }
  const TiledTarget tiled = in_tiles(target);
  const Variant all = variant + tiled.variant + Variant{{"COMPUTED"}, {}};
  use({shader}, all.inputs, all.defines);
  dispatch(static_cast<std::size_t>(tiled.tiles.x), static_cast<std::size_t>(tiled.tiles.y));
}

void GpuState::clear(const Framebuffer& target, glm::vec4 value) {
  if (computes_pixels_)
    fill({target}, "paint/pixels/clear.frag", {{}, {uniforms("ClearUniforms", glsl::ClearBlock{value})}});
  target.bind();
  if (!computes_pixels_) target.clear_color(0, value);
}

void GpuState::draw_triangles(std::size_t first_vertex, std::size_t vertices) {
  no_attributes_.bind();
  if (begin_call()) glDrawArrays(GL_TRIANGLES, static_cast<GLint>(first_vertex), static_cast<GLsizei>(vertices));
}

void GpuState::draw_counted(const Buffer& counts) { draw_indirect(GL_TRIANGLES, no_attributes_, counts); }

void GpuState::draw_counted(const VertexArray& records, const Buffer& counts) {
  draw_indirect(GL_TRIANGLE_STRIP, records, counts);
}

void GpuState::draw_indirect(GLenum mode, const VertexArray& vertices, const Buffer& counts) {
  vertices.bind();
  counts.bind(GL_DRAW_INDIRECT_BUFFER);
  if (!begin_call()) return;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset in a pointer.
  glDrawArraysIndirect(mode, reinterpret_cast<const void*>(offsetof(glsl::Counts, draw)));
}

void GpuState::draw_mesh(const VertexArray& vertices, std::size_t indices) {
  if (!begin_call()) return;
  vertices.bind();
  glEnable(GL_DEPTH_TEST);
  const GLenum cutting = mirrored_ ? GL_CLIP_DISTANCE0 : GL_CULL_FACE;
  glEnable(cutting);
  // A software driver holds every triangle until it is drawn, so it gets two batches at a time.
  constexpr std::size_t kIndicesInSoftwareBatch = std::size_t{3} << 15U;
  const std::size_t batch = context_.device().software ? kIndicesInSoftwareBatch : indices;
  std::optional<Fence> earlier;
  for (std::size_t first = 0; first < indices; first += batch) {
    if (first > 0) {
      if (earlier) earlier->wait();
      earlier.emplace();
      glFlush();
    }
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(std::min(batch, indices - first)), GL_UNSIGNED_INT,
                   index_offset(first));
  }
  glDisable(cutting);
  glDisable(GL_DEPTH_TEST);
}

void GpuState::draw_copies(const VertexArray& vertices, std::size_t first_index, std::size_t indices, int copies) {
  if (!begin_call()) return;
  vertices.bind();
  glEnable(GL_DEPTH_TEST);
  if (mirrored_) glEnable(GL_CLIP_DISTANCE0);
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
  if (!begin_dispatch()) return;
  glDispatchCompute(static_cast<GLuint>(groups), static_cast<GLuint>(rows), 1);
  fence_memory();
}

void GpuState::dispatch_counted(const Buffer& counts) {
  counts.bind(GL_DISPATCH_INDIRECT_BUFFER);
  if (!begin_dispatch()) return;
  glDispatchComputeIndirect(0);
  fence_memory();
}

}  // namespace pleinair
