#pragma once

#include "brush/atlas.hpp"
#include "render/canvas.hpp"
#include "render/place_pass.hpp"

namespace pleinair {

/// One way to draw strokes.
struct Coat {
  /// Of stroke.frag.
  std::string variant;
  Blend blend = Blend::Over;
  float cut_depth = 0;
  /// Whether it matters that what overhangs a ridge goes on top.
  bool overhang_on_top = true;
};

/// Draws placed strokes with their brushes. It does not care where they came from.
class PaintPass {
 public:
  PaintPass(GpuState& gpu, const BrushAtlas& atlas);

  /// Binds the brushes, and the grain if the medium shows any.
  void prepare(const Setting& medium, float pixel);

  /// Into the bound target.
  void paint(const PlacedStrokes& placed, const StrokeOrder& order, const Coat& coat);

  /// Paints each order over what the canvas holds, and cross-fades the results.
  void paint_orders(const PlacedStrokes& placed, Canvas& canvas, const Coat& coat);

 private:
  GpuState& gpu_;
  Texture brushes_;
  Buffer brush_list_{"brush list", GL_STATIC_DRAW};
  BufferTexture stroke_texels_{GL_RGBA32F};
  BufferTexture order_texels_{GL_R32UI};
  Texture grain_;
  bool grainy_ = false;
};

}  // namespace pleinair
