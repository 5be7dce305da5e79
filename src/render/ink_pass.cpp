#include "render/ink_pass.hpp"

namespace pleinair {

void InkPass::trace(const GroundPass& ground) {
  // Two triangles a cell, each of which may hold a silhouette and a crest; real land fills a tenth of that.
  const std::size_t capacity = ground.tile_count() * kTileCells * kTileCells * 2 + 4096;
  segments_.reserve(capacity * sizeof(glsl::InkSegment));
  counts_.upload_value(glsl::Counts{.dispatch = glm::uvec4(0), .draw = {4, 0, 0, 0}});
  ground.vertices().bind_storage(glsl::kVertexBuffer);
  segments_.bind_storage(glsl::kStrokeBuffer);
  counts_.bind_storage(glsl::kCountBuffer);
  gpu_.set_pass({.capacity = static_cast<int>(capacity)});
  gpu_.use({"ink_lines.comp"});
  gpu_.dispatch(ground.tile_count());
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
