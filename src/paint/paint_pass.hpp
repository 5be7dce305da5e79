#pragma once

#include "brush/atlas.hpp"
#include "paint/canvas.hpp"
#include "paint/subject.hpp"

namespace pleinair {

/// One way to draw strokes.
struct Coat {
  /// Of shaders/paint/strokes/dab.glsl.
  std::string variant;
  Blend blend;
  /// What that variant reads.
  Inputs inputs;
};

using StrokeLists = std::vector<const StrokeList*>;

struct PlacedStrokes {
  StrokeLists standing;
  /// The index of the subject of each of those.
  std::vector<std::size_t> owners;
  /// From front to back.
  StrokeLists backdrops;
};

/// Has each subject place its own.
PlacedStrokes place_all_strokes(const AllPasses& subjects);

/// Draws strokes with their brushes. It does not care where they came from.
class PaintPass {
 public:
  /// Shares the brush list that sketches are loaded from.
  PaintPass(GpuState& gpu, const BrushAtlas& atlas);

  /// Makes the grain, if the medium shows any.
  void prepare(const Look& look, float pixel);

  /// Paints each list over what the canvas holds, and cross-fades its orders.
  void paint(const StrokeLists& lists, Canvas& canvas, const Coat& coat);

  /// Those that stand go over what the canvas holds, and the backdrops under it.
  void paint(const PlacedStrokes& strokes, Canvas& canvas);

  /// Each stroke once and whole: in the first order, and with no second coat.
  void paint_once(const StrokeList& list, const Framebuffer& target, const Coat& coat);

 private:
  void draw(const StrokeList& list, const StrokeOrder& order, const Coat& coat, const glsl::CoatBlock& weights,
            const Framebuffer& target);
  void paint_tiles(const StrokeList& list, const StrokeOrder& order, const Variant& variant, const Target& target);

  GpuState& gpu_;
  Texture brushes_;
  Buffer brush_list_{"brush list", GL_STATIC_DRAW};
  BufferTexture stroke_texels_{GL_RGBA32UI};
  BufferTexture order_texels_{GL_R32UI};
  Buffer bins_{"bins of strokes"};
  Texture grain_;
  bool grainy_ = false;
};

}  // namespace pleinair
