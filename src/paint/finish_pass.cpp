#include "paint/finish_pass.hpp"

namespace pleinair {

Texture filtered_texture(std::string_view label, const Picture& picture, GLint wrap) {
  Texture texture(label, {.size = picture.size(), .mipmapped = true, .filter = GL_LINEAR, .wrap = wrap});
  texture.upload(GL_RGBA, GL_FLOAT, picture.cells().data());
  return texture;
}

void FinishPass::finish(const Unfinished& layers, const Look& look, const AllPasses& subjects, const Canvas& target) {
  const Variant variant{{layers.ink != nullptr ? "INK" : "", look.relief.cone_cosine > 0 ? "SPOT" : "",
                         look.medium.flow > 0 || look.medium.dried_edge > 0 ? "WASHES" : ""},
                        {{"canvas", &layers.paint},
                         {"whole_canvas", &layers.whole},
                         {"relief_map", &layers.relief},
                         {"ink_map", layers.ink}}};
  target.target().bind();
  GpuState::set_blend(Blend::Replace);
  for (const auto& subject : subjects) {
    if (subject->finish_over_backdrop(variant)) return;
  }
  gpu_.use({"paint/screen.vert", "paint/finish.frag"}, variant.inputs, variant.defines);
  gpu_.fill_screen();
}

const Texture& FinishPass::texture_of(const std::shared_ptr<const Picture>& picture) {
  std::erase_if(drawings_, [](const auto& entry) { return entry.first.expired(); });
  Texture& texture = drawings_[picture];
  if (!texture) texture = filtered_texture("drawing", *picture, GL_CLAMP_TO_BORDER);
  return texture;
}

void FinishPass::insert(const Card& card, const Texture* nearer, const Canvas& target) {
  const glsl::DrawingBlock block{.low_corner = card.low_corner,
                                 .high_corner = card.high_corner,
                                 .depth = static_cast<float>(card.depth),
                                 .opacity = static_cast<float>(card.opacity)};
  gpu_.use({"paint/screen.vert", "paint/drawing.frag"},
           {{"drawing", &texture_of(card.picture)}, {"nearer", nearer}, uniforms("DrawingUniforms", block)},
           {nearer != nullptr ? "CARD" : ""});
  target.target().bind();
  GpuState::set_blend(Blend::Holdout);
  gpu_.fill_screen();
}

}  // namespace pleinair
