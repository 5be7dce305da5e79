#include "render/aov_pass.hpp"

#include "render/uniforms.hpp"

namespace pleinair {
namespace {

constexpr float kEmptyDepth = 1e10F;

std::vector<GLenum> sheet_formats(const std::vector<Aov>& aovs) {
  std::vector<GLenum> formats(kAovSheets, GL_NONE);
  for (const Aov& aov : aovs) formats[aov.sheet] = aov.geometric ? GL_RGBA32F : GL_RGBA16F;
  return formats;
}

}  // namespace

AovPass::AovPass(GpuState& gpu, glm::ivec2 pixels, const std::vector<Aov>& aovs)
    : gpu_(gpu), sheets_("AOVs", pixels, sheet_formats(aovs)) {
  if (std::ranges::any_of(aovs, &Aov::carried))
    carried_.emplace("carried AOVs", pixels, std::vector<GLenum>{GL_RGBA16F, GL_RGBA16F, GL_R16F});
  if (std::ranges::none_of(aovs, &Aov::geometric)) return;
  depth_ = Texture("depth AOV", {.format = GL_R32F, .size = pixels});
  depth_buffer_ = Texture("depth AOV's buffer", {.format = GL_DEPTH_COMPONENT32F, .size = pixels});
  depth_target_ = Framebuffer("depth AOV", {&depth_}, &depth_buffer_);
}

void AovPass::draw(const FrameRequest& request, GroundPass& ground, PaintPass& paint, const PlacedStrokes& strokes,
                   const Texture& relief, const Texture* ink) {
  if (carried_ || depth_) ground.prepare_aovs();
  if (carried_) {
    ground.draw_carried(carried_->target());
    paint.paint_orders(strokes, *carried_, {"CARRY"});
  }
  if (depth_) {
    depth_target_.bind();
    depth_target_.clear_color(0, glm::vec4(kEmptyDepth));
    depth_target_.clear_depth(0);
    ground.draw_depth();
    // The nearest wins, so the order of the strokes does not matter.
    paint.paint(strokes, strokes.orders().front(), {.variant = "DEPTH", .blend = Blend::Min, .overhang_on_top = false});
  }

  sheets_.target().bind();
  relief.bind(glsl::kInputUnit);
  (ink != nullptr ? *ink : relief).bind(glsl::kInputUnit + 1);
  for (std::size_t i = 0; carried_ && i < 3; ++i) (*carried_)[i].bind(glsl::kInputUnit + 2 + static_cast<int>(i));
  if (depth_) depth_.bind(glsl::kInputUnit + 5);
  const glm::dvec3 eye = request.now.plan.view.pose.position;
  gpu_.set_pass({.next = camera_uniforms(request.next, eye), .previous = camera_uniforms(request.previous, eye)});
  GpuState::set_blend(Blend::Replace);
  gpu_.use({"screen.vert", "aovs.frag"}, {carried_ ? "CARRY" : "", depth_ ? "DEPTH" : ""});
  gpu_.fill_screen();
}

}  // namespace pleinair
