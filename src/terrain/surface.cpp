#include "terrain/surface.hpp"

#include "core/limits.hpp"
#include "terrain/overlay.hpp"

namespace pleinair {
namespace {

glm::u8vec4 to_bytes(glm::vec4 shares) { return glm::u8vec4(glm::clamp(shares, 0.0F, 1.0F) * 255.0F + 0.5F); }

glm::vec4 encoded(glm::vec3 linear, float alpha) {
  const glm::vec3 srgb(srgb_from_linear(linear.r), srgb_from_linear(linear.g), srgb_from_linear(linear.b));
  return {glm::clamp(srgb, 0.0F, 1.0F) * alpha, alpha};
}

struct LegendEntry {
  glm::dvec2 values;
  SurfaceTexel texel;
};

std::vector<LegendEntry> read_legend(const Setting& legend) {
  std::vector<LegendEntry> entries;
  for (const Setting& item : legend.items()) {
    const auto shares = item["material"].choice<glm::vec4>({{"ground", {0, 0, 0, 0}},
                                                            {"forest", {1, 0, 0, 0}},
                                                            {"rock", {0, 1, 0, 0}},
                                                            {"snow", {0, 0, 1, 0}},
                                                            {"water", {0, 0, 0, 1}}});
    const float water = shares.w;
    const glm::dvec2 values = item["values"].pair();
    if (values.x > values.y) item["values"].location().fail("this range runs backward; write [first, last]");
    entries.push_back({values,
                       {.color = to_bytes(item.has("color") ? encoded(item["color"].linear_color(), 1) : glm::vec4(0)),
                        .cover = to_bytes({glm::vec3(shares), 1}),
                        .state = to_bytes({water, 0, 0, 0})}});
  }
  return entries;
}

/// Each paints its part of a window of texels.
using Painter = std::function<void(Grid<SurfaceTexel>& texels, glm::ivec2 corner)>;

Painter class_painter(const Overlay& overlay, const Setting& legend) {
  return [overlay, entries = read_legend(legend)](Grid<SurfaceTexel>& texels, glm::ivec2 corner) {
    const Grid<glm::vec4> classes = overlay.read(corner, texels.size());
    for_each_cell(texels.size(), [&](int x, int y) {
      const double value = classes(x, y).r;
      const auto entry = std::ranges::find_if(
          entries, [&](const LegendEntry& e) { return value >= e.values.x && value <= e.values.y; });
      if (classes(x, y).a > 0.5F && entry != entries.end()) texels(x, y) = entry->texel;
    });
  };
}

Painter photo_painter(const Overlay& overlay, const ColorTransform& decode) {
  return [overlay, decode](Grid<SurfaceTexel>& texels, glm::ivec2 corner) {
    Grid<glm::vec4> photo = overlay.read(corner, texels.size());
    decode(photo.cells());
    for_each_cell(texels.size(), [&](int x, int y) {
      const glm::vec4 from_class = glm::vec4(texels(x, y).color) / 255.0F;
      texels(x, y).color = to_bytes(from_class + (1 - from_class.a) * encoded(glm::vec3(photo(x, y)), photo(x, y).a));
    });
  };
}

/// Its brightness, premultiplied, and its alpha.
glm::u8vec4 mask_bytes(glm::vec4 pixel) {
  return to_bytes({std::max({pixel.r, pixel.g, pixel.b}) * pixel.a, pixel.a, 0, 0});
}

Painter mask_painter(const Overlay& overlay) {
  return [overlay](Grid<SurfaceTexel>& texels, glm::ivec2 corner) {
    const Grid<glm::vec4> mask = overlay.read(corner, texels.size());
    for_each_cell(texels.size(), [&](int x, int y) { texels(x, y).state.y = mask_bytes(mask(x, y)).x; });
  };
}

Painter woods_painter(const Overlay& overlay) {
  return [overlay](Grid<SurfaceTexel>& texels, glm::ivec2 corner) {
    const Grid<glm::vec4> mask = overlay.read(corner, texels.size());
    for_each_cell(texels.size(), [&](int x, int y) {
      texels(x, y).state.z = mask_bytes(mask(x, y)).x;
      texels(x, y).state.w = mask_bytes(mask(x, y)).y;
    });
  };
}

}  // namespace

glm::u8vec4 color_bytes(glm::vec4 linear) { return to_bytes(encoded(glm::vec3(linear), linear.a)); }

SurfaceTexel SurfaceTexel::blended(const std::array<SurfaceTexel, 4>& parts, glm::vec4 weights) {
  const auto blend = [&](glm::u8vec4 SurfaceTexel::* member) {
    const glm::mat4 values(glm::vec4(parts[0].*member), glm::vec4(parts[1].*member), glm::vec4(parts[2].*member),
                           glm::vec4(parts[3].*member));
    return glm::u8vec4(values * weights + 0.5F);
  };
  return {blend(&SurfaceTexel::color), blend(&SurfaceTexel::cover), blend(&SurfaceTexel::state)};
}

std::optional<SurfaceSource> open_surface(const Setting& scene, const Georeference& grid, const ColorPipeline& colors,
                                          int finest_level) {
  const Setting terrain = scene["terrain"];
  std::optional<Overlay> woods;
  std::optional<Overlay> classes;
  std::optional<Overlay> photo;
  std::optional<Overlay> mask;
  SurfaceSource source;
  if (terrain.has("classes")) classes = Overlay::classes(terrain["classes"]["file"].text(), grid, source.sources);
  if (terrain.has("color")) {
    PictureKeys keys = picture_keys(terrain, "terrain.", "color_");
    keys.aerial = true;
    photo = Overlay::photo(terrain["color"].text(), keys, grid, source.sources);
  }
  if (terrain["water"].has("mask")) mask = Overlay::mask(terrain["water"]["mask"].text(), grid, source.sources);
  if (const Setting nature = scene["nature"]; nature.has("trees") && nature["trees"].has("mask")) {
    source.sources.facts.add("woods");
    woods = Overlay::mask(nature["trees"]["mask"].text(), grid, source.sources);
  }
  if (!classes && !photo && !mask && !woods) return std::nullopt;

  for (const auto* overlay : {&classes, &photo, &mask, &woods}) {
    if (overlay->has_value()) source.level = std::min(source.level, (*overlay)->matching_level());
  }
  source.level = std::max(source.level, finest_level);
  while ((std::max(grid.size.x, grid.size.y) << -source.level) > limits::kDemSide) ++source.level;
  source.size = grid.size << -source.level;

  std::vector<Painter> painters;
  if (classes) painters.push_back(class_painter(classes->resampled(source.size), terrain["classes"]["legend"]));
  if (photo) {
    const ColorTransform decode = colors.decoder(terrain["color_space"], photo->encoding().decoder);
    source.sources.facts.add(ColorPipeline::digest_of(decode));
    painters.push_back(photo_painter(photo->resampled(source.size), decode));
  }
  if (mask) painters.push_back(mask_painter(mask->resampled(source.size)));
  if (woods) painters.push_back(woods_painter(woods->resampled(source.size)));
  source.read = [painters](glm::ivec2 corner, glm::ivec2 size) {
    Grid<SurfaceTexel> texels(size);
    for (const Painter& paint : painters) paint(texels, corner);
    return texels;
  };
  return source;
}

}  // namespace pleinair
