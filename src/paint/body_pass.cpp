#include "paint/body_pass.hpp"

namespace pleinair {

BodyPass::BodyPass(GpuState& gpu, const AllPasses& subjects, glm::ivec2 pixels, const Texture& color,
                   const Texture& relief, Kind kind)
    : gpu_(gpu),
      subjects_(subjects),
      pixels_(pixels),
      kind_(kind),
      depth_samples_(sampled("bodies' depth", GL_DEPTH_COMPONENT32F)),
      color_samples_(sampled("underpainting", GL_RGBA8)),
      depth_codes_("depth codes", {.format = GL_R32UI, .size = pixels}),
      samples_("underpainting", {&color_samples_}, &depth_samples_),
      canvas_("primed canvas", {&color, &relief, &depth_codes_}) {
  if (kind != Kind::Reserving) return;
  reserve_samples_ = sampled("reserve", GL_R8);
  reserve_ = Texture("reserve", {.format = GL_R8, .size = pixels});
  samples_ = Framebuffer("underpainting", {&color_samples_, &reserve_samples_}, &depth_samples_);
  canvas_ = Framebuffer("primed canvas", {&color, &relief, &depth_codes_, &reserve_});
  gpu_.share({{"reserve_map", &reserve_}});
}

Texture BodyPass::sampled(std::string_view label, GLenum format) const {
  return {label, {.format = format, .size = pixels_, .samples = 4}};
}

void BodyPass::draw_bodies(const std::string& variant) {
  GpuState::set_blend(Blend::Replace);
  for (const auto& subject : subjects_) subject->draw_body({{variant}, {}});
}

void BodyPass::resolve(const std::string& variant, const Inputs& inputs) {
  GpuState::set_blend(Blend::Replace);
  gpu_.use({"paint/screen.vert", "paint/body/resolve.frag"},
           inputs + Inputs{{"depth_samples", &depth_samples_}, {"color_samples", &color_samples_}}, {variant});
  gpu_.fill_screen();
}

void BodyPass::sum_up_depth(int depth_tile) {
  const glm::ivec2 tiles = (pixels_ + depth_tile - 1) / depth_tile;
  if (!depth_tiles_) depth_tiles_ = Texture("depth tiles", {.format = GL_RG32F, .size = tiles});
  gpu_.share({{"depth_codes", &depth_codes_}, {"depth_tiles", &depth_tiles_}});
  gpu_.use({"paint/body/depth_tiles.comp"}, {{"new_tiles", &depth_tiles_}});
  gpu_.dispatch(groups_for(static_cast<std::size_t>(tiles.x)), static_cast<std::size_t>(tiles.y));
}

void BodyPass::draw(int depth_tile) {
  for (const auto& subject : subjects_) subject->shape_body(false);
  samples_.bind();
  samples_.clear_depth(0);
  const std::string reserving = kind_ == Kind::Reserving ? "RESERVE" : "";
  gpu_.set_mirrored(kind_ == Kind::Mirrored);
  draw_bodies(kind_ == Kind::Mirrored ? "MIRRORED" : reserving);
  gpu_.set_mirrored(false);
  canvas_.bind();
  resolve(reserving, {{"reserve_samples", &reserve_samples_}});
  Framebuffer::unbind();
  sum_up_depth(depth_tile);
}

void BodyPass::draw_cut(const Input& cut) { resolve("CUT", {cut}); }

void BodyPass::prepare_aovs() {
  for (const auto& subject : subjects_) subject->shape_body(true);
}

void BodyPass::draw_carried(const Framebuffer& target) {
  if (!normal_samples_) {
    normal_samples_ = sampled("bodies' normals and mist", GL_RGBA16F);
    carried_samples_ = Framebuffer("bodies' AOVs", {&color_samples_, &normal_samples_}, &depth_samples_);
  }
  carried_samples_.bind();
  carried_samples_.clear_depth(0);
  draw_bodies("CARRY");
  target.bind();
  resolve("CARRY", {{"normal_and_mist_samples", &normal_samples_}});
}

void BodyPass::draw_depth() { draw_bodies("DEPTH"); }

}  // namespace pleinair
