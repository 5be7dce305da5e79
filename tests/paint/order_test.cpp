#include <random>
#include <set>

#include "core/noise.hpp"
#include "paint/lattice/stroke_order.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

using Cell = std::pair<int, int>;

/// When each cell of a set of tiles is painted.
std::map<Cell, int> paint_times(const std::vector<Tile>& tiles, const StrokeSequence& sequence) {
  std::map<Cell, int> times;
  for (const std::uint32_t run : sequence.runs) {
    const Tile& tile = tiles[run / kTileCells];
    for (int n = 0; n < kTileCells; ++n) {
      glm::ivec2 within(0);
      within[sequence.scans[0].outer_axis] = static_cast<int>(run % kTileCells);
      within[1 - sequence.scans[0].outer_axis] = sequence.scans[0].inner_step > 0 ? n : kTileCells - 1 - n;
      const glm::ivec2 cell = glm::ivec2(tile.x, tile.y) * kTileCells + within;
      times.emplace(Cell(cell.x, cell.y), static_cast<int>(times.size()));
    }
  }
  return times;
}

/// By brute force: every pair in which a ray from the second's top to a distant eye passes under the first's top.
std::set<std::pair<Cell, Cell>> occlusions(double heading, double pitch) {
  const auto height = [](Cell cell) { return 6 * random_unit(5, cell.first, cell.second); };
  std::set<std::pair<Cell, Cell>> pairs;
  for_each_cell({32, 32}, [&](int x, int y) {
    const Cell hidden(x - 16, y - 16);
    for (int step = 1; step < 300; ++step) {
      const glm::dvec3 at = glm::dvec3(hidden.first + 0.5, hidden.second + 0.5, height(hidden)) -
                            step * 0.05 * direction_from(heading, pitch);
      const Cell cell(static_cast<int>(std::floor(at.x)), static_cast<int>(std::floor(at.y)));
      if (cell != hidden && std::max(std::abs(at.x), std::abs(at.y)) < 16 && height(cell) > at.z)
        pairs.emplace(cell, hidden);
    }
  });
  return pairs;
}

Pose facing(double heading, double pitch, double roll = 0) {
  Pose pose;
  pose.orient(heading, pitch, roll);
  return pose;
}

}  // namespace

TEST_CASE("at any heading, ground is painted before all that hides it") {
  const std::vector<Tile> tiles = {{0, 0, 0}, {0, -1, -1}, {0, -1, 0}, {0, 0, -1}};
  for (int step = 0; step < 48; ++step) {
    const double heading = 7.5 * step + 3;
    const double pitch = -10 - step;
    const auto weights = zone_weights(facing(heading, pitch), 2);
    const auto zone = static_cast<int>(std::ranges::max_element(weights) - weights.begin());
    const auto pairs = occlusions(heading, pitch);
    const auto mistakes = [&](int used) {
      const auto times = paint_times(tiles, scan_sequence(tiles, scan_order_of_zone(used % 8)));
      return std::ranges::count_if(pairs,
                                   [&](const auto& pair) { return times.at(pair.first) < times.at(pair.second); });
    };
    INFO("heading " << heading);
    REQUIRE(pairs.size() > 200);
    CHECK(mistakes(zone) == 0);
    CHECK(mistakes(zone + 4) == std::ssize(pairs));
  }
}

TEST_CASE("two rows keep their order whatever other tiles are listed") {
  std::mt19937 random(6);
  std::vector<Tile> tiles;
  for (int level = 0; level < 3; ++level)
    for_each_cell({3, 3}, [&](int x, int y) { tiles.push_back({level, x - 1, y - 1}); });
  const auto order_of = [](const std::vector<Tile>& some, const StrokeSequence& sequence) {
    std::vector<std::tuple<int, std::int64_t, std::int64_t, std::uint32_t>> rows;
    rows.reserve(sequence.runs.size());
    for (const std::uint32_t run : sequence.runs)
      rows.emplace_back(some[run / kTileCells].level, some[run / kTileCells].x, some[run / kTileCells].y,
                        run % kTileCells);
    return rows;
  };
  for (int zone = 0; zone <= 8; ++zone) {
    const auto sequence = [&](const std::vector<Tile>& some) {
      return zone == 8 ? layered_sequence(some) : scan_sequence(some, scan_order_of_zone(zone));
    };
    std::vector<Tile> some = tiles;
    std::ranges::shuffle(some, random);
    some.resize(12);
    const auto few = order_of(some, sequence(some));
    auto all = order_of(tiles, sequence(tiles));
    std::erase_if(all, [&](const auto& row) { return std::ranges::count(few, row) == 0; });
    CHECK((few == all));
  }
}

TEST_CASE("zone weights add up to one and never jump, even straight down or upside down") {
  std::mt19937 random(7);
  for (int round = 0; round < 20000; ++round) {
    const double heading = static_cast<double>(random() % 720) / 2;
    const double pitch = static_cast<double>(random() % 181) - 90;
    const double roll = static_cast<double>(random() % 8) * 45;
    const auto here = zone_weights(facing(heading, pitch, roll), 2);
    const auto beside = zone_weights(facing(heading - 1e-4, pitch - 1e-4, roll + 1e-4), 2);
    double sum = 0;
    double change = 0;
    for (std::size_t zone = 0; zone < 8; ++zone) {
      sum += here.at(zone);
      change += std::abs(here.at(zone) - beside.at(zone));
    }
    if (std::abs(sum - 1) > 1e-9 || change > 0.01) FAIL(heading << " " << pitch << " " << roll);
  }
  CHECK(zone_weights(facing(100, -90), 2)[2] == 1);
  CHECK(zone_weights(facing(45, -20), 2)[0] == Approx(0.5));
}

}  // namespace pleinair::testing
