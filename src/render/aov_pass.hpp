#pragma once

#include <optional>

#include "render/aovs.hpp"
#include "render/frame.hpp"
#include "render/ground_pass.hpp"
#include "render/paint_pass.hpp"

namespace pleinair {

/// Draws the same ground and strokes again for the AOVs, apart from the picture, so that asking for one cannot
/// change it.
class AovPass {
 public:
  /// There must be at least one AOV.
  AovPass(GpuState& gpu, glm::ivec2 pixels, const std::vector<Aov>& aovs);

  /// `ink` is null where there is none.
  void draw(const FrameRequest& request, GroundPass& ground, PaintPass& paint, const PlacedStrokes& strokes,
            const Texture& relief, const Texture* ink);

  /// Sheets that no AOV needs are empty textures.
  [[nodiscard]] const Canvas& sheets() const { return sheets_; }

 private:
  GpuState& gpu_;
  Canvas sheets_;
  std::optional<Canvas> carried_;
  Texture depth_;
  Texture depth_buffer_;
  Framebuffer depth_target_;
};

}  // namespace pleinair
