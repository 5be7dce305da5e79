#include "brush/atlas.hpp"

#include <atomic>
#include <mutex>

#include "core/thread_pool.hpp"

namespace pleinair {
namespace {

constexpr glm::u8vec4 kNoPaint(0, kMiddleByte, kMiddleByte, kMiddleByte);

/// Premultiplied before it is halved, or the edges would take on the tone and slope of nothing.
Grid<glm::u8vec4> row_of(const Brush& brush, float edge_darkening) {
  const Grid<float> depth_inside = edge_darkening > 0 ? blurred(brush.coverage, 5) : brush.coverage;
  Grid<glm::vec4> level(brush.coverage.size());
  for_each_cell(level.size(), [&](int x, int y) {
    const float rim = edge_darkening * brush.rim * 3 * std::max(brush.coverage(x, y) - depth_inside(x, y), 0.0F);
    level(x, y) = brush.coverage(x, y) *
                  glm::vec4(1, glm::clamp(glm::vec3(brush.tone(x, y) + rim, brush.slope(x, y)), -2.0F, 2.0F));
  });

  Grid<glm::u8vec4> row({kAtlasWidth, kAtlasRow}, kNoPaint);
  for (int index = 0; index < kBrushLevels; ++index) {
    Grid<glm::vec4> half(level.size() / 2, glm::vec4(0));
    for_each_cell(level.size(), [&](int x, int y) {
      glm::u8vec4& texel = row(atlas_left(index) + x, kBrushGutter + y) = centred_bytes(level(x, y) / kBrushRange);
      texel.x = static_cast<std::uint8_t>(std::lround(level(x, y).x * 255));
      half(x / 2, y / 2) += level(x, y) / 4.0F;
    });
    level = std::move(half);
  }
  return row;
}

/// For a process that paints several shots, as the self-test does.
Grid<glm::u8vec4> remembered_row(const BrushSet::Row& row, float edge_darkening) {
  static std::mutex mutex;
  static std::map<std::pair<std::string, float>, Grid<glm::u8vec4>> known;
  const std::pair key(row.built_in, edge_darkening);
  std::unique_lock lock(mutex);
  if (const auto found = known.find(key); found != known.end()) return found->second;
  lock.unlock();
  Grid<glm::u8vec4> made = row_of(row.make(), edge_darkening);
  lock.lock();
  if (!row.built_in.empty()) known.emplace(key, made);
  return made;
}

}  // namespace

BrushAtlas::BrushAtlas(const BrushSet& brushes, int threads) : list(brushes.list()) {
  const auto rows = static_cast<int>(brushes.rows().size());
  pixels = Grid<glm::u8vec4>({kAtlasWidth, kAtlasRow * std::max(1, rows)}, kNoPaint);
  // A render makes only one atlas, and would hold its brushes twice.
  static std::atomic<bool> made_one = false;
  const bool remembers = made_one.exchange(true);
  parallel_for(rows, threads, [&](int index) {
    const BrushSet::Row& wanted = brushes.rows()[static_cast<std::size_t>(index)];
    const Grid<glm::u8vec4> row =
        remembers ? remembered_row(wanted, brushes.edge_darkening()) : row_of(wanted.make(), brushes.edge_darkening());
    std::ranges::copy(row.cells(), &pixels(0, index * kAtlasRow));
  });
}

}  // namespace pleinair
