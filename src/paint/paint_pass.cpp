#include "paint/paint_pass.hpp"

#include <bit>
#include <climits>

#include "core/math.hpp"

namespace pleinair {
namespace {

constexpr glsl::CoatBlock kWholeStrokes{.on_body = 1, .overhanging = 1};
constexpr glsl::CoatBlock kFirstCoat{.on_body = 1, .overhanging = 0};
constexpr glsl::CoatBlock kSecondCoat{.on_body = 0, .overhanging = 1};

}  // namespace

PlacedStrokes place_all_strokes(const AllPasses& subjects) {
  PlacedStrokes placed;
  for (std::size_t owner = 0; owner < subjects.size(); ++owner) {
    for (const StrokeList* list = subjects[owner]->place_strokes(); list != nullptr; list = list->next)
      (list->manner().backdrop ? placed.backdrops : placed.standing).push_back(list);
    placed.owners.resize(placed.standing.size(), owner);
  }
  std::ranges::reverse(placed.backdrops);
  return placed;
}

PaintPass::PaintPass(GpuState& gpu, const BrushAtlas& atlas)
    : gpu_(gpu), brushes_("brush atlas", {.format = GL_RGBA8, .size = atlas.pixels.size(), .filter = GL_LINEAR}) {
  brushes_.upload(GL_RGBA, GL_UNSIGNED_BYTE, atlas.pixels.cells().data());
  brush_list_.upload(atlas.list);
  gpu_.share({{"BrushListStorage", &brush_list_}});
}

void PaintPass::prepare(const Look& look, float pixel) {
  grainy_ = look.medium.grain_amount > 0 || look.medium.granulation > 0;
  if (!grainy_) return;
  // The grain has one size on the picture, so one level, about a texel to a pixel, serves the whole frame.
  const auto pixels =
      static_cast<unsigned>(std::clamp(1.3 * look.medium.grain_size * kGrainPeriod / pixel, 4.0, 512.0));
  const auto side = static_cast<int>(std::bit_floor(pixels));
  if (grain_.shape().size.x == side) return;
  const Grid<glm::vec3> grain = generate_grain(look.grain == Grain::Canvas, side);
  std::vector<glm::u8vec4> bytes;
  for (const glm::vec3& texel : grain.cells()) bytes.push_back(centred_bytes({texel, 0}));
  grain_ = Texture("grain", {.format = GL_RGBA8, .size = grain.size(), .filter = GL_LINEAR, .wrap = GL_REPEAT});
  grain_.upload(GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
}

void PaintPass::paint_tiles(const StrokeList& list, const StrokeOrder& order, const Variant& variant,
                            const Target& target) {
  const TiledTarget tiled = GpuState::in_tiles(target);
  const int tiles_a_bin = std::max(ceil_div(std::max(tiled.tiles.x, tiled.tiles.y), glsl::kMostBinsAcross), 1);
  const glsl::BinsBlock bins{.count = (tiled.tiles + tiles_a_bin - 1) / tiles_a_bin, .tiles = tiles_a_bin};
  const std::size_t groups = groups_for(list.capacity());
  // A bit for each stroke in each line, which is less than the stroke's own record.
  bins_.reserve(static_cast<std::size_t>(bins.count.x + bins.count.y) * groups * glsl::kGroupSize / CHAR_BIT);
  const Variant all =
      variant + tiled.variant +
      Variant{{}, {uniforms("BinsUniforms", bins), {"BinStorage", &bins_}, {"OrderCountStorage", &order.counts}}};
  // Of the variants, only DEPTH changes which strokes are painted.
  gpu_.use({"paint/strokes/bin.comp"}, all.inputs, {variant.defines.front() == "DEPTH" ? "DEPTH" : ""});
  gpu_.dispatch(groups);
  gpu_.use({"paint/strokes/tile.comp"}, all.inputs, all.defines);
  gpu_.dispatch(static_cast<std::size_t>(tiled.tiles.x), static_cast<std::size_t>(tiled.tiles.y));
}

void PaintPass::draw(const StrokeList& list, const StrokeOrder& order, const Coat& coat, const glsl::CoatBlock& weights,
                     const Framebuffer& target) {
  stroke_texels_.show(list.strokes());
  order_texels_.show(order.indices);
  const Inputs own = {{"strokes", &stroke_texels_},
                      {"order", &order_texels_},
                      {"brush_atlas", &brushes_},
                      {"grain_map", &grain_},
                      uniforms("CoatUniforms", weights)};
  const Variant variant{{coat.variant, grainy_ ? "GRAIN" : "", list.manner().resizes ? "RESIZES" : "",
                         list.manner().glazes ? "GLAZES" : "", list.manner().clears ? "CLEARS" : "",
                         list.manner().minds_reserve ? "RESERVE" : ""},
                        own + coat.inputs};
  if (gpu_.computes_pixels()) {
    paint_tiles(list, order, variant, {target, coat.blend});
    return;
  }
  target.bind();
  GpuState::set_blend(coat.blend);
  gpu_.use({"paint/strokes/stroke.vert", "paint/strokes/stroke.frag"}, variant.inputs, variant.defines);
  gpu_.draw_counted(order.counts);
}

void PaintPass::paint_once(const StrokeList& list, const Framebuffer& target, const Coat& coat) {
  draw(list, list.orders().front(), coat, kWholeStrokes, target);
}

void PaintPass::paint(const PlacedStrokes& strokes, Canvas& canvas) {
  paint(strokes.standing, canvas, {"", Blend::Over, {}});
  paint(strokes.backdrops, canvas, {"BACKDROP", Blend::Under, {}});
}

void PaintPass::paint(const StrokeLists& lists, Canvas& canvas, const Coat& coat) {
  for (const StrokeList* list : lists) {
    std::vector<float> weights;
    for (const StrokeOrder& order : list->orders()) weights.push_back(order.weight);
    canvas.cross_fade(gpu_, weights, [&](std::size_t index, const Framebuffer& target) {
      const StrokeOrder& order = list->orders()[index];
      draw(*list, order, coat, list->manner().two_coats ? kFirstCoat : kWholeStrokes, target);
      if (list->manner().two_coats) draw(*list, order, coat, kSecondCoat, target);
    });
  }
}

}  // namespace pleinair
