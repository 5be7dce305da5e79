#include "paint/aov_pass.hpp"

#include "paint/frame.hpp"

namespace pleinair {
namespace {

std::vector<GLenum> sheet_formats(const std::vector<Aov>& aovs) {
  precondition(!aovs.empty(), "an AOV");
  std::vector<GLenum> formats(kAovSheets, GL_NONE);
  for (const Aov& aov : aovs) formats[aov.sheet] = aov.geometric() ? GL_RGBA32F : GL_RGBA16F;
  return formats;
}

/// Albedo, normal and mist, each where it is wanted.
std::vector<GLenum> carried_formats(const std::vector<Aov>& aovs) {
  const auto format_for = [&](Aov::Kind kind, GLenum format) -> GLenum {
    return std::ranges::any_of(aovs, [&](const Aov& aov) { return aov.carried && aov.kind == kind; }) ? format
                                                                                                      : GL_NONE;
  };
  return {format_for(Aov::Kind::Color, GL_RGBA16F), format_for(Aov::Kind::Direction, GL_RGBA16F),
          format_for(Aov::Kind::Share, GL_R16F)};
}

}  // namespace

AovPass::AovPass(GpuState& gpu, BodyPass& bodies, PaintPass& paint, glm::ivec2 pixels, const std::vector<Aov>& aovs)
    : gpu_(gpu),
      bodies_(bodies),
      paint_(paint),
      wants_motion_(has_kind(aovs, Aov::Kind::Motion)),
      sheets_("AOVs", pixels, sheet_formats(aovs)) {
  if (std::ranges::any_of(aovs, &Aov::carried)) carried_.emplace("carried AOVs", pixels, carried_formats(aovs));
  if (std::ranges::none_of(aovs, &Aov::geometric)) return;
  depth_ = Texture("depth AOV", {.format = GL_R32F, .size = pixels});
  depth_buffer_ = Texture("depth AOV's buffer", {.format = GL_DEPTH_COMPONENT32F, .size = pixels});
  depth_target_ = Framebuffer("depth AOV", {&depth_}, &depth_buffer_);
}

BodyPass::ForAovs AovPass::wanted_of_bodies() const {
  return {.depth = static_cast<bool>(depth_), .albedo = carries(0), .normal_or_mist = carries(1) || carries(2)};
}

Inputs AovPass::draw_carried(const StrokeLists& strokes, Canvas& carried) {
  bodies_.resolve_carried(carried.target());
  paint_.paint(strokes, carried, {"CARRY", Blend::Over, {}});
  return {{"carried_albedo", &carried[0]}, {"carried_normal", &carried[1]}, {"carried_mist", &carried[2]}};
}

Inputs AovPass::draw_depth(const StrokeLists& strokes) {
  gpu_.clear(depth_target_, glm::vec4(glsl::kEmptyDepth));
  depth_target_.clear_depth(0);
  bodies_.draw_depth();
  // The nearest wins, so the order of the strokes does not matter.
  for (const StrokeList* list : strokes) paint_.paint_once(*list, depth_target_, {"DEPTH", Blend::Min, {}});
  return {{"depth_map", &depth_}};
}

Inputs AovPass::draw_own_motion(const StrokeLists& strokes) {
  StrokeLists moving = strokes;
  std::erase_if(moving, [](const StrokeList* list) { return !list->manner().moves; });
  if (!wants_motion_ || (moving.empty() && !bodies_.any_moves())) return {};
  if (!own_motion_) own_motion_.emplace("strokes' own motion", depth_.shape().size, std::vector<GLenum>{GL_RGBA32F});
  const Framebuffer& target = own_motion_->target();
  gpu_.clear(target, glm::vec4(0));
  for (const StrokeList* list : moving)
    paint_.paint_once(*list, target, {"MOTION", Blend::Replace, {{"depth_map", &depth_}}});
  bodies_.draw_motion({"depth_map", &depth_}, target);
  return {{"own_motion", &(*own_motion_)[0]}};
}

void AovPass::draw(const StrokeLists& strokes, const Texture& relief, const Texture* ink, const Texture* shadow) {
  const Inputs carried = carried_ ? draw_carried(strokes, *carried_) : Inputs();
  const Inputs depth = depth_ ? draw_depth(strokes) : Inputs();
  const Inputs motion = draw_own_motion(strokes);
  gpu_.fill(
      {sheets_.target()}, "paint/aovs.frag",
      {{ink != nullptr ? "INK" : "", carries(0) ? "ALBEDO" : "", carries(1) ? "NORMAL" : "", carries(2) ? "MIST" : "",
        depth_ ? "DEPTH" : "", motion.empty() ? "" : "MOTION", shadow != nullptr ? "SHADOW" : ""},
       Inputs{{"relief_map", &relief}, {"ink_map", ink}, {"shadow_map", shadow}} + carried + depth + motion});
}

}  // namespace pleinair
