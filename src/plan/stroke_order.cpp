// Bhattacharjee and Narayanan, "Real-time Painterly Rendering of Terrains" (ICVGIP 2008): on a grid, one of eight
// walks is a far-to-near order. Only tiles and rows are arranged here; strokes are never sorted.
#include "plan/stroke_order.hpp"

namespace pleinair {
namespace {

/// A tile's place among the others. Tiles of one band lie side by side, on one level of one layer.
struct Place {
  std::int64_t band;
  std::int64_t along;
  std::uint32_t tile;
};

std::vector<Place> places_of(const std::vector<Tile>& tiles, int outer_axis, int inner_step) {
  // Far more than the finest lattice of the largest terrain has.
  constexpr std::int64_t kLevels = 256;
  constexpr std::int64_t kIndices = std::int64_t{1} << 50U;
  std::vector<Place> places;
  places.reserve(tiles.size());
  for (const Tile& tile : tiles) {
    const glm::i64vec2 index(tile.x, tile.y);
    places.push_back({(tile.layer * kLevels + tile.level) * kIndices + index[outer_axis],
                      index[1 - outer_axis] * inner_step, static_cast<std::uint32_t>(places.size())});
  }
  std::ranges::sort(places, [](const Place& a, const Place& b) {
    return a.band < b.band || (a.band == b.band && a.along < b.along);
  });
  return places;
}

}  // namespace

ScanOrder scan_order_of_zone(int zone) {
  const glm::dvec3 ahead = direction_from(45.0 * zone + 22.5, 0);
  const int outer = std::abs(ahead.x) > std::abs(ahead.y) ? 0 : 1;
  return {outer, ahead[outer] > 0 ? -1 : 1, ahead[1 - outer] > 0 ? -1 : 1};
}

std::array<double, 8> zone_weights(const Pose& pose, double blend_degrees) {
  // Looking straight down, the top of the picture is what counts as far.
  const double steepness = glm::smoothstep(0.9, 1.0, std::abs(pose.forward.z));
  const glm::dvec2 ahead = glm::dvec2(pose.forward) - pose.forward.z * steepness * glm::dvec2(pose.up);
  const double heading = azimuth_of(ahead);
  const int border = static_cast<int>(std::round(heading / 45));
  const double past = heading - 45.0 * border;
  const double share =
      blend_degrees > 0 ? glm::smoothstep(-blend_degrees, blend_degrees, past) : static_cast<double>(past >= 0);

  // A steep camera that is upside down can have no heading at all; near that pose one fixed order takes over.
  const double certainty = glm::smoothstep(0.0, 0.1, glm::length(ahead));
  std::array<double, 8> weights{1 - certainty};
  weights.at(static_cast<std::size_t>((border + 8) % 8)) += certainty * share;
  weights.at(static_cast<std::size_t>((border + 7) % 8)) += certainty * (1 - share);
  return weights;
}

StrokeSequence scan_sequence(const std::vector<Tile>& tiles, ScanOrder order) {
  const std::vector<Place> sorted = places_of(tiles, order.outer_axis, order.inner_step);

  struct Row {
    int layer;
    /// Of its middle. Rows of different levels never share one.
    double position;
    std::uint32_t index;
    std::size_t first_tile;
    std::size_t end_tile;
  };
  std::vector<Row> rows;
  for (std::size_t first = 0, end = 0; first < sorted.size(); first = end) {
    const Tile& tile = tiles[sorted[first].tile];
    while (end < sorted.size() && sorted[end].band == sorted[first].band) ++end;
    const std::int64_t outer = order.outer_axis == 0 ? tile.x : tile.y;
    const double step = pow2(tile.level) * order.outer_step;
    for (std::uint32_t row = 0; row < kTileCells; ++row) {
      rows.push_back({tile.layer, (static_cast<double>(outer * kTileCells + row) + 0.5) * step, row, first, end});
    }
  }
  std::ranges::stable_sort(rows, {}, [](const Row& row) { return std::pair(row.layer, row.position); });

  StrokeSequence sequence{.scan = order};
  sequence.runs.reserve(tiles.size() * kTileCells);
  for (const Row& row : rows) {
    for (std::size_t i = row.first_tile; i < row.end_tile; ++i)
      sequence.runs.push_back(sorted[i].tile * kTileCells + row.index);
  }
  return sequence;
}

StrokeSequence layered_sequence(const std::vector<Tile>& tiles) {
  const std::vector<Place> sorted = places_of(tiles, 1, 1);
  StrokeSequence sequence{.layered = true};
  sequence.runs.reserve(tiles.size() * kTileCells);
  for (std::size_t first = 0, end = 0; first < sorted.size(); first = end) {
    while (end < sorted.size() && tiles[sorted[end].tile].layer == tiles[sorted[first].tile].layer) ++end;
    for (std::uint32_t pass = 0; pass < kTileCells; ++pass) {
      for (std::size_t i = first; i < end; ++i) sequence.runs.push_back(sorted[i].tile * kTileCells + pass);
    }
  }
  return sequence;
}

}  // namespace pleinair
