#include "paint/mirror_pass.hpp"

#include "paint/view_uniforms.hpp"

namespace pleinair {
namespace {

/// In frame heights: room for ripples, and for anchors outside the picture.
constexpr double kMirrorMargin = 0.06;

glm::ivec2 mirror_pixels(glm::ivec2 pixels) {
  // Taste: strokes on water show nothing finer.
  constexpr double kMostRows = 400;
  constexpr double kLeastRows = 120;
  const double rows = std::min(std::clamp(pixels.y / 3.0, kLeastRows, kMostRows), 1.0 * pixels.y);
  return glm::max(glm::ivec2(glm::round(glm::dvec2(pixels) * rows / static_cast<double>(pixels.y))), 1);
}

}  // namespace

View mirrored_view(const View& view, double height) {
  const glm::dvec3 flip(1, 1, -1);
  View mirrored = view;
  mirrored.pose.position.z = 2 * height - view.pose.position.z;
  mirrored.pose.forward = view.pose.forward * flip;
  mirrored.pose.up = -view.pose.up * flip;
  mirrored.half_extent *= 1 + kMirrorMargin / view.half_extent.y;
  mirrored.mirror_height = height;
  return mirrored;
}

Look look_in_mirror(Look look) {
  glsl::MediumLook& medium = look.medium;
  medium.bare = medium.wash = medium.tint_amount = medium.flow = medium.dried_edge = 0;
  medium.underpainting = medium.saturation = 1;
  medium.pigment_count = 0;
  look.strokes.value_jitter = look.strokes.hue_jitter = look.strokes.streaks = look.strokes.boil = 0;
  look.relief.strength = look.ink.opacity = 0;
  return look;
}

MirrorPass::MirrorPass(GpuState& gpu, const AllPasses& subjects, PaintPass& paint, FinishPass& finish, CardPass& cards,
                       glm::ivec2 pixels)
    : gpu_(gpu),
      subjects_(subjects),
      paint_(paint),
      finish_(finish),
      cards_(cards),
      pixels_(mirror_pixels(pixels)),
      canvas_("mirror's canvas", pixels_, {GL_RGBA16F, GL_RGBA16F}),
      bodies_(gpu, subjects, pixels_, canvas_[0], canvas_[1], {.mirrored = true}) {
  pictures_.reserve(glsl::kMaxMirrors);
  while (pictures_.size() < glsl::kMaxMirrors) {
    const Framebuffer& target =
        pictures_.emplace_back("mirror", pixels_, std::vector<GLenum>{GL_RGBA16F}, GL_LINEAR).target();
    target.clear_color(0, glm::vec4(0));
  }
}

void MirrorPass::paint_one(const Exposure& mirrored, const FrameRequest& request, const Canvas& target) {
  const glsl::ViewBlock view = view_uniforms(mirrored, request, pixels_);
  gpu_.share({uniforms("ViewUniforms", view), uniforms<glsl::LookBlock>("LookUniforms", mirrored.look)});
  for (std::size_t i = 0; i < subjects_.size(); ++i) subjects_[i]->load(mirrored.plans.at(i).details);
  for (const auto& subject : subjects_) subject->prepare_shadow();
  bodies_.draw(view, {});
  paint_.paint(place_all_strokes(subjects_), canvas_);
  finish_.finish({canvas_[0], canvas_[0], canvas_[1], nullptr}, mirrored.look, subjects_, target);
  for (const Card& card : mirrored.cards) {
    const Scissor around = scissor_around(card, mirrored.view, pixels_);
    cards_.insert_in_mirror(card, target);
  }
  Framebuffer::unbind();
}

void MirrorPass::paint(const Exposure& exposure, const FrameRequest& request) {
  precondition(exposure.mirrors.size() <= pictures_.size(), "no more mirrors than the shaders read");
  glsl::MirrorBlock block{.heights = {}, .strengths = {}, .half_extent = exposure.view.half_extent};
  const Viewport small(-guard_band(pixels_), pixels_ + 2 * guard_band(pixels_));
  for (int i = 0; i < std::ssize(exposure.mirrors); ++i) {
    const Exposure& mirrored = exposure.mirrors[static_cast<std::size_t>(i)];
    paint_one(mirrored, request, pictures_[static_cast<std::size_t>(i)]);
    block.heights[i] = static_cast<float>(mirrored.view.mirror_height.value_or(0) - exposure.view.pose.position.z);
    block.strengths[i] = static_cast<float>(mirrored.strength);
    block.half_extent = mirrored.view.half_extent;
  }
  gpu_.share(
      {uniforms("MirrorUniforms", block), {"first_mirror", &pictures_[0][0]}, {"second_mirror", &pictures_[1][0]}});
}

}  // namespace pleinair
