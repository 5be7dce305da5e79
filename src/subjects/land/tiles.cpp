// Quadtree walks that list every tile which may add to the picture. The GPU decides vertex by vertex and stroke
// by stroke, so a tile listed in vain changes nothing, while one left out would pop: every bound here errs wide.
#include <span>
#include <unordered_map>

#include "core/limits.hpp"
#include "subjects/land/plan.hpp"

namespace pleinair {
namespace {

constexpr std::int64_t kTilesPerBlock = kBlockTexels / kTileCells;
/// Room for the ink lines of ground just outside the picture, in frame heights.
constexpr double kMeshMargin = 0.02;
/// Steepness on finer levels than a tile's own is unknown, and matters only below this facing.
constexpr double kLeastBoundedFacing = 0.25;
/// In metres: less than a mirror cuts off above itself.
constexpr double kAwash = 0.01;
constexpr double kSlopeHeadroom = 1.2;
/// In a tile's own cells, which may be half as wide as the mesh wants them.
constexpr double kDrawnPastSeam = 6;
const double kReadPastSeam = 2 * glsl::kSeamCells + 2;

class LandWalk {
 public:
  explicit LandWalk(LandPlan& plan)
      : plan_(plan),
        view_(plan.view),
        mesh_(plan.mesh),
        ground_(*plan.now.ground),
        terrain_(ground_.terrain()),
        focal_(view_.pose.focal()) {}

  void select_ground(std::span<const Reach> shaded) {
    double margin = kMeshMargin;
    for (const StrokeLayer& layer : plan_.strokes.layers) margin = std::max(margin, layer.reach + kMeshMargin);
    const Frustum drawn(view_, kMeshMargin);
    const Frustum read(view_, margin);
    const Frustum shadowed(view_, glsl::kShadowMargin + kMeshMargin);
    for (const Tile& root : roots(mesh_.top_level, 0)) {
      request(root, root.level);
      visit_ground(root, drawn, read);
      for (const Reach& reach : shaded)
        visit_shaded(root, {reach, view_.sight(reach.bounds).box}, reach.bounds, shadowed);
    }
    for (const auto& [id, parts] : wanted_) plan_.parts[id] |= parts;
    // Finer levels come first, so the loop goes on to the parents that it adds.
    for (const auto& [id, parts] : plan_.parts) {
      plan_.blocks[id] = terrain_.block(id);
      if (id.level < mesh_.top_level) plan_.parts[id.parent()] |= parts_of_parent(id, parts);
    }
    for (const Tile& tile : plan_.ground)
      plan_.reference_point += (tile.corner() + tile.side() / 2) / static_cast<double>(plan_.ground.size());
  }

  void select_strokes(int index) {
    const StrokeLayer& layer = plan_.strokes.layers[static_cast<std::size_t>(index)];
    const Lattice lattice{Frustum(view_, layer.reach), layer.spacing * std::exp2(-static_cast<double>(layer.lead)),
                          view_.corner_cosine(layer.reach)};
    const TileBounds whole{static_cast<float>(ground_.lowest()), static_cast<float>(ground_.highest()), 1e3F};
    // From far away the strokes are sparser than the pyramid's top, and long-lived ones sparser still.
    const double sparsest = sparsest_cell(lattice, sight(terrain_.painted_min(), terrain_.painted_max(), whole));
    const int top = std::max(mesh_.top_level, static_cast<int>(std::ceil(std::log2(sparsest))) + glsl::kStrokeLife);
    for (const Tile& root : roots(top, index)) visit_strokes(root, lattice, whole);
  }

 private:
  /// Another subject's Reach, with its bounds measured from the camera too.
  struct Shaded : Reach {
    Box from_eye;
  };

  struct Loaded {
    std::shared_ptr<const Block> base;
    std::shared_ptr<const EditedBlock> edits;
  };

  struct Lattice {
    Frustum frustum;
    /// Between strokes on the picture, as early as they come in.
    double spacing;
    double corner_cosine;
  };

