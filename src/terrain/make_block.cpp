// Shapes the pyramids into one block: mirroring, the dissolving rim, water, holes and invented detail.
#include <limits>

#include "terrain/planet/lay_inset.hpp"
#include "terrain/resample.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {
namespace {

struct Taps {
  AxisTaps x;
  AxisTaps y;

  Taps(BlockId id, int source_level, glm::ivec2 dem_size)
      : x(id.x * kBlockTexels - kHeightApron, kHeightSide, id.level, source_level, dem_size.x),
        y(id.y * kBlockTexels - kHeightApron, kHeightSide, id.level, source_level, dem_size.y) {}

  [[nodiscard]] glm::ivec2 corner() const { return {x.first, y.first}; }
  [[nodiscard]] glm::ivec2 size() const { return {x.count, y.count}; }
};

Grid<HeightTexel> resample_heights(const Grid<HeightTexel>& source, const Taps& taps, bool magnified) {
  const auto between = [magnified](const HeightTexel& a, const HeightTexel& b, const HeightTexel& c,
                                   const HeightTexel& d, float t) {
    if (t == 0) return b;
    const float mean = monotone_cubic(a.mean, b.mean, c.mean, d.mean, t);
    return HeightTexel{mean, magnified ? mean : std::min(b.low, c.low), magnified ? mean : std::max(b.high, c.high),
                       glm::mix(b.valid, c.valid, t)};
  };
  Grid<HeightTexel> rows({kHeightSide, source.height()});
  for_each_cell(rows.size(), [&](int x, int y) {
    const int i = taps.x[x].index;
    rows(x, y) = between(source(i - 1, y), source(i, y), source(i + 1, y), source(i + 2, y), taps.x[x].share);
  });
  Grid<HeightTexel> result({kHeightSide, kHeightSide});
  for_each_cell(result.size(), [&](int x, int y) {
    const int j = taps.y[y].index;
    result(x, y) = between(rows(x, j - 1), rows(x, j), rows(x, j + 1), rows(x, j + 2), taps.y[y].share);
  });
  return result;
}

/// `first_level` is the level of the DEM that is the pyramid's level 0.
template <class Texel>
Grid<Texel> resample_map(const Pyramid<Texel>& pyramid, int first_level, BlockId id, glm::ivec2 dem_size) {
  const int level = std::clamp(id.level - first_level, 0, pyramid.top_level());
  const Taps taps(id, level + first_level, dem_size);
  const Grid<Texel> source = pyramid.read(level, taps.corner(), taps.size());
  Grid<Texel> result({kHeightSide, kHeightSide});
  for_each_cell(result.size(), [&](int x, int y) {
    const int i = taps.x[x].index;
    const int j = taps.y[y].index;
    const float u = taps.x[x].share;
    const float v = taps.y[y].share;
    result(x, y) = u == 0 && v == 0
                       ? source(i, j)
                       : Texel::blended({source(i, j), source(i + 1, j), source(i, j + 1), source(i + 1, j + 1)},
                                        {(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v});
  });
  return result;
}

/// Moves a texel toward a height, keeping bounds that hold whether or not the ground beside it moved.
void pull_toward(HeightTexel& texel, float height, float share) {
  if (share == 0) return;
  texel.mean = share == 1 ? height : glm::mix(texel.mean, height, share);
  texel.low = std::min(texel.low, texel.mean);
  texel.high = std::max(texel.high, texel.mean);
}

/// `rim` is 0 inside the DEM and 1 at the far side of its rim. `sharpness` narrows the shores that maps blur.
GroundState shape_texel(HeightTexel& texel, const SurfaceTexel& surface, const WaterTexel& lake, const Terrain& terrain,
                        float rim, float sharpness) {
  const GroundShape& shape = terrain.shape();
  const auto exaggeration = static_cast<float>(shape.exaggeration);
  texel = {texel.mean * exaggeration, texel.low * exaggeration, texel.high * exaggeration, texel.valid};
  const auto level = static_cast<float>(shape.water_level.value_or(0));
  float mapped = static_cast<float>(std::max(surface.state.x, lake.found)) / 255;
  float water = 0;
  if (shape.water_masked) {
    const float masked = static_cast<float>(surface.state.y) / 255;
    if (shape.water_level) pull_toward(texel, level, glm::smoothstep(0.0F, 0.5F, masked));
    mapped = std::max(mapped, masked);
  } else if (shape.water_level) {
    // Half a metre of grace, since a sea stored as exactly 0 is lifted a little by the smoothing of terraces.
    const float shore = level + 0.5F * exaggeration;
    const float spread = texel.high - texel.low;
    water = std::max(water, spread > 0 ? std::clamp(0.5F + (shore - texel.mean) / spread, 0.0F, 1.0F)
                                       : static_cast<float>(texel.mean <= shore));
    texel = {std::max(texel.mean, level), std::max(texel.low, level), std::max(texel.high, level), texel.valid};
  }
  if (shape.voids == VoidMode::Sea) {
    pull_toward(texel, level, 1 - texel.valid);
    water = std::max(water, 1 - texel.valid);
  }
  if (lake.lake > 0) {
    const float height = terrain.waters()->height_of(lake.lake);
    pull_toward(texel, height, glm::smoothstep(0.0F, 0.5F, std::max(water, mapped)));
    texel = {texel.mean, std::min(texel.low, height), std::max(texel.high, height), texel.valid};
  }
  water = std::max(water, std::clamp(mapped + (mapped - 0.5F) * (sharpness - 1), 0.0F, 1.0F));
  // The rim sinks as it fades, so that a ghost of it never stands in front of real ground.
  pull_toward(texel, static_cast<float>(shape.lowest), 0.85F * glm::smoothstep(0.0F, 0.9F, rim));
  const float present = (1 - glm::smoothstep(0.1F, 1.0F, rim)) * (shape.voids == VoidMode::Hole ? texel.valid : 1);
  return {static_cast<std::uint8_t>(std::lrint(water * 255)),
          static_cast<std::uint8_t>(std::lrint((1 - present) * 255)), surface.state.z, surface.state.w, lake.depth};
}

/// In metres a texel, between the source's own texels, so that it is the same on all levels that magnify them.
glm::vec2 rise_at(const Grid<HeightTexel>& source, const Taps& taps, int x, int y) {
  const auto rise = [&](int i, int j) {
    return glm::vec2(source(i + 1, j).mean - source(i - 1, j).mean, source(i, j + 1).mean - source(i, j - 1).mean) /
           2.0F;
  };
  const int i = taps.x[x].index;
  const int j = taps.y[y].index;
  return glm::mix(glm::mix(rise(i, j), rise(i + 1, j), taps.x[x].share),
                  glm::mix(rise(i, j + 1), rise(i + 1, j + 1), taps.x[x].share), taps.y[y].share);
}

/// `reach` is how far finer levels may move it down and up. Water stays level, and no ground is dug down to the sea.
void add_detail(HeightTexel& texel, float added, glm::vec2 reach, GroundState state, const GroundShape& shape) {
  constexpr float kFadeAboveSea = 12;  // taste, in metres
  if (state.water == 255 && texel.low == texel.high) return;
  added *= 1 - glm::smoothstep(0.0F, 100.0F, static_cast<float>(state.water));
  if (shape.water_level)
    added *= glm::smoothstep(0.0F, kFadeAboveSea, std::abs(texel.mean - static_cast<float>(*shape.water_level)));
  const float lowest = std::min(texel.low, static_cast<float>(shape.floor));
  const float highest = std::max(texel.high, static_cast<float>(shape.ceiling));
  texel = {std::clamp(texel.mean + added, lowest, highest), std::max(texel.low - reach.x, lowest),
           std::min(texel.high + reach.y, highest), texel.valid};
}

Grid<TileBounds> bounds_of(const Grid<HeightTexel>& texels, glm::vec2 texel_m) {
  Grid<TileBounds> bounds(glm::ivec2(kBlockTexels / kTileCells));
  for_each_cell(bounds.size(), [&](int column, int row) {
    TileBounds tile{std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest(), 0};
    const glm::ivec2 corner = glm::ivec2(column, row) * kTileCells + kHeightApron - kBoundsReach;
    for_each_cell(glm::ivec2(kTileCells + 2 * kBoundsReach), [&](int i, int j) {
      const int x = corner.x + i;
      const int y = corner.y + j;
      const glm::vec2 rise =
          glm::vec2(texels(x + 1, y).mean - texels(x, y).mean, texels(x, y + 1).mean - texels(x, y).mean) / texel_m;
      tile = {std::min(tile.low, texels(x, y).low), std::max(tile.high, texels(x, y).high),
              std::max(tile.slope, glm::dot(rise, rise))};
    });
    bounds(column, row) = {tile.low, tile.high, std::sqrt(tile.slope)};
  });
  return bounds;
}

}  // namespace

Block Terrain::make_block(BlockId id) const {
  const int source_level = std::clamp(id.level, 0, relief_->measured().top_level());
  const Taps taps(id, source_level, grid_.size);
  const Grid<HeightTexel> source = relief_->read(source_level, taps.corner(), taps.size());
  Grid<HeightTexel> texels = resample_heights(source, taps, id.level < 0);
  const InventedRelief invented(shape_.detail, cell_m(), id.level);
  const glm::vec2 source_m(grid_.spacing_m * pow2(source_level) / shape_.exaggeration);

  Grid<SurfaceTexel> surface =
      surface_ ? resample_map(*surface_, surface_level_, id, grid_.size) : Grid<SurfaceTexel>(texels.size());
  Grid<WaterTexel> lakes =
      waters_ ? resample_map(waters_->map(), waters_->level(), id, grid_.size) : Grid<WaterTexel>(texels.size());

  // Guard: a shore stays two texels wide, or it would show their steps.
  const int shore_level = surface_ ? surface_level_ : 0;
  const auto sharpness = static_cast<float>(shape_.sharp_shores ? std::max(pow2(shore_level - id.level - 1), 1.0) : 1);

  Block block{.heights = Grid<float>(texels.size())};
  Grid<GroundState> states({kMapSide, kMapSide});
  if (has_images()) block.overlay = Grid<OverlayTexel>(states.size());
  std::optional<InsetLayer> inset;
  if (planet_) inset.emplace(*this, rim_.get(), id.level);
  for_each_cell(texels.size(), [&](int x, int y) {
    const double outside_m = glm::length(glm::dvec2(taps.x[x].outside, taps.y[y].outside) * grid_.spacing_m);
    const glm::dvec2 texel = glm::dvec2(glm::ivec2(id.x, id.y) * kBlockTexels + glm::ivec2(x, y) - kHeightApron) + 0.5;
    const glm::dvec2 spot = world_from_samples(texel * pow2(id.level));
    const InsetLayer::Laid laid =
        inset ? inset->lay(spot, {texels(x, y), surface(x, y), lakes(x, y)}) : InsetLayer::Laid{1, 0, 0};
    GroundState state = shape_texel(texels(x, y), surface(x, y), lakes(x, y), *this,
                                    shape_.rim_m > 0 ? static_cast<float>(outside_m / shape_.rim_m) : 0, sharpness);
    if (shape_.detail.any()) {
      const float added = invented.at(spot, laid.share * glm::length(rise_at(source, taps, x, y) / source_m));
      add_detail(texels(x, y), added * (1 - laid.seam), invented.reach(), state, shape_);
    }
    block.heights(x, y) = texels(x, y).mean;
    const glm::ivec2 in_map = glm::ivec2(x, y) - (kHeightApron - kMapApron);
    if (in_map != glm::clamp(in_map, 0, kMapSide - 1)) return;
    state.seam = static_cast<std::uint8_t>(255 * laid.seam);
    state.colder_m = static_cast<std::int16_t>(laid.colder_m);
    states(in_map.x, in_map.y) = state;
    if (!block.overlay.empty()) block.overlay(in_map.x, in_map.y) = {surface(x, y).color, surface(x, y).cover};
  });
  // Most of a planet's near blocks have none.
  const auto is_bare = [](const OverlayTexel& texel) { return texel.color.a == 0 && texel.cover.w == 0; };
  if (planet_ && std::ranges::all_of(block.overlay.cells(), is_bare)) block.overlay = {};
  block.state = StateMap(std::move(states));
  block.bounds = bounds_of(texels, glm::vec2(grid_.spacing_m * pow2(id.level)));
  return block;
}

}  // namespace pleinair
