// A planet's heights and colours, on grids of longitude and latitude.
#pragma once

#include <unordered_map>

#include "terrain/relief.hpp"
#include "terrain/surface.hpp"

namespace pleinair {

/// As in SurfaceTexel.
struct ColorTexel {
  glm::u8vec4 color{0};

  static ColorTexel merged(const std::array<ColorTexel, 4>& parts) {
    glm::ivec4 sum(2);
    for (const ColorTexel& part : parts) sum += part.color;
    return {sum / 4};
  }
};

struct WorldColors {
  glm::ivec2 size{0};
  RasterSources sources;
  /// As HeightSource::read.
  std::function<Grid<ColorTexel>(glm::ivec2 corner, glm::ivec2 size)> read;
};

/// The coarsest level of a world map with this many columns on which they still go round a whole number of times.
int coarsest_world_level(int columns);

/// From `planet.dem`, on a grid that starts at 180 degrees west and at the south pole.
HeightSource open_world_heights(const Setting& scene);

/// From `planet.color`, on such a grid.
WorldColors open_world_colors(const Setting& planet, const ColorPipeline& colors);

/// Reads a world map anywhere, round the globe and over its poles. It keeps what it has read, so it is for one thread
/// and a short time. `Map` is a Relief or a Pyramid.
template <class Map, class Texel>
class WorldReader {
 public:
  WorldReader(const Map& map, glm::ivec2 size) : map_(map), size_(size) {}

  /// The 4 by 4 texels around a place, and how far it lies between the middle ones.
  struct Around {
    const Grid<Texel>& page;
    glm::ivec2 corner;
    glm::vec2 share;

    /// From -1 to 2.
    const Texel& operator()(int x, int y) const { return page(corner.x + x, corner.y + y); }
  };

  /// `place` runs from 0 to 1, eastward and northward.
  Around around(glm::dvec2 place, int level) {
    const glm::dvec2 texels = place * glm::dvec2(size_ >> level) - 0.5;
    const glm::ivec2 whole(glm::floor(texels));
    const glm::ivec2 index = whole >> kPageBits;
    Recent& recent = recent_.at(static_cast<std::size_t>(level));
    if (recent.page == nullptr || recent.index != index) recent = {index, &page(index, level)};
    return {*recent.page, whole - (index << kPageBits) + 1, texels - glm::dvec2(whole)};
  }

 private:
  static constexpr int kPageBits = 4;
  static constexpr int kPageSide = (1 << kPageBits) + 3;

  struct Recent {
    glm::ivec2 index{0};
    const Grid<Texel>* page = nullptr;
  };

  const Grid<Texel>& page(glm::ivec2 index, int level) {
    const auto [known, fresh] =
        pages_.try_emplace((std::int64_t{level} * 0x100000 + index.y + 1) * 0x100000 + index.x + 1);
    Grid<Texel>& texels = known->second;
    if (!fresh) return texels;
    const glm::ivec2 size = size_ >> level;
    const glm::ivec2 corner = (index << kPageBits) - 1;
    texels = map_.read(level, corner, glm::ivec2(kPageSide));
    for_each_cell(texels.size(), [&](int x, int y) {
      glm::ivec2 at = corner + glm::ivec2(x, y);
      if (at == glm::clamp(at, glm::ivec2(0), size - 1)) return;
      // Past a pole lies the opposite meridian.
      if (at.y < 0 || at.y >= size.y) at = {at.x + size.x / 2, at.y < 0 ? -1 - at.y : 2 * size.y - 1 - at.y};
      texels(x, y) = map_.read(level, {at.x - floor_div(at.x, size.x) * size.x, at.y}, {1, 1})(0, 0);
    });
    return texels;
  }

  const Map& map_;
  glm::ivec2 size_;
  std::unordered_map<std::int64_t, Grid<Texel>> pages_;
  std::array<Recent, 24> recent_{};
};

}  // namespace pleinair
