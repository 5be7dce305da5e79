#include "render/finish_pass.hpp"

namespace pleinair {
namespace {

Texture filtered_texture(std::string_view label, const Picture& picture, GLint wrap) {
  Texture texture(label, {.size = picture.size(), .mipmapped = true, .filter = GL_LINEAR, .wrap = wrap});
  texture.upload(GL_RGBA, GL_FLOAT, picture.cells().data());
  return texture;
}

}  // namespace

FinishPass::FinishPass(GpuState& gpu, const Picture* sky) : gpu_(gpu) {
  if (sky == nullptr) return;
  sky_ = filtered_texture("sky image", *sky, GL_CLAMP_TO_EDGE);
  if (sky->width() == 2 * sky->height()) sky_.wrap_horizontally();
}

void FinishPass::prepare(const glsl::LookBlock& look, glm::vec2 half_extent) {
  const glsl::SkyLook& sky = look.sky;
  spot_ = look.relief.cone_cosine > 0;
  // In frame heights, so that overscan leaves the cells where they are. A sky with no strokes over it needs finer ones.
  backdrop_cell_ = sky.kind != glsl::kPaintedSky
                       ? half_extent
                       : glm::max(glm::vec2(sky.stroked > 0 ? 0.03F : 0.006F), half_extent / 512.0F);
  backdrop_cells_ = 2 * glm::ivec2(glm::ceil(half_extent / backdrop_cell_));
}

void FinishPass::finish(const Texture& paint, const Texture& relief, const Texture* ink, bool plate,
                        const Canvas& target) {
  target.target().bind();
  paint.bind(glsl::kInputUnit);
  relief.bind(glsl::kInputUnit + 1);
  if (ink != nullptr) ink->bind(glsl::kInputUnit + 2);
  if (sky_) sky_.bind(glsl::kSkyImageUnit);
  gpu_.set_pass({.rectangle = {-backdrop_cell_ * glm::vec2(backdrop_cells_ / 2), backdrop_cell_}});
  GpuState::set_blend(Blend::Replace);
  gpu_.use({"finish.vert", "finish.frag"},
           {plate ? "CUT" : "", sky_ ? "SKY_IMAGE" : "", ink != nullptr ? "INK" : "", spot_ ? "SPOT" : ""});
  gpu_.draw_grid(backdrop_cells_);
}

const Texture& FinishPass::texture_of(const std::shared_ptr<const Picture>& picture) {
  std::erase_if(drawings_, [](const auto& entry) { return entry.first.use_count() == 1; });
  Texture& texture = drawings_[picture];
  if (!texture) texture = filtered_texture("drawing", *picture, GL_CLAMP_TO_BORDER);
  return texture;
}

void FinishPass::insert(const Card& card, const Texture* nearer, const Canvas& target) {
  const Texture& drawing = texture_of(card.picture);
  target.target().bind();
  drawing.bind(glsl::kInputUnit);
  (nearer != nullptr ? *nearer : drawing).bind(glsl::kInputUnit + 1);
  gpu_.set_pass({.cut_depth = static_cast<float>(card.depth),
                 .rectangle = card.rectangle,
                 .weight = static_cast<float>(card.opacity),
                 .in_world = nearer != nullptr ? 1 : 0});
  GpuState::set_blend(Blend::Holdout);
  gpu_.use({"screen.vert", "drawing.frag"});
  gpu_.fill_screen();
}

}  // namespace pleinair