  /// The samples between strokes.
  [[nodiscard]] double spacing_at(const Lattice& lattice, double distance, double facing) const {
    const double span = glsl::span_of_lens(focal_, view_.pose.view_height, distance);
    return glsl::land_spacing(lattice.spacing, span, terrain_.cell_m(), facing);
  }

  [[nodiscard]] std::vector<Tile> roots(int level, int layer) const {
    const double side = Tile{level}.side();
    std::vector<Tile> tiles;
    for (int chart = 0; chart < (view_.station ? kCharts : 1); ++chart) {
      const Rect rect = chart_rect(chart);
      const glm::ivec2 first(glm::floor(rect.low / side));
      for_each_cell(glm::ivec2(glm::ceil(rect.high / side)) - first,
                    [&](int x, int y) { tiles.push_back({level, first.x + x, first.y + y, layer, 0, chart}); });
    }
    return tiles;
  }

  /// In samples.
  [[nodiscard]] Rect chart_rect(int chart) const {
    if (!view_.station) return {terrain_.painted_min(), terrain_.painted_max()};
    const Globe& globe = view_.station->globe;
    const double reach = globe.seam() + kReadPastSeam * cell_on_map(mesh_.coarsest);
    return {terrain_.samples_from_world(globe.middle_of(chart) - reach),
            terrain_.samples_from_world(globe.middle_of(chart) + reach)};
  }

  [[nodiscard]] double cell_on_map(int level) const {
    return pow2(std::min(level, mesh_.coarsest)) * std::max(terrain_.grid().spacing_m.x, terrain_.grid().spacing_m.y);
  }

  /// Whether it has a part of the land, which on a globe goes on for so many of its cells past the seam.
  [[nodiscard]] bool is_on_land(const Tile& tile, double cells_past_seam) const {
    const glm::dvec2 low = tile.corner();
    const glm::dvec2 high = low + tile.side();
    if (!view_.station) {
      return glm::all(glm::lessThan(low, terrain_.painted_max())) &&
             glm::all(glm::greaterThan(high, terrain_.painted_min()));
    }
    const Globe& globe = view_.station->globe;
    const glm::dvec2 middle = globe.middle_of(tile.chart);
    const glm::dvec2 nearest = glm::clamp(middle, terrain_.world_from_samples(low), terrain_.world_from_samples(high));
    return glm::distance(nearest, middle) < globe.seam() + cells_past_seam * cell_on_map(tile.level);
  }

  const Loaded& block(BlockId id) {
    const auto key = static_cast<std::uint64_t>(id.level - kFinestLevel) << 56U |
                     (static_cast<std::uint64_t>(id.x) & 0xFFFFFFFU) << 28U |
                     (static_cast<std::uint64_t>(id.y) & 0xFFFFFFFU);
    auto& known = loaded_[key];
    if (!known.base) known = {ground_.base_block(id), ground_.edits_in(id)};
    return known;
  }

  TileBounds bounds_of(const Tile& tile) {
    const glm::i64vec2 index(floor_div(tile.x, kTilesPerBlock), floor_div(tile.y, kTilesPerBlock));
    const glm::ivec2 within(glm::i64vec2(tile.x, tile.y) - index * kTilesPerBlock);
    const Loaded& own = block({tile.level, static_cast<int>(index.x), static_cast<int>(index.y)});
    const TileBounds bounds = own.base->bounds(within.x, within.y);
    return own.edits ? own.edits->widened(bounds, within) : bounds;
  }

  [[nodiscard]] SightedBox sight(glm::dvec2 low, glm::dvec2 high, const TileBounds& bounds) const {
    return view_.sight(
        {{terrain_.world_from_samples(low), bounds.low}, {terrain_.world_from_samples(high), bounds.high}});
  }

  /// Empty if, going by these heights, the tile is out of sight.
  [[nodiscard]] std::optional<SightedBox> locate(const Tile& tile, const TileBounds& bounds,
                                                 const Frustum& frustum) const {
    const SightedBox sighted = sight(tile.corner(), tile.corner() + tile.side(), bounds);
    const bool shows = frustum.touches(sighted.box) && !view_.is_past_horizon(sighted.box, bounds.high);
    return shows ? std::optional(sighted) : std::nullopt;
  }

