#include "terrain/edits/edited_block.hpp"

#include "core/limits.hpp"
#include "core/math.hpp"

namespace pleinair {
namespace {

using glsl::kEditCellsAcross;
using glsl::kEditCellTexels;

static_assert(sizeof(glsl::Edit) == glsl::kEditTexels * sizeof(glm::vec4) && sizeof(glsl::EditSegment) == 32 &&
              kEditCellsAcross * kEditCellTexels == kHeightSide);

template <class Value>
void append(std::vector<glm::vec4>& records, const Value& value) {
  const auto parts = std::bit_cast<std::array<glm::vec4, sizeof(Value) / sizeof(glm::vec4)>>(value);
  records.insert(records.end(), parts.begin(), parts.end());
}

[[noreturn]] void refuse_crowding(double metres, std::size_t limit) {
  throw InputError(
      "terrain.edits: more than the limit of {} segments reach a square of {:.0f} m; simplify their lines, or make "
      "them narrower",
      limit, metres);
}

/// Sorts one edit's segments into a block's cells.
class CellSorter {
 public:
  struct Sorted {
    std::vector<glsl::EditSegment> segments;
    int winding = 0;
    double wound_level = 0;
  };

  CellSorter(const GroundEdit& edit, const glsl::Edit& rule, const Rect& rect, double texel_m)
      : rule_(rule), rect_(rect), side_((rect.high - rect.low) / double{kEditCellsAcross}) {
    const double tolerance_m = std::max(0.04 * texel_m, 0.005 * rule.half_width);  // taste
    if (!edit.outline) return;
    edit.outline->for_each_segment(rect.grown(rule.reach), tolerance_m, edit.drawn_m,
                                   [&](const Outline::Segment& segment) { add(segment); });
    if (static_cast<int>(rule.shape) != glsl::kArea) return;
    edit.outline->for_each_segment({rect.low, {std::numeric_limits<double>::max(), rect.high.y}}, tolerance_m,
                                   edit.drawn_m, [&](const Outline::Segment& segment) { wind(segment); });
  }

  Grid<Sorted> cells{glm::ivec2(kEditCellsAcross)};

 private:
  void add(const Outline::Segment& segment) {
    Rect bounds;
    bounds.add(segment.from);
    bounds.add(segment.to);
    bounds = bounds.grown(rule_.reach);
    if (!bounds.touches(rect_)) return;
    const auto cell_of = [&](glm::dvec2 spot) {
      return glm::ivec2(glm::clamp((spot - rect_.low) / side_, 0.0, kEditCellsAcross - 0.5));
    };
    const glm::ivec2 first = cell_of(bounds.low);
    const glm::dvec2 along(segment.to - segment.from);
    const auto shrunk = static_cast<float>(
        1 - glm::smoothstep(0.0, std::min(2.0 * rule_.half_width, segment.line_m) + 1e-6, segment.drawn_m));
    for_each_cell(cell_of(bounds.high) - first + 1, [&](int x, int y) {
      const glm::dvec2 corner = rect_.low + glm::dvec2(first + glm::ivec2(x, y)) * side_;
      const glm::dvec2 from = glm::dvec2(segment.from) - corner;
      const double share =
          std::clamp(glm::dot(side_ / 2.0 - from, along) / std::max(glm::dot(along, along), 1e-12), 0.0, 1.0);
      if (glm::distance(from + along * share, side_ / 2.0) > rule_.reach + glm::length(side_) / 2) return;
      if (++count_ > limits::kEditSegmentsInBlock)
        refuse_crowding(rect_.high.x - rect_.low.x, limits::kEditSegmentsInBlock);
      cells(first.x + x, first.y + y)
          .segments.push_back({from, glm::dvec2(segment.to) - corner, {segment.from.z, segment.to.z}, shrunk, 0});
    });
  }

  /// Counts the outlines that cross the line due east from each cell's reference spot.
  void wind(const Outline::Segment& segment) {
    const glm::dvec2 reference = rect_.low + glm::dvec2(glsl::reference_spot(side_ / double{kEditCellTexels}));
    for (int row = 0; row < kEditCellsAcross; ++row) {
      const double y = reference.y + row * side_.y;
      if ((segment.from.y > y) == (segment.to.y > y)) continue;
      const double x = std::lerp(segment.from.x, segment.to.x, (y - segment.from.y) / (segment.to.y - segment.from.y));
      for (int column = 0; column < kEditCellsAcross && reference.x + column * side_.x < x; ++column) {
        Sorted& cell = cells(column, row);
        const int entered = segment.to.y > y ? 1 : -1;
        cell.winding += entered;
        cell.wound_level += entered * segment.from.z;
      }
    }
  }

