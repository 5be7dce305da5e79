#include "render/paint_pass.hpp"

#include <bit>

#include "brush/brush.hpp"

namespace pleinair {

PaintPass::PaintPass(GpuState& gpu, const BrushAtlas& atlas)
    : gpu_(gpu), brushes_("brush atlas", {.format = GL_RGBA8, .size = atlas.pixels().size(), .filter = GL_LINEAR}) {
  brushes_.upload(GL_RGBA, GL_UNSIGNED_BYTE, atlas.pixels().cells().data());
  brush_list_.upload(atlas.list());
}

void PaintPass::prepare(const Setting& medium, float pixel) {
  brushes_.bind(glsl::kBrushUnit);
  brush_list_.bind_storage(glsl::kBrushListBuffer);
  grainy_ = medium["grain_amount"].number() > 0 || medium["granulation"].number() > 0;
  if (!grainy_) return;
  // The grain has one size on the picture, so one level, about a texel to a pixel, serves the whole frame.
  const auto pixels =
      static_cast<unsigned>(std::clamp(1.3 * medium["grain_size"].number() * kGrainPeriod / pixel, 4.0, 512.0));
  if (const auto side = static_cast<int>(std::bit_floor(pixels)); grain_.shape().size.x != side) {
    const Grid<glm::vec3> grain = generate_grain(medium["grain"].is("canvas"), side);
    std::vector<glm::u8vec4> bytes;
    for (const glm::vec3& texel : grain.cells()) bytes.push_back(centred_bytes({texel, 0}));
    grain_ = Texture("grain", {.format = GL_RGBA8, .size = grain.size(), .filter = GL_LINEAR, .wrap = GL_REPEAT});
    grain_.upload(GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
  }
  grain_.bind(glsl::kGrainUnit);
}

void PaintPass::paint(const PlacedStrokes& placed, const StrokeOrder& order, const Coat& coat) {
  stroke_texels_.bind(placed.strokes, glsl::kStrokeUnit);
  order_texels_.bind(order.indices, glsl::kOrderUnit);
  GpuState::set_blend(coat.blend);
  gpu_.use({"stroke.vert", "stroke.frag"}, {coat.variant, grainy_ ? "GRAIN" : ""});
  const auto draw = [&](float on_ground, float overhanging) {
    gpu_.set_pass({.on_ground = on_ground, .overhanging = overhanging, .cut_depth = coat.cut_depth});
    gpu_.draw_counted(order.counts);
  };
  if (order.layered && coat.overhang_on_top) {
    // This order knows nothing of depth, so the overhang needs a coat of its own.
    draw(1, 0);
    draw(0, 1);
  } else {
    draw(1, 1);
  }
}

void PaintPass::paint_orders(const PlacedStrokes& placed, Canvas& canvas, const Coat& coat) {
  std::vector<float> weights;
  for (const StrokeOrder& order : placed.orders()) weights.push_back(order.weight);
  canvas.cross_fade(gpu_, weights, [&](std::size_t index) { paint(placed, placed.orders()[index], coat); });
}

}  // namespace pleinair