  [[nodiscard]] int map_level_of(const Tile& tile, const SightedBox& sighted) const {
    // Guard: a little nearer, for the shaders' rounding and for what they read beside a tile.
    const double coarser = glsl::far_coarsening(0.9 * sighted.aside, mesh_.far_m);
    return std::max(tile.level - static_cast<int>(std::ceil(glsl::kMapLevelBias - coarser)), kFinestLevel);
  }

  void request(const Tile& tile, int level) {
    // With one texel more for the filter.
    constexpr double kReach = glsl::kLookupReach + 1;
    const glm::dvec2 low = glm::floor(tile.corner() / pow2(level) - kReach);
    const glm::dvec2 high = glm::ceil((tile.corner() + tile.side()) / pow2(level) + kReach);
    const glm::ivec2 first(glm::floor(low / double{kBlockTexels}));
    const glm::ivec2 last(glm::floor((high - 1.0) / double{kBlockTexels}));
    for_each_cell(last - first + 1, [&](int x, int y) {
      const BlockId id{level, first.x + x, first.y + y};
      const glm::dvec2 origin = glm::dvec2(id.x, id.y) * double{kBlockTexels} - double{kMapApron};
      const BlockParts parts = parts_holding({low - origin, high - origin});
      // Neighbouring tiles mostly want the same few.
      const auto recent = std::span(wanted_).last(std::min<std::size_t>(wanted_.size(), 8));
      if (const auto known = std::ranges::find(recent, id, &std::pair<BlockId, BlockParts>::first);
          known != recent.end())
        known->second |= parts;
      else
        wanted_.emplace_back(id, parts);
    });
  }

  void count_tile() {
    if (++tiles_ > limits::kTilesPerFrame) {
      throw InputError(
          "frame {}: the view takes in more than the limit of {} tiles; use a wider lens, a steeper pitch or larger "
          "strokes",
          plan_.time, limits::kTilesPerFrame);
    }
  }

  void visit_ground(const Tile& tile, const Frustum& drawn, const Frustum& read) {
    if (!is_on_land(tile, kReadPastSeam)) return;
    const TileBounds bounds = bounds_of(tile);
    const auto sighted = locate(tile, bounds, read);
    if (!sighted) return;
    count_tile();
    request(tile, map_level_of(tile, *sighted));
    if (mesh_.level_in(*sighted) >= tile.level) {
      const bool sunk = view_.mirror_height && bounds.high < *view_.mirror_height + kAwash;
      if (drawn.touches(sighted->box) && !sunk && is_on_land(tile, kDrawnPastSeam)) {
        plan_.ground.push_back(tile);
        plan_.nearest = std::min(plan_.nearest, glm::length(sighted->box.nearest()));
      }
      return;
    }
    // Near to far, so that the depth test spares the hidden fragments.
    const glm::dvec2 middle =
        tile.corner() + tile.side() / 2 - plan_.strokes.origins.at(static_cast<std::size_t>(tile.chart));
    const int nearest = (middle.x < 0 ? 1 : 0) + (middle.y < 0 ? 2 : 0);
    for (int i = 0; i < 4; ++i) visit_ground(tile.child(i ^ nearest), drawn, read);
  }

  /// The part of another subject's bounds that stands over a tile.
  [[nodiscard]] std::optional<SightedBox> column_over(const Tile& tile, const Shaded& shaded, const Box& within) const {
    const Rect rect = chart_rect(tile.chart);
    const Box column{{terrain_.world_from_samples(glm::max(tile.corner(), rect.low)), within.low.z},
                     {terrain_.world_from_samples(glm::min(tile.corner() + tile.side(), rect.high)), within.high.z}};
    SightedBox sighted = view_.sight(column);
    Box& box = sighted.box;
    box = {glm::max(box.low, shaded.from_eye.low), glm::min(box.high, shaded.from_eye.high)};
    if (glm::any(glm::greaterThan(box.low, box.high)) || glm::length(box.nearest()) > shaded.metres ||
        view_.is_past_horizon(box, column.high.z))
      return std::nullopt;
    if (!view_.station) sighted.aside = glm::length(glm::dvec2(box.nearest()));
    return sighted;
  }

