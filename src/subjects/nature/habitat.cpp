#include "subjects/nature/habitat.hpp"

#include "shared/materials.h"

namespace pleinair {
namespace {

/// A spot among the texels of one level.
struct InBlock {
  glm::ivec2 index;
  /// The texel to its south-west, without any apron, and how far past that one's middle it lies.
  glm::ivec2 texel;
  glm::vec2 share;

  InBlock(const Terrain& terrain, glm::dvec2 spot, int level) {
    const glm::dvec2 texels = terrain.samples_from_world(spot) / pow2(level);
    const glm::dvec2 below = glm::floor(texels - 0.5);
    index = glm::floor(texels / static_cast<double>(kBlockTexels));
    texel = glm::ivec2(below) - index * kBlockTexels;
    share = texels - 0.5 - below;
  }

  template <class Read>
  [[nodiscard]] auto blend(int apron, Read read) const {
    const glm::ivec2 at = texel + apron;
    return (read(at.x, at.y) * (1 - share.x) + read(at.x + 1, at.y) * share.x) * (1 - share.y) +
           (read(at.x, at.y + 1) * (1 - share.x) + read(at.x + 1, at.y + 1) * share.x) * share.y;
  }
};

/// At a texel of the maps.
float height_in(const Block& block, int x, int y) {
  return block.heights(x + kHeightApron - kMapApron, y + kHeightApron - kMapApron);
}

glsl::Cover cover_in(const Block& block, int x, int y) {
  const GroundState state = block.state(x, y);
  const glm::vec4 known = block.overlay.empty() ? glm::vec4(0) : glm::vec4(block.overlay(x, y).cover) / 255.0F;
  const glm::vec3 shares = glm::vec3(state.woods, state.woods_known, state.water) / 255.0F;
  return {known, known.w, shares.x, shares.y, shares.z};
}

}  // namespace

Footing FootingReader::at(glm::dvec2 spot) {
  if (!terrain_.is_painted(spot)) return {};
  const InBlock place(terrain_, spot, level_);
  if (!block_ || place.index != index_) block_ = ground_.base_block({level_, place.index.x, place.index.y});
  index_ = place.index;
  const Grid<float>& heights = block_->heights;
  const glm::vec3 shape = place.blend(kHeightApron, [&](int x, int y) {
    return glm::vec3(heights(x + 1, y) - heights(x - 1, y), heights(x, y + 1) - heights(x, y - 1), heights(x, y));
  });
  const glm::vec2 state = place.blend(kMapApron, [&](int x, int y) {
    return glm::vec2(block_->state(x, y).water, block_->state(x, y).absent) / 255.0F;
  });
  return {shape.z, glm::vec2(shape) / glm::vec2(terrain_.grid().spacing_m * pow2(level_ + 1) * terrain_.scale_at(spot)),
          state.x, 1 - glm::smoothstep(0.02F, 0.3F, state.y)};
}

/// As shaders/subjects/land/bake.comp finds them.
Grid<float> HabitatReader::hollows_of(BlockId id) const {
  Grid<float> hollows({kMapSide, kMapSide});
  if (id.level >= terrain_.top_level()) return hollows;
  const BlockId parent = id.parent();
  const auto above =
      cache_.get<Grid<float>>({owner_, parent.level, parent.x, parent.y}, [&] { return hollows_of(parent); });
  const auto parents_block = ground_.base_block(parent);
  const auto block = ground_.base_block(id);
  const auto texel_metres = static_cast<float>(glm::length(terrain_.grid().spacing_m) * std::exp2(id.level - 0.5));
  const glm::ivec2 corner = glm::ivec2(id.x & 1, id.y & 1) * kBlockTexels - kMapApron;
  for_each_cell(hollows.size(), [&](int x, int y) {
    const glm::dvec2 at = 0.5 * glm::dvec2(corner + glm::ivec2(x, y)) - 0.25;
    const glsl::Form form{parents_block->heights.sample(at + static_cast<double>(kHeightApron)),
                          {},
                          above->sample(at + static_cast<double>(kMapApron))};
    hollows(x, y) = glsl::hollow_under(form, height_in(*block, x, y), texel_metres);
  });
  return hollows;
}

Grid<HabitatReader::Texel> HabitatReader::habitats_of(BlockId id) const {
  // Taste.
  constexpr float kWiderWoods = 0.15F;
  constexpr float kFarFromWoods = 0.07F;
  constexpr float kRubbleDegrees = 9;
  const glsl::MaterialRules rules{palette_};
  const auto block = ground_.base_block(id);
  const Grid<float> hollows = hollows_of(id);
  const glm::vec2 two_texels(terrain_.grid().spacing_m * pow2(id.level + 1));
  Grid<Texel> habitats(hollows.size());
  for_each_cell(habitats.size(), [&](int x, int y) {
    const glm::vec2 rise(height_in(*block, x + 1, y) - height_in(*block, x - 1, y),
                         height_in(*block, x, y + 1) - height_in(*block, x, y - 1));
    const glm::ivec2 texel = glm::ivec2(id.x, id.y) * kBlockTexels + glm::ivec2(x, y) - kMapApron;
    const auto scale =
        static_cast<float>(terrain_.scale_at(terrain_.world_from_samples(glm::dvec2(texel) * pow2(id.level))));
    const glsl::Spot spot = rules.in_climate(
        rules.spot_at(id.level, texel, {height_in(*block, x, y), rise / two_texels / scale, hollows(x, y)}),
        block->state(x, y).colder_m, static_cast<float>(block->state(x, y).seam) / 255);
    const glsl::Cover cover = cover_in(*block, x, y);
    const glm::vec4 matter = rules.matter_of(spot, cover);
    const float ruled = (1 - cover.known) * (1 - cover.woods_known);
    const float outskirts = ruled * rules.forest_patches(spot, kWiderWoods) + kFarFromWoods * (1 - cover.woods_known);
    habitats(x, y) = {
        {glm::vec3(matter), cover.wetness},
        {outskirts, rules.rock_share(spot, kRubbleDegrees), rules.below_tree_line(spot), rules.height_share(spot)}};
  });
  return habitats;
}

Habitat HabitatReader::at(glm::dvec2 spot) {
  const int level = palette_.planted_level;
  const InBlock place(terrain_, spot, level);
  if (!block_ || place.index != index_) {
    // Hollows are kept for coarser levels alone, so the keys differ.
    block_ = cache_.get<Grid<Texel>>({owner_, level, place.index.x, place.index.y},
                                     [&] { return habitats_of({level, place.index.x, place.index.y}); });
  }
  index_ = place.index;
  const Texel both = place.blend(kMapApron, [&](int x, int y) { return (*block_)(x, y); });
  const float woods = ground_.woods_at(spot);
  const glm::vec3 matter = woods > 0 ? glm::mix(glm::vec3(both[0]), glm::vec3(1, 0, 0), woods) : glm::vec3(both[0]);
  const float below_tree_line = woods > 0 ? std::max(both[1].z, glm::mix(both[1].z, 0.1F, woods)) : both[1].z;
  return {matter.x, matter.y, matter.z, both[0].w, both[1].x, both[1].y, below_tree_line, both[1].w};
}

glm::dvec2 heights_around(const Ground& ground, glm::dvec2 center, double side, int level) {
  const Terrain& terrain = ground.terrain();
  // Guard: a tile's bounds reach more than half as many texels past it.
  constexpr double kTexelsAcross = 8;
  const double spacing = std::min(terrain.grid().spacing_m.x, terrain.grid().spacing_m.y);
  const int coarse = std::max(level, static_cast<int>(std::ceil(std::log2(side / spacing / kTexelsAcross))));
  if (coarse > terrain.top_level()) return {ground.lowest(), ground.highest()};
  const glm::dvec2 samples =
      glm::clamp(terrain.samples_from_world(center), terrain.painted_min(), terrain.painted_max());
  const InBlock place(terrain, terrain.world_from_samples(samples), coarse);
  const BlockId id{coarse, place.index.x, place.index.y};
  const auto block = ground.base_block(id);
  const glm::ivec2 tile = glm::max(place.texel, 0) / kTileCells;
  TileBounds bounds = block->bounds(tile.x, tile.y);
  glm::dvec2 heights(bounds.low, bounds.high);
  if (coarse == level) {
    const double middle = place.blend(kHeightApron, [&](int x, int y) { return block->heights(x, y); });
    heights = glm::clamp(middle + glm::dvec2(-1.5, 1.5) * (side * bounds.slope), glm::dvec2(bounds.low),
                         glm::dvec2(bounds.high));
  }
  const auto edits = ground.edits_in(id);
  if (!edits) return heights;
  bounds = edits->widened({static_cast<float>(heights.x), static_cast<float>(heights.y), 0}, tile);
  return {bounds.low, bounds.high};
}

}  // namespace pleinair
