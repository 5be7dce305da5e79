#pragma once

#include "brush/atlas.hpp"
#include "render/canvas.hpp"
#include "render/place_pass.hpp"

namespace pleinair {

/// Draws placed strokes with their brushes. It does not care where they came from.
class PaintPass {
 public:
  PaintPass(GpuState& gpu, const BrushAtlas& atlas);

  /// Binds the brushes, and the grain if the medium shows any.
  void prepare(const Setting& medium, float pixel);

  struct Coat {
    /// Of stroke.frag.
    std::string variant;
    Blend blend = Blend::Over;
    float cut_depth = 0;
  };

  /// Into the bound target.
  void paint(const PlacedStrokes& placed, const Coat& coat);

  /// Paints each order over a canvas that prime(order) has filled, and cross-fades the results.
  void paint_orders(std::span<const PlacedStrokes> orders, Canvas& canvas, const Coat& coat,
                    const std::function<void(std::size_t)>& prime);

 private:
  GpuState& gpu_;
  Texture brushes_;
  Buffer brush_list_{"brush list", GL_STATIC_DRAW};
  Texture grain_;
  bool grainy_ = false;
};

}  // namespace pleinair
