#pragma once

#include "paint/aovs.hpp"
#include "paint/body_pass.hpp"
#include "paint/paint_pass.hpp"

namespace pleinair {

/// Draws the same strokes again for the AOVs, apart from the picture, so that asking for one cannot change it.
class AovPass {
 public:
  /// There must be at least one AOV, and no mattes.
  AovPass(GpuState& gpu, BodyPass& bodies, PaintPass& paint, glm::ivec2 pixels, const std::vector<Aov>& aovs);

  /// The picture's bodies must have been drawn with this.
  [[nodiscard]] BodyPass::ForAovs wanted_of_bodies() const;

  /// `ink` is null where there is none, and `shadow` where it is not wanted.
  void draw(const StrokeLists& strokes, const Texture& relief, const Texture* ink, const Texture* shadow);

  /// Sheets that no AOV needs are empty textures.
  [[nodiscard]] const Canvas& sheets() const { return sheets_; }

 private:
  [[nodiscard]] bool carries(std::size_t layer) const { return carried_ && (*carried_)[layer]; }
  Inputs draw_carried(const StrokeLists& strokes, Canvas& carried);
  Inputs draw_depth(const StrokeLists& strokes);
  /// Empty if nothing moves by itself.
  Inputs draw_own_motion(const StrokeLists& strokes);

  GpuState& gpu_;
  BodyPass& bodies_;
  PaintPass& paint_;
  bool wants_motion_;
  Canvas sheets_;
  std::optional<Canvas> carried_;
  std::optional<Canvas> own_motion_;
  Texture depth_;
  Texture depth_buffer_;
  Framebuffer depth_target_;
};

}  // namespace pleinair
