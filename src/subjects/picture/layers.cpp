#include "subjects/picture/layers.hpp"

#include "shared/picture.h"

namespace pleinair {
namespace {

void resize(StrokeLayer& layer, float scale) {
  layer.spacing *= scale;
  layer.plain.half_size *= scale;
}

}  // namespace

std::vector<StrokeLayer> read_picture_layers(const Setting& style, const BrushSet& brushes, float scale) {
  const Setting own = style["picture"];
  const std::vector<Setting> items = (own.has("layers") ? own : style)["layers"].items();
  const BrushRange for_all = brushes.range_of(style["brushes"]);
  std::vector<StrokeLayer> layers;
  for (const Setting& item : items) {
    StrokeLayer& layer = layers.emplace_back(read_layer(item, style, brushes));
    const Setting direction = (item.has("direction") ? item : style["strokes"])["direction"];
    layer.plain.direction = direction.text() == "fixed" ? glsl::kFixedAngle : glsl::kAlongSlope;
    layer.plain.angle += glm::radians(style["strokes"]["angle"].real());
    if (for_all.count > 0)
      std::tie(layer.plain.first_brush, layer.plain.brush_count) = std::pair(for_all.first, for_all.count);
    resize(layer, scale);
  }
  if (own.has("layers") || items.empty()) return layers;

  // A picture has smaller things in it than the land has, so the last layer is repeated, ever finer.
  const double last = Setting(items.back().node())["spacing"].number();
  const double octaves = std::log2(last / own["finest"].number());
  const int further =
      std::min(static_cast<int>(std::ceil(octaves - 0.3)), glsl::kMaxPictureLayers - static_cast<int>(items.size()));
  for (int i = 0; i < further; ++i) {
    StrokeLayer finer = layers.back();
    resize(finer, static_cast<float>(std::exp2(-octaves / further)));
    finer.detail = std::max(1.25F * finer.detail, 1.0F);
    layers.push_back(finer);
  }
  return layers;
}

}  // namespace pleinair
