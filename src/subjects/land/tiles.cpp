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

int map_level_of(const Tile& tile) {
  return std::max(tile.level - static_cast<int>(glsl::kMapLevelBias), kFinestLevel);
}

class LandWalk {
 public:
  explicit LandWalk(LandPlan& plan)
      : plan_(plan),
        view_(plan.view),
        mesh_(plan.mesh),
        ground_(*plan.now.ground),
        terrain_(ground_.terrain()),
        focal_(view_.pose.focal()) {}

  void select_ground(std::span<const Box> shaded) {
    double margin = kMeshMargin;
    for (const StrokeLayer& layer : plan_.strokes.layers) margin = std::max(margin, layer.reach + kMeshMargin);
    const Frustum drawn(view_, kMeshMargin);
    const Frustum read(view_, margin);
    const Frustum shadowed(view_, glsl::kShadowMargin + kMeshMargin);
    for (const Tile& root : roots(mesh_.top_level, 0)) {
      request(root, root.level);
      visit_ground(root, drawn, read);
      for (const Box& box : shaded) visit_shaded(root, box, shadowed);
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
    const double sparsest = sparsest_cell(lattice, box_of(terrain_.painted_min(), terrain_.painted_max(), whole));
    const int top = std::max(mesh_.top_level, static_cast<int>(std::ceil(std::log2(sparsest))) + glsl::kStrokeLife);
    for (const Tile& root : roots(top, index)) visit_strokes(root, lattice, whole);
  }

 private:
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
    const glm::ivec2 first(glm::floor(terrain_.painted_min() / side));
    std::vector<Tile> tiles;
    for_each_cell(glm::ivec2(glm::ceil(terrain_.painted_max() / side)) - first,
                  [&](int x, int y) { tiles.push_back({level, first.x + x, first.y + y, layer}); });
    return tiles;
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

  [[nodiscard]] Box box_of(glm::dvec2 low, glm::dvec2 high, const TileBounds& bounds) const {
    return {glm::dvec3(terrain_.world_from_samples(low), bounds.low) - view_.pose.position,
            glm::dvec3(terrain_.world_from_samples(high), bounds.high) - view_.pose.position};
  }

  /// Empty if the tile is off the land or, going by its parent's heights, out of sight.
  [[nodiscard]] std::optional<Box> locate(const Tile& tile, const TileBounds& bounds, const Frustum& frustum) const {
    const glm::dvec2 low = tile.corner();
    const glm::dvec2 high = low + tile.side();
    if (glm::any(glm::greaterThanEqual(low, terrain_.painted_max())) ||
        glm::any(glm::lessThanEqual(high, terrain_.painted_min())))
      return std::nullopt;
    const Box box = box_of(low, high, bounds);
    return frustum.touches(box) ? std::optional(box) : std::nullopt;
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
    const auto box = locate(tile, bounds_of(tile), read);
    if (!box) return;
    count_tile();
    request(tile, map_level_of(tile));
    if (mesh_.level_in(*box) >= tile.level) {
      const bool sunk = view_.mirror_height && box->high.z + view_.pose.position.z < *view_.mirror_height + kAwash;
      if (drawn.touches(*box) && !sunk) plan_.ground.push_back(tile);
      return;
    }
    // Near to far, so that the depth test spares the hidden fragments.
    const glm::dvec3 middle = (box->low + box->high) / 2.0;
    const int nearest = (middle.x < 0 ? 1 : 0) + (middle.y < 0 ? 2 : 0);
    for (int i = 0; i < 4; ++i) visit_ground(tile.child(i ^ nearest), drawn, read);
  }

  /// Requests the ground under the part of another subject's bounds that is in sight.
  void visit_shaded(const Tile& tile, const Box& shaded, const Frustum& frustum) {
    const glm::dvec2 low = glm::max(tile.corner(), terrain_.painted_min());
    const glm::dvec2 high = glm::min(tile.corner() + tile.side(), terrain_.painted_max());
    const Box ground = box_of(low, high, {});
    const Box column{{glm::max(glm::dvec2(ground.low), glm::dvec2(shaded.low)), shaded.low.z},
                     {glm::min(glm::dvec2(ground.high), glm::dvec2(shaded.high)), shaded.high.z}};
    if (glm::any(glm::greaterThan(column.low, column.high)) || !frustum.touches(column)) return;
    count_tile();
    request(tile, map_level_of(tile));
    for (int i = 0; i < 4 && mesh_.level_in(column) < tile.level; ++i) visit_shaded(tile.child(i), shaded, frustum);
  }

  /// The least samples between strokes anywhere in a box.
  [[nodiscard]] double densest_cell(const Lattice& lattice, const Box& box, double slope) const {
    const Pose& pose = view_.pose;
    const double distance = glm::length(box.nearest());
    const double depth = std::max(-box.reach(-pose.forward), distance * lattice.corner_cosine);
    const double downward =
        pose.orthographic() ? -pose.forward.z : std::clamp(-box.low.z / std::max(distance, 1e-9), 0.0, 1.0);
    return spacing_at(lattice, glsl::counted_distance(distance, depth, mesh_.distance_to(box)),
                      std::max(downward + kSlopeHeadroom * slope, kLeastBoundedFacing));
  }

  /// And the most.
  [[nodiscard]] double sparsest_cell(const Lattice& lattice, const Box& box) const {
    return spacing_at(lattice, std::max(glm::length(box.farthest()), mesh_.clearance), glsl::kLeastFacing);
  }

  void visit_strokes(const Tile& tile, const Lattice& lattice, TileBounds bounds) {
    auto box = locate(tile, bounds, lattice.frustum);
    if (!box) return;
    const double cell = pow2(tile.level);
    // Levels finer than the maps that are read here would be loaded for nothing.
    const bool mapped = tile.level >= kFinestLevel && tile.level <= mesh_.top_level &&
                        (tile.level + 2 > mesh_.top_level || cell * 2 > mesh_.cell_in(*box));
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

void select_land_tiles(LandPlan& plan, std::span<const Box> shaded) {
  LandWalk walk(plan);
  walk.select_ground(shaded);
  for (int layer = 0; layer < std::ssize(plan.strokes.layers); ++layer) walk.select_strokes(layer);
}

}  // namespace pleinair
