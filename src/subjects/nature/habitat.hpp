// The ground as a plant finds it, read from the terrain's blocks by the rules that the land is painted with.
// Plants are sown on its base, and then lifted or cleared by its edits.
#pragma once

#include "core/lru_cache.hpp"
#include "shared/land.h"
#include "terrain/edits/ground.hpp"

namespace pleinair {

/// Shares from 0 to 1, unless they say otherwise.
struct Habitat {
  float forest;
  float rock;
  float snow;
  float wetness;
  /// How far lone trees may grow: most around the woods, and not where a mask is black.
  float outskirts;
  /// Ground that is nearly steep enough for rock.
  float rubble;
  /// In shares of the palette's heights.
  float below_tree_line;
  float height_share;
};

struct Footing {
  float height;
  glm::vec2 slope;
  float wetness;
  /// 0 where the land has begun to dissolve, or has ended.
  float firmness;
};

/// Reads heights at one level. It keeps the last block that it used, so each thread needs its own.
class FootingReader {
 public:
  FootingReader(const Ground& ground, int level) : ground_(ground), terrain_(ground.terrain()), level_(level) {}

  Footing at(glm::dvec2 spot);

 private:
  const Ground& ground_;
  const Terrain& terrain_;
  int level_;
  glm::ivec2 index_{0};
  std::shared_ptr<const Block> block_;
};

/// The same for habitats, which lie on the palette's planted level.
class HabitatReader {
 public:
  /// The cache's `owner` must stand for this palette and this base alone.
  HabitatReader(const Ground& ground, const glsl::PaletteBlock& palette, LruCache& cache, int owner)
      : ground_(ground), terrain_(ground.terrain()), palette_(palette), cache_(cache), owner_(owner) {}

  Habitat at(glm::dvec2 spot);

 private:
  using Texel = glm::mat2x4;

  [[nodiscard]] Grid<float> hollows_of(BlockId id) const;
  [[nodiscard]] Grid<Texel> habitats_of(BlockId id) const;

  const Ground& ground_;
  const Terrain& terrain_;
  const glsl::PaletteBlock& palette_;
  LruCache& cache_;
  int owner_;
  glm::ivec2 index_{0};
  std::shared_ptr<const Grid<Texel>> block_;
};

/// The least and the greatest height in a square, on `level` and on finer ones that differ little from it.
glm::dvec2 heights_around(const Ground& ground, glm::dvec2 center, double side, int level);

}  // namespace pleinair
