#include "paint/body_pass.hpp"

namespace pleinair {

BodyPass::BodyPass(GpuState& gpu, const AllPasses& subjects, glm::ivec2 pixels, const Texture& color,
                   const Texture& relief, Kind kind)
    : gpu_(gpu),
      subjects_(subjects),
      pixels_(pixels),
      kind_(kind),
      color_(color),
      depth_samples_(sampled("bodies' depth", GL_DEPTH_COMPONENT32F)),
      color_samples_(sampled("underpainting", GL_RGBA8)),
      depth_codes_("depth codes", {.format = GL_R32UI, .size = pixels}) {
  std::vector<const Texture*> sampled_layers = {&color_samples_};
  std::vector<const Texture*> layers = {&color, &relief};
  if (kind.reserving || kind.massing) {
    share_samples_ = sampled("reserved and massed shares", kind.massing ? GL_RG8 : GL_R8);
    sampled_layers.push_back(&share_samples_);
  }
  if (kind.massing) layers.push_back(&masses_.emplace(gpu, subjects, pixels).surfaces());
  if (kind.reserving) {
    reserve_ = Texture("reserve", {.format = GL_R8, .size = pixels});
    layers.push_back(&reserve_);
    gpu_.share({{"reserve_map", &reserve_}});
  }
  layers.push_back(&depth_codes_);
  samples_ = Framebuffer("underpainting", sampled_layers, &depth_samples_);
  canvas_ = Framebuffer("primed canvas", layers);
}

std::vector<std::string> BodyPass::kind_defines() const {
  return {kind_.reserving ? "RESERVE" : "", kind_.massing ? "MASSES" : ""};
}

Texture BodyPass::sampled(std::string_view label, GLenum format) const {
  return {label, {.format = format, .size = pixels_, .samples = 4}};
}

const Framebuffer& BodyPass::samples_with(ForAovs wanted) {
  if (!wanted.carries()) return samples_;
  if (carrying_samples_) return *carrying_samples_;
  if (wanted.albedo) albedo_samples_ = sampled("bodies' albedo", GL_RGBA8);
  if (wanted.normal_or_mist) normal_samples_ = sampled("bodies' normals and mist", GL_RGBA16);
  std::vector<const Texture*> layers;
  for (const Texture* layer : {&color_samples_, &share_samples_, &albedo_samples_, &normal_samples_})
    layers.push_back(*layer ? layer : nullptr);
  return carrying_samples_.emplace("underpainting and its AOVs", layers, &depth_samples_);
}

void BodyPass::draw_bodies(const std::vector<std::string>& defines, const std::vector<Inputs>& inputs) {
  GpuState::set_blend(Blend::Replace);
  for (std::size_t i = 0; i < subjects_.size(); ++i) {
    Variant variant{defines, inputs.empty() ? Inputs() : inputs[i]};
    if (beyond_) variant.defines.emplace_back("BEYOND");
    subjects_[i]->draw_body(variant);
  }
}

void BodyPass::draw_tags(const std::string& variant, const std::vector<Inputs>& inputs) {
  if (!tag_samples_) {
    tag_samples_ = sampled("bodies' tags", GL_RG32F);
    tags_ = Framebuffer("bodies' tags", {&tag_samples_}, &depth_samples_);
  }
  tags_.bind();
  tags_.clear_depth(0);
  draw_bodies({variant}, inputs);
}

void BodyPass::draw_labels(const std::vector<Inputs>& inputs) {
  draw_tags("LABELS", inputs);
  has_stands_ = false;
}

std::string BodyPass::stands_for(const glsl::Cut& cut) {
  if (cut.band <= 0) return "";
  if (!std::exchange(has_stands_, true)) draw_tags("STANDS");
  return "STANDS";
}

Inputs BodyPass::samples() const {
  return {{"depth_samples", &depth_samples_}, {"color_samples", &color_samples_}, {"tag_samples", &tag_samples_}};
}

void BodyPass::resolve(const Framebuffer& target, const Variant& variant) {
  gpu_.fill({target}, "paint/body/resolve.frag",
            variant + Variant{{}, samples() + Inputs{{"share_samples", &share_samples_}}});
}

void BodyPass::sum_up_depth(int depth_tile) {
  const glm::ivec2 tiles = (pixels_ + depth_tile - 1) / depth_tile;
  if (!depth_tiles_) depth_tiles_ = Texture("depth tiles", {.format = GL_RG32F, .size = tiles});
  gpu_.share({{"depth_codes", &depth_codes_}, {"depth_tiles", &depth_tiles_}});
  if (kind_.bodiless) {
    const glm::vec2 empty_tile(glsl::kEmptyCode, 1);
    depth_codes_.clear(GL_RED_INTEGER, GL_UNSIGNED_INT, &glsl::kEmptyWord);
    depth_tiles_.clear(GL_RG, GL_FLOAT, &empty_tile);
    return;
  }
  gpu_.use({"paint/body/depth_tiles.comp"}, {{"new_tiles", &depth_tiles_}});
  gpu_.dispatch(groups_for(static_cast<std::size_t>(tiles.x)), static_cast<std::size_t>(tiles.y));
}

void BodyPass::draw(const glsl::ViewBlock& view, ForAovs wanted) {
  const int depth_tile = view.depth_tile;
  beyond_ = view.near_cut.band > 0;
  has_stands_ = false;
  for (const auto& subject : subjects_) subject->shape_body(wanted.depth || wanted.carries());
  const Framebuffer& samples = samples_with(wanted);
  samples.bind();
  samples.clear_depth(0);
  if (kind_.bodiless) {
    sum_up_depth(depth_tile);
    return;
  }
  gpu_.set_mirrored(kind_.mirrored);
  std::vector<std::string> defines = kind_.mirrored ? std::vector<std::string>{"MIRRORED"} : kind_defines();
  defines.emplace_back(wanted.carries() ? "CARRY" : "");
  draw_bodies(defines);
  gpu_.set_mirrored(false);
  resolve(canvas_, {kind_defines(), {}});
  Framebuffer::unbind();
  sum_up_depth(depth_tile);
  if (masses_) masses_->paint({}, color_);
}

void BodyPass::draw_cut(const glsl::Cut& cut, const Canvas& target) {
  const std::string stands = stands_for(cut);
  resolve(target.target(), {{"CUT", kind_.massing ? "MASSES" : "", stands}, {cut_uniforms(cut)}});
  if (masses_) masses_->paint({{"CUT"}, {cut_uniforms(cut)}}, target[0]);
}

void BodyPass::draw_holes(const glsl::Cut& cut, const Framebuffer& target) {
  const std::string stands = stands_for(cut);
  if (!hole_samples_) {
    hole_samples_ = sampled("holes", GL_RGBA8);
    holes_ = Framebuffer("holes", {&hole_samples_}, &depth_samples_);
  }
  holes_.bind();
  holes_.clear_depth(0);
  draw_bodies({"HOLES"});
  resolve(target, {{"CUT", stands}, {cut_uniforms(cut), {"color_samples", &hole_samples_}}});
}

bool BodyPass::any_moves() const {
  return std::ranges::any_of(subjects_, [](const auto& subject) { return subject->body_moves(); });
}

void BodyPass::draw_motion(const Input& depth, const Framebuffer& target) {
  GpuState::set_blend(Blend::Replace);
  for (const auto& subject : subjects_) {
    target.bind();
    subject->draw_motion({{}, {depth}}, target);
  }
}

void BodyPass::resolve_carried(const Framebuffer& target) {
  // With no albedo, the underpainting gives the coverage.
  resolve(target, {{"CARRY", normal_samples_ ? "NORMAL" : ""},
                   {{"color_samples", albedo_samples_ ? &albedo_samples_ : &color_samples_},
                    {"normal_and_mist_samples", &normal_samples_}}});
}

void BodyPass::draw_depth() { draw_bodies({"DEPTH"}); }

}  // namespace pleinair
