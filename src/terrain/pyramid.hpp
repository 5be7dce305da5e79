#pragma once

#include <array>

#include <functional>
#include <memory>
#include <utility>

#include "core/grid.hpp"
#include "core/interrupt.hpp"
#include "core/lru_cache.hpp"
#include "terrain/tile_file.hpp"

namespace pleinair {

constexpr int kPyramidTile = 256;

/// Copies a window out of square tiles. Beyond the grid's border, the nearest texel.
template <class Texel, class TileAt>
Grid<Texel> read_window(glm::ivec2 grid_size, glm::ivec2 corner, glm::ivec2 size, TileAt tile_at) {
  const glm::ivec2 first = glm::clamp(corner, glm::ivec2(0), grid_size - 1) / kPyramidTile;
  const glm::ivec2 last = glm::clamp(corner + size - 1, glm::ivec2(0), grid_size - 1) / kPyramidTile;
  Grid<std::shared_ptr<const Grid<Texel>>> tiles(last - first + 1);
  for_each_cell(tiles.size(), [&](int x, int y) { tiles(x, y) = tile_at(first + glm::ivec2(x, y)); });
  Grid<Texel> window(size);
  for_each_cell(size, [&](int x, int y) {
    const int column = std::clamp(corner.x + x, 0, grid_size.x - 1);
    const int row = std::clamp(corner.y + y, 0, grid_size.y - 1);
    window(x, y) = (*tiles(column / kPyramidTile - first.x, row / kPyramidTile - first.y))(column % kPyramidTile,
                                                                                           row % kPyramidTile);
  });
  return window;
}

struct PyramidStorage {
  /// A pyramid larger than this goes to the file, whose name must identify its contents.
  std::size_t memory_limit = 0;
  std::filesystem::path file;
  /// Receives the share done, while a file is built.
  std::function<void(double)> progress;
};

/// A grid and its halvings down to one texel, built in one pass with a row of tiles in memory at each level.
/// Texel must have `static Texel merged(const std::array<Texel, 4>&)`. Thread-safe.
template <class Texel>
class Pyramid {
 public:
  using Source = std::function<Grid<Texel>(glm::ivec2 corner, glm::ivec2 size)>;

  Pyramid(glm::ivec2 size, Source source, PyramidStorage storage, LruCache& cache)
      : source_(std::move(source)), storage_(std::move(storage)), cache_(cache), owner_(cache.new_owner()) {
    std::size_t tiles = 0;
    std::size_t bytes = 0;
    for (;; size = (size + 1) / 2) {
      const Level level{size, (size + kPyramidTile - 1) / kPyramidTile, tiles};
      levels_.push_back(level);
      tiles += static_cast<std::size_t>(level.tiles.x) * static_cast<std::size_t>(level.tiles.y);
      bytes += static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y) * sizeof(Texel);
      if (size == glm::ivec2(1)) break;
    }
    if (bytes <= storage_.memory_limit) {
      storage_.progress = nullptr;
      resident_.resize(tiles);
      build([&](std::size_t number, Grid<Texel> made) {
        resident_[number] = std::make_shared<const Grid<Texel>>(std::move(made));
      });
      // Its files need not stay open, nor GDAL keep what it read of them.
      source_ = nullptr;
      return;
    }
    file_ = std::make_unique<TileFile>(storage_.file, tiles, [this](const TileFile::Put& put) {
      build([&](std::size_t number, const Grid<Texel>& made) { put(number, std::as_bytes(std::span(made.cells()))); });
    });
  }

  [[nodiscard]] int top_level() const { return static_cast<int>(levels_.size()) - 1; }
  [[nodiscard]] glm::ivec2 size_at(int level) const { return level_at(level).size; }
  /// Null for a pyramid held in memory.
  [[nodiscard]] TileFile* file() const { return file_.get(); }

  [[nodiscard]] Grid<Texel> read(int level, glm::ivec2 corner, glm::ivec2 size) const {
    return read_window<Texel>(size_at(level), corner, size, [&](glm::ivec2 at) { return tile(level, at); });
  }

  [[nodiscard]] glm::ivec2 tile_size(int level, glm::ivec2 at) const {
    return glm::min(size_at(level) - at * kPyramidTile, kPyramidTile);
  }

 private:
  struct Level {
    glm::ivec2 size;
    glm::ivec2 tiles;
    std::size_t first_tile;
  };

  using Keep = std::function<void(std::size_t, Grid<Texel>)>;

  [[nodiscard]] const Level& level_at(int level) const { return levels_.at(static_cast<std::size_t>(level)); }

  [[nodiscard]] std::size_t number_of(int level, glm::ivec2 at) const {
    return level_at(level).first_tile + static_cast<std::size_t>(at.y * level_at(level).tiles.x + at.x);
  }

  [[nodiscard]] std::shared_ptr<const Grid<Texel>> tile(int level, glm::ivec2 at) const {
    if (!file_) return resident_[number_of(level, at)];
    return cache_.get<Grid<Texel>>({owner_, level, at.x, at.y}, [&] {
      Grid<Texel> loaded(tile_size(level, at));
      file_->read(number_of(level, at), std::as_writable_bytes(std::span(loaded.cells())));
      return loaded;
    });
  }

  /// From north to south, which is the order of most files.
  void build(const Keep& keep) const {
    std::map<std::pair<int, int>, Grid<Texel>> unfinished;
    const glm::ivec2 tiles = levels_.front().tiles;
    for_each_cell(tiles, [&](int column, int row) {
      throw_if_interrupted();
      glm::ivec2 at(column, tiles.y - 1 - row);
      Grid<Texel> made = source_(at * kPyramidTile, tile_size(0, at));
      for (int level = 0;; ++level, at /= 2) {
        const bool has_parent = level < top_level();
        const std::pair parent(level + 1, at.x / 2);
        if (has_parent) merge_into(unfinished[parent], tile_size(level + 1, at / 2), made, at % 2);
        keep(number_of(level, at), std::move(made));
        const bool last_child = at.y % 2 == 0 && (at.x % 2 == 1 || at.x == level_at(level).tiles.x - 1);
        if (!has_parent || !last_child) break;
        made = std::move(unfinished.extract(parent).mapped());
      }
      if (storage_.progress) storage_.progress((row + (column + 1.0) / tiles.x) / tiles.y);
    });
  }

  static void merge_into(Grid<Texel>& parent, glm::ivec2 parent_size, const Grid<Texel>& child, glm::ivec2 quadrant) {
    if (parent.empty()) parent = Grid<Texel>(parent_size);
    const glm::ivec2 corner = quadrant * (kPyramidTile / 2);
    for_each_cell((child.size() + 1) / 2, [&](int x, int y) {
      parent(corner.x + x, corner.y + y) =
          Texel::merged({child(2 * x, 2 * y), child.clamped(2 * x + 1, 2 * y), child.clamped(2 * x, 2 * y + 1),
                         child.clamped(2 * x + 1, 2 * y + 1)});
    });
  }

  Source source_;
  PyramidStorage storage_;
  LruCache& cache_;
  int owner_;
  std::vector<Level> levels_;
  std::vector<std::shared_ptr<const Grid<Texel>>> resident_;
  std::unique_ptr<TileFile> file_;
};

}  // namespace pleinair
