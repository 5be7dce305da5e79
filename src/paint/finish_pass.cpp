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

}  // namespace pleinair
