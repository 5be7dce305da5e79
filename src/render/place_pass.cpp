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

void PlacePass::place(const StrokePlan& plan, const StrokeSequence& sequence, const View& view, bool sky,
                      PlacedStrokes& placed) {
  // The count is known only to the GPU. Hidden strokes are culled, so the picture's area bounds it, with room for
  // wide lenses and for ridges close behind each other; an overflow is reported, never drawn.
  constexpr double kHeadroom = 10;
  double bound = 4096;
  for (const StrokeLayer& layer : plan.layers) {
    bound += kHeadroom *
             strokes_to_cover({layer}, 4 * (view.half_extent.x + layer.reach) * (view.half_extent.y + layer.reach));
  }
  const std::size_t runs = sequence.runs.size();
  const std::size_t capacity =
      std::min({runs * kTileCells, static_cast<std::size_t>(bound), gpu_.most_records(sizeof(glsl::Stroke))});

  placed.layered = sequence.layered;
  placed.weight = static_cast<float>(sequence.weight);
  placed.counts.clear(sizeof(glsl::Counts) + (runs + 2 * (runs / glsl::kCountFanIn + 1)) * sizeof(std::uint32_t));
  if (runs == 0) return;
  placed.strokes.reserve(capacity * sizeof(glsl::Stroke));
  sites_.reserve(capacity * sizeof(std::uint32_t));
  runs_.upload(sequence.runs);
  tiles_.bind_storage(glsl::kTileBuffer);
  runs_.bind_storage(glsl::kRunBuffer);
  sites_.bind_storage(glsl::kSiteBuffer);
  placed.counts.bind_storage(glsl::kCountBuffer);
  placed.strokes.bind_storage(glsl::kStrokeBuffer);
  gpu_.set_pass({.count = static_cast<int>(runs),
                 .capacity = static_cast<int>(capacity),
                 .layered = sequence.layered ? 1 : 0,
                 .outer_axis = sequence.scan.outer_axis,
                 .inner_step = sequence.scan.inner_step,
                 .weight = placed.weight});

  gpu_.use({"cull_strokes.comp"}, {sky ? "SKY" : ""});
  gpu_.dispatch(groups_for(runs));
  gpu_.use({"pack_strokes.comp"});
  gpu_.dispatch(groups_for(runs));
  gpu_.use({sky ? "place_sky.comp" : "place_land.comp"});
  gpu_.dispatch_counted(placed.counts);
}

std::span<const PlacedStrokes> PlacePass::place_land(const FramePlan& plan, const Terrain& terrain) {
  upload_tiles(plan.land.tiles, terrain.samples_from_world(glm::dvec2(plan.view.pose.position)),
               terrain.grid().spacing_m);
  const std::size_t count = plan.land.sequences.size();
  if (land_.size() < count) land_.resize(count);
  for (std::size_t i = 0; i < count; ++i) place(plan.land, plan.land.sequences[i], plan.view, false, land_[i]);
  return std::span(land_).first(count);
}

const PlacedStrokes& PlacePass::place_sky(const FramePlan& plan) {
  upload_tiles(plan.sky.tiles, glm::dvec2(0), glm::dvec2(1));
  place(plan.sky, plan.sky.sequences.front(), plan.view, true, sky_);
  return sky_;
}

}  // namespace pleinair
