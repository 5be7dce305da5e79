#pragma once

#include "paint/body_pass.hpp"
#include "paint/finish_pass.hpp"
#include "paint/ink_pass.hpp"

namespace pleinair {

/// A picture whose strokes have been painted.
struct Painted {
  /// Colour and relief.
  const Canvas& canvas;
  const PlacedStrokes& strokes;
  const Look& look;

  [[nodiscard]] bool is_inked() const { return look.ink.opacity > 0; }
};

/// Paints the part of a picture that is nearer than a cut, for a plate or to go before a drawing.
class CutPass {
 public:
  CutPass(GpuState& gpu, BodyPass& bodies, PaintPass& paint, InkPass& ink, FinishPass& finish, glm::ivec2 pixels,
          bool has_holes)
      : gpu_(gpu), bodies_(bodies), paint_(paint), ink_(ink), finish_(finish), pixels_(pixels), has_holes_(has_holes) {}

  void paint_nearer(const Painted& picture, const glsl::Cut& cut, const Canvas& target);
  /// Into a texture of its own, which the next call overwrites.
  const Texture& paint_before(const Painted& picture, const Card& card);
  /// Those that are nearer than the cut.
  void cut_holes(const Painted& picture, const glsl::Cut& cut, const Canvas& target);

 private:
  Canvas& made(std::optional<Canvas>& canvas, std::string_view label) const;

  GpuState& gpu_;
  BodyPass& bodies_;
  PaintPass& paint_;
  InkPass& ink_;
  FinishPass& finish_;
  glm::ivec2 pixels_;
  bool has_holes_;
  std::optional<Canvas> cut_paint_;
  std::optional<Canvas> before_card_;
};

}  // namespace pleinair
