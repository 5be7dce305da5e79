#include "render/place_pass.hpp"

namespace pleinair {

void PlacePass::upload_tiles(const std::vector<Tile>& tiles, glm::dvec2 origin, glm::dvec2 scale) {
  std::vector<glsl::StrokeTile> records;
  records.reserve(tiles.size());
  for (const Tile& tile : tiles) {
    records.push_back({(tile.corner() - origin) * scale, pow2(tile.level) * scale,
                       glm::uvec2(tile.x * kTileCells, tile.y * kTileCells), tile.level, tile.layer,
                       static_cast<float>(tile.level) + std::log2(std::max(tile.densest, 1e-3F))});
  }
  tiles_.upload(records);
}

std::size_t PlacePass::capacity_for(const StrokePlan& plan, const View& view) const {
  // The count is known only to the GPU. Hidden strokes are culled, so the picture's area bounds it, with room for
  // wide lenses and for ridges close behind each other; an overflow is reported, never drawn.
  constexpr double kHeadroom = 10;
  double bound = 4096;
  for (const StrokeLayer& layer : plan.layers) {
    bound += kHeadroom *
             strokes_to_cover({layer}, 4 * (view.half_extent.x + layer.reach) * (view.half_extent.y + layer.reach));
  }
  return std::min({plan.tiles.size() * kTileCells * kTileCells, static_cast<std::size_t>(bound),
                   gpu_.most_dispatched(sizeof(glsl::Stroke))});
}

void PlacePass::place(const StrokePlan& plan, const View& view, bool sky, PlacedStrokes& placed) {
  const std::size_t capacity = capacity_for(plan, view);
  placed.strokes.reserve(capacity * sizeof(glsl::Stroke));
  sites_.reserve(capacity * sizeof(std::uint32_t));
  found_.clear(sizeof(glsl::Found) + plan.tiles.size() * sizeof(glsl::FoundTile));
  tiles_.bind_storage(glsl::kTileBuffer);
  found_.bind_storage(glsl::kFoundBuffer);
  sites_.bind_storage(glsl::kSiteBuffer);
  placed.strokes.bind_storage(glsl::kStrokeBuffer);
  gpu_.set_pass({.count = static_cast<int>(plan.tiles.size()), .capacity = static_cast<int>(capacity)});
  gpu_.use({"cull_strokes.comp"}, {sky ? "SKY" : ""});
  gpu_.dispatch(groups_for(plan.tiles.size() * kTileCells));
  gpu_.use({sky ? "place_sky.comp" : "place_land.comp"});
  gpu_.dispatch_counted(found_);

  placed.order_count = plan.sequences.size();
  if (placed.order_pool.size() < placed.order_count) placed.order_pool.resize(placed.order_count);
  for (std::size_t i = 0; i < placed.order_count; ++i) list(plan.sequences[i], capacity, placed.order_pool[i]);
}

void PlacePass::list(const StrokeSequence& sequence, std::size_t capacity, StrokeOrder& order) {
  const std::size_t runs = sequence.runs.size();
  order.layered = sequence.layered;
  order.weight = static_cast<float>(sequence.weight);
  order.indices.reserve(capacity * sizeof(std::uint32_t));
  order.counts.clear(sizeof(glsl::Counts) + (runs + 2 * (runs / glsl::kCountFanIn + 1)) * sizeof(std::uint32_t));
  runs_.upload(sequence.runs);
  runs_.bind_storage(glsl::kRunBuffer);
  order.indices.bind_storage(glsl::kOrderBuffer);
  order.counts.bind_storage(glsl::kCountBuffer);
  gpu_.set_pass({.count = static_cast<int>(runs),
                 .layered = sequence.layered ? 1 : 0,
                 .outer_axis = sequence.scan.outer_axis,
                 .inner_step = sequence.scan.inner_step});
  for (const char* shader : {"count_strokes.comp", "pack_strokes.comp"}) {
    gpu_.use({shader});
    gpu_.dispatch(groups_for(runs));
  }
}

const PlacedStrokes& PlacePass::place_land(const FramePlan& plan, const Terrain& terrain) {
  upload_tiles(plan.land.tiles, terrain.samples_from_world(glm::dvec2(plan.view.pose.position)),
               terrain.grid().spacing_m);
  place(plan.land, plan.view, false, land_);
  return land_;
}

const PlacedStrokes& PlacePass::place_sky(const FramePlan& plan) {
  upload_tiles(plan.sky.tiles, glm::dvec2(0), glm::dvec2(1));
  place(plan.sky, plan.view, true, sky_);
  return sky_;
}

}  // namespace pleinair