  const glsl::Edit& rule_;
  Rect rect_;
  glm::dvec2 side_;
  std::size_t count_ = 0;
};

}  // namespace

EditSpot::EditSpot(const Terrain& terrain, glm::dvec2 world, int level) {
  const glm::dvec2 texels =
      glm::clamp(terrain.samples_from_world(world), terrain.painted_min(), terrain.painted_max()) / pow2(level);
  const glm::dvec2 index = glm::floor(texels / double{kBlockTexels});
  const glm::dvec2 in_heights = texels - index * double{kBlockTexels} + double{kHeightApron};
  const glm::ivec2 own(in_heights / double{kEditCellTexels});
  const glm::dvec2 texel_m = terrain.grid().spacing_m * pow2(level);
  block = {level, static_cast<int>(index.x), static_cast<int>(index.y)};
  cell = own.y * kEditCellsAcross + own.x;
  within = (in_heights - glm::dvec2(own * kEditCellTexels)) * texel_m;
  reference = glsl::reference_spot(texel_m);
}

Rect EditedBlock::rect_of(const Terrain& terrain, BlockId id) {
  const glm::dvec2 corner = glm::dvec2(id.x, id.y) * double{kBlockTexels} - double{kHeightApron};
  return {terrain.world_from_samples(corner * pow2(id.level)),
          terrain.world_from_samples((corner + double{kHeightSide}) * pow2(id.level))};
}

float EditedBlock::texel_m(const Terrain& terrain, int level) {
  return static_cast<float>(std::max(terrain.grid().spacing_m.x, terrain.grid().spacing_m.y) * pow2(level));
}

EditedBlock::EditedBlock(std::span<const GroundEdit* const> edits, const Terrain& terrain, BlockId id) {
  const float texel = texel_m(terrain, id.level);
  std::array<std::vector<glm::vec4>, glsl::kEditCells> lists;
  for (const GroundEdit* edit : edits) {
    glsl::Edit rule = edit->filtered(texel);
    const CellSorter sorter(*edit, rule, rect_of(terrain, id), texel);
    for (std::size_t index = 0; index < cells_.size(); ++index) {
      const CellSorter::Sorted& own = sorter.cells.cells()[index];
      if (own.segments.empty() && own.winding <= 0 && edit->outline) continue;
      rule.segments = static_cast<float>(own.segments.size());
      rule.winding = static_cast<float>(own.winding);
      if (rule.is_level <= 0) rule.level = static_cast<float>(own.wound_level);
      append(lists.at(index), rule);
      glm::vec2 levels(own.winding > 0        ? rule.level / rule.winding
                       : own.segments.empty() ? 0
                                              : own.segments[0].levels.x);
      for (const glsl::EditSegment& segment : own.segments) {
        append(lists.at(index), segment);
        levels = {std::min({levels.x, segment.levels.x, segment.levels.y}),
                  std::max({levels.y, segment.levels.x, segment.levels.y})};
      }
      cells_.at(index).range.add(edit->range(rule, levels));
      ++cells_.at(index).edits;
    }
  }
  for (std::size_t index = 0; index < cells_.size(); ++index) {
    const std::vector<glm::vec4>& list = lists.at(index);
    if (list.empty()) continue;
    if (list.size() > 2 * limits::kEditSegmentsInCell)
      refuse_crowding(kEditCellTexels * texel, limits::kEditSegmentsInCell);
    Cell& own = cells_.at(index);
    own.first = records_.size();
    own.count = list.size();
    own.hash = hash_of(std::as_bytes(std::span(list)));
    records_.insert(records_.end(), list.begin(), list.end());
  }
}

TileBounds EditedBlock::widened(TileBounds bounds, glm::ivec2 tile) const {
  const glm::ivec2 corner = tile * kTileCells + kHeightApron;
  const glm::ivec2 first = (corner - kBoundsReach) / kEditCellTexels;
  const glm::ivec2 last = (corner + kTileCells + kBoundsReach) / kEditCellTexels;
  TileBounds all = bounds;
  for_each_cell(last - first + 1, [&](int x, int y) {
    const TileBounds own = cell((first.y + y) * kEditCellsAcross + first.x + x).range.widened(bounds);
    all = {std::min(all.low, own.low), std::max(all.high, own.high), std::max(all.slope, own.slope)};
  });
  return all;
}

}  // namespace pleinair
