// Bhattacharjee and Narayanan, "Real-time Painterly Rendering of Terrains" (ICVGIP 2008): on a grid, one of eight
// walks is a far-to-near order. Only tiles and rows are arranged here; strokes are never sorted.
#include "paint/lattice/stroke_order.hpp"

#include <span>
#include <tuple>
#include <unordered_map>

#include "core/grid.hpp"

namespace pleinair {
namespace {

/// Tiles that lie side by side, on one level of one layer and chart.
struct Band {
  int layer;
  int chart;
  int level;
  std::int64_t position;
  std::vector<std::uint32_t> tiles = {};
};

/// By layer, chart, level and position, each with its tiles in the order of the walk.
std::vector<Band> bands_of(const std::vector<Tile>& tiles, const std::array<ScanOrder, kCharts>& orders) {
  // Far more than the finest lattice of the largest terrain has.
  constexpr std::int64_t kLevels = 256;
  constexpr std::int64_t kPositions = std::int64_t{1} << 50U;
  constexpr std::size_t kUsualTiles = 32;
  std::vector<Band> bands;
  std::unordered_map<std::int64_t, std::size_t> band_of_key;
  for (std::uint32_t index = 0; index < tiles.size(); ++index) {
    const Tile& tile = tiles[index];
    const ScanOrder order = orders.at(static_cast<std::size_t>(tile.chart));
    const std::int64_t position = order.outer_axis == 0 ? tile.x : tile.y;
    const auto [known, fresh] = band_of_key.try_emplace(
        ((tile.layer * kCharts + tile.chart) * kLevels + tile.level) * kPositions + position, bands.size());
    if (fresh) bands.emplace_back(Band{tile.layer, tile.chart, tile.level, position}).tiles.reserve(kUsualTiles);
    bands[known->second].tiles.push_back(index);
  }
  for (Band& band : bands) {
    const ScanOrder order = orders.at(static_cast<std::size_t>(band.chart));
    // A quadtree walk has left them in this order already, which makes the sort quick.
    std::ranges::sort(band.tiles, {},
                      [&](std::uint32_t index) { return order.outer_axis == 0 ? tiles[index].y : tiles[index].x; });
    if (order.inner_step < 0) std::ranges::reverse(band.tiles);
  }
  std::ranges::sort(bands, {},
                    [](const Band& band) { return std::tuple(band.layer, band.chart, band.level, band.position); });
  return bands;
}

/// Splits sorted bands wherever a member changes.
std::vector<std::span<const Band>> grouped_by(std::span<const Band> bands, int Band::* member) {
  std::vector<std::span<const Band>> groups;
  while (!bands.empty()) {
    groups.emplace_back(bands.begin(), std::ranges::upper_bound(bands, bands.front().*member, {}, member));
    bands = bands.subspan(groups.back().size());
  }
  return groups;
}

struct Row {
  /// Of its middle. Rows of different levels never share one.
  double position;
  /// Its band among those given, times kTileCells, plus its place in that.
  std::uint32_t number;
};

/// By position. Each level's rows come in order, so the levels need only be merged, two and two.
std::vector<Row> rows_of(std::span<const Band> bands) {
  std::vector<Row> rows;
  rows.reserve(bands.size() * kTileCells);
  std::vector<std::ptrdiff_t> starts;
  for (const auto level : grouped_by(bands, &Band::level)) {
    starts.push_back(std::ssize(rows));
    const double cell = pow2(level.front().level);
    for (const Band& band : level) {
      for (int row = 0; row < kTileCells; ++row) {
        rows.push_back({(static_cast<double>(band.position * kTileCells + row) + 0.5) * cell,
                        static_cast<std::uint32_t>(rows.size())});
      }
    }
  }
  const auto start = [&](std::size_t level) {
    return level < starts.size() ? rows.begin() + starts[level] : rows.end();
  };
  for (std::size_t merged = 1; merged < starts.size(); merged *= 2) {
    for (std::size_t first = 0; first + merged < starts.size(); first += 2 * merged)
      std::ranges::inplace_merge(start(first), start(first + merged), start(first + 2 * merged), {}, &Row::position);
  }
  return rows;
}

/// Returns the place after them.
std::uint32_t* write_runs(std::uint32_t* runs, const Band& band, std::uint32_t row) {
  for (const std::uint32_t tile : band.tiles) *runs++ = tile * kTileCells + row;
  return runs;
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

StrokeSequence scan_sequence(const std::vector<Tile>& tiles, ScanOrder order, ScanOrder on_second_chart) {
  StrokeSequence sequence{.scans = {order, on_second_chart}};
  sequence.runs.resize(tiles.size() * kTileCells);
  std::uint32_t* next = sequence.runs.data();
  const std::vector<Band> bands = bands_of(tiles, sequence.scans);
  for (const auto layer : grouped_by(bands, &Band::layer)) {
    for (const auto chart : grouped_by(layer, &Band::chart)) {
      std::vector<Row> rows = rows_of(chart);
      if (sequence.scans.at(static_cast<std::size_t>(chart.front().chart)).outer_step < 0) std::ranges::reverse(rows);
      for (const Row& row : rows) next = write_runs(next, chart[row.number / kTileCells], row.number % kTileCells);
    }
  }
  return sequence;
}

StrokeSequence layered_sequence(const std::vector<Tile>& tiles) {
  StrokeSequence sequence{.layered = true};
  sequence.runs.resize(tiles.size() * kTileCells);
  std::uint32_t* next = sequence.runs.data();
  constexpr ScanOrder kByRows{.outer_axis = 1, .inner_step = 1};
  const std::vector<Band> bands = bands_of(tiles, {kByRows, kByRows});
  for (const auto layer : grouped_by(bands, &Band::layer)) {
    for (std::uint32_t pass = 0; pass < kTileCells; ++pass) {
      for (const Band& band : layer) next = write_runs(next, band, pass);
    }
  }
  return sequence;
}

std::vector<StrokeSequence> sequences_for(const std::vector<Tile>& tiles, const Look& look, const View& view) {
  std::vector<StrokeSequence> sequences;
  if (look.order == PaintOrder::Layered) {
    sequences.push_back(layered_sequence(tiles));
    return sequences;
  }
  // Each chart has its own heading. Their zones are paired off, so that each gets its share of the picture.
  std::array<std::array<double, 8>, kCharts> left{{{1}, {1}}};
  for (int chart = 0; chart < kCharts; ++chart) {
    if (view.station ? std::ranges::count(tiles, chart, &Tile::chart) > 0 : chart == 0)
      left.at(static_cast<std::size_t>(chart)) = zone_weights(view.pose_on_chart(chart), look.zone_blend);
  }
  for_each_cell({8, 8}, [&](int second, int first) {
    double& own = left[0].at(static_cast<std::size_t>(first));
    double& other = left[1].at(static_cast<std::size_t>(second));
    const double weight = view.station || second > 0 ? std::min(own, other) : own;
    if (weight <= 0) return;
    sequences.emplace_back(scan_sequence(tiles, scan_order_of_zone(first), scan_order_of_zone(second))).weight = weight;
    own -= weight;
    other -= weight;
  });
  return sequences;
}

}  // namespace pleinair