  /// Requests the ground under the part of another subject's bounds that is in sight.
  void visit_shaded(const Tile& tile, const Shaded& shaded, Box within, const Frustum& frustum) {
    const auto column = is_on_land(tile, 1) ? column_over(tile, shaded, within) : std::nullopt;
    if (!column || !frustum.touches(column->box)) return;
    // A planet's whole range of heights would bring the ground behind the camera into sight.
    if (view_.station && shaded.from_ground < glsl::kEmptyDepth) {
      const TileBounds bounds = bounds_of(tile);
      within.low.z = std::max(shaded.bounds.low.z, bounds.low - shaded.from_ground);
      within.high.z = std::min(shaded.bounds.high.z, bounds.high + shaded.from_ground);
    }
    count_tile();
    request(tile, map_level_of(tile, *column));
    for (int i = 0; i < 4 && mesh_.level_in(*column) < tile.level; ++i)
      visit_shaded(tile.child(i), shaded, within, frustum);
  }

  /// The least samples between strokes anywhere in a box.
  [[nodiscard]] double densest_cell(const Lattice& lattice, const SightedBox& sighted, double slope) const {
    const Pose& pose = view_.pose;
    const double distance = glm::length(sighted.box.nearest());
    const double depth = std::max(-sighted.box.reach(-pose.forward), distance * lattice.corner_cosine);
    const double level_view = view_.station ? 1 : -pose.forward.z;
    const double downward =
        pose.orthographic() ? level_view : std::clamp(sighted.below / std::max(distance, 1e-9), 0.0, 1.0);
    return spacing_at(lattice, glsl::counted_distance(distance, depth, mesh_.distance_to(sighted)),
                      std::max(downward + kSlopeHeadroom * slope / sighted.scales.x, kLeastBoundedFacing)) /
           sighted.scales.y;
  }

  /// And the most.
  [[nodiscard]] double sparsest_cell(const Lattice& lattice, const SightedBox& sighted) const {
    return spacing_at(lattice, std::max(glm::length(sighted.box.farthest()), mesh_.clearance), glsl::kLeastFacing) /
           sighted.scales.x;
  }

  void visit_strokes(const Tile& tile, const Lattice& lattice, TileBounds bounds) {
    auto box = is_on_land(tile, 0) ? locate(tile, bounds, lattice.frustum) : std::nullopt;
    if (!box) return;
    const double cell = pow2(tile.level);
    // Levels finer than the maps that are read here would be loaded for nothing.
    const bool mapped = tile.level >= kFinestLevel && tile.level <= mesh_.top_level &&
                        (tile.level + 2 > mesh_.coarsest || cell * 2 > mesh_.cell_in(*box));
    if (mapped) {
      bounds = bounds_of(tile);
      box = locate(tile, bounds, lattice.frustum);
      if (!box) return;
    }
    const double densest = densest_cell(lattice, *box, bounds.slope);
    if (densest >= 2 * cell) return;
    count_tile();
    if (sparsest_cell(lattice, *box) * (1 << glsl::kStrokeLife) > cell)
      plan_.strokes.tiles.emplace_back(tile).densest = static_cast<float>(densest / cell);
    for (int i = 0; i < 4 && densest < cell; ++i) visit_strokes(tile.child(i), lattice, bounds);
  }

  LandPlan& plan_;
  const View& view_;
  const MeshDetail& mesh_;
  const Ground& ground_;
  const Terrain& terrain_;
  double focal_;
  std::unordered_map<std::uint64_t, Loaded> loaded_;
  std::vector<std::pair<BlockId, BlockParts>> wanted_;
  std::size_t tiles_ = 0;
};

}  // namespace

void select_land_tiles(LandPlan& plan, std::span<const Reach> shaded) {
  LandWalk walk(plan);
  walk.select_ground(shaded);
  for (int layer = 0; layer < std::ssize(plan.strokes.layers); ++layer) walk.select_strokes(layer);
}

}  // namespace pleinair
