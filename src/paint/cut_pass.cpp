#include "paint/cut_pass.hpp"

namespace pleinair {

Canvas& CutPass::made(std::optional<Canvas>& canvas, std::string_view label) const {
  return canvas ? *canvas : canvas.emplace(label, pixels_, std::vector<GLenum>{GL_RGBA16F});
}

void CutPass::paint_nearer(const Painted& picture, const glsl::Cut& cut, const Canvas& target) {
  Canvas& paint = made(cut_paint_, "plate's paint");
  bodies_.draw_cut(cut, paint);
  paint_.paint(picture.strokes.standing, paint, {"CUT", Blend::Holdout, {cut_uniforms(cut)}});
  const Texture* ink = picture.is_inked() ? &ink_.draw(cut_uniforms(cut), picture.strokes.standing) : nullptr;
  finish_.finish({paint[0], picture.canvas[0], picture.canvas[1], ink}, picture.look, {}, target);
  cut_holes(picture, cut, target);
}

const Texture& CutPass::paint_before(const Painted& picture, const Card& card) {
  const Canvas& before = made(before_card_, "paint before a drawing");
  paint_nearer(picture, plain_cut(card.depth), before);
  return before[0];
}

void CutPass::cut_holes(const Painted& picture, const glsl::Cut& cut, const Canvas& target) {
  if (!has_holes_) return;
  Canvas& holes = made(cut_paint_, "plate's paint");
  bodies_.draw_holes(cut, holes.target());
  // All strokes are past this cut, so each only covers.
  paint_.paint(picture.strokes.standing, holes, {"CUT", Blend::Holdout, {cut_uniforms(plain_cut(-glsl::kEmptyDepth))}});
  gpu_.fill({target.target(), Blend::Add}, "paint/holes.frag", {{}, {{"hole_map", &holes[0]}}});
  gpu_.fill({target.target(), Blend::Min}, "paint/holes.frag", {{"LIMIT"}, {{"hole_map", &holes[0]}}});
}

}  // namespace pleinair
