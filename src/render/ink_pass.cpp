#include "render/ink_pass.hpp"

namespace pleinair {

void InkPass::trace(const GroundPass& ground) {
  // One segment a triangle is more than pure noise needs. An overflow is reported, never drawn.
  const std::size_t capacity = std::min(ground.tile_count() * kTileCells * kTileCells * 2 + 16384,
                                        gpu_.most_dispatched(sizeof(glsl::InkSegment)));
  segments_.reserve(capacity * sizeof(glsl::InkSegment));
  counts_.upload_value(glsl::Counts{.dispatch = {0, 1, 1, 0}, .draw = {4, 0, 0, 0}});
  ground.vertices().bind_storage(glsl::kVertexBuffer);
  segments_.bind_storage(glsl::kStrokeBuffer);
  counts_.bind_storage(glsl::kCountBuffer);
  gpu_.set_pass({.capacity = static_cast<int>(capacity)});
  gpu_.use({"ink_lines.comp"});
  gpu_.dispatch(ground.tile_count());
  gpu_.use({"ink_pen.comp"});
  gpu_.dispatch_counted(counts_);
}

const Texture& InkPass::draw(float cut_depth) {
  if (!canvas_) canvas_.emplace("ink", pixels_, std::vector<GLenum>{GL_RG16F});
  canvas_->target().bind();
  canvas_->target().clear_color(0, glm::vec4(0));
  gpu_.set_pass({.cut_depth = cut_depth});
  GpuState::set_blend(Blend::Max);
  gpu_.use({"ink.vert", "ink.frag"});
  gpu_.draw_counted(records_, counts_);
  return (*canvas_)[0];
}

}  // namespace pleinair
