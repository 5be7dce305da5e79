#include "paint/lattice/lattice_pass.hpp"

namespace pleinair {

static_assert(sizeof(glsl::StrokeTile) == 48);

void LatticePass::upload_tiles(const LatticePlan& plan) {
  constexpr float kLeastDensest = 1e-3F;  // for tiles that promise nothing
  std::vector<glsl::StrokeTile> records;
  records.reserve(plan.tiles.size());
  for (const Tile& tile : plan.tiles) {
    records.push_back(
        {.corner = (tile.corner() - plan.origins.at(static_cast<std::size_t>(tile.chart))) * plan.scale,
         .cell = pow2(tile.level) * plan.scale,
         .first_cell = glm::uvec2(tile.x * kTileCells, tile.y * kTileCells),
         .level = tile.level,
         .layer = tile.layer,
         .salt = plan.salt + tile.layer,
         .densest_level = static_cast<float>(tile.level) + std::log2(std::max(tile.densest, kLeastDensest)),
         .chart = tile.chart});
  }
  tiles_.upload(records);
}

std::size_t LatticePass::capacity_for(const LatticePlan& plan, const View& view) const {
  // The count is known only to the GPU. Hidden strokes are culled, so the picture's area bounds it, with room for
  // wide lenses and for ridges close behind each other; an overflow is reported, never drawn.
  constexpr double kHeadroom = 10;
  double bound = 4096;
  for (const StrokeLayer& layer : plan.layers)
    bound += kHeadroom *
             strokes_to_cover({&layer, 1}, 4 * (view.half_extent.x + layer.reach) * (view.half_extent.y + layer.reach));
  return std::min({plan.tiles.size() * kTileCells * kTileCells, static_cast<std::size_t>(bound),
                   gpu_.most_dispatched(sizeof(glsl::Stroke))});
}

void LatticePass::list(const StrokeSequence& sequence, StrokeOrder& order) {
  const glsl::ListingBlock listing{.run_count = static_cast<glm::uint>(sequence.runs.size()),
                                   .layered = sequence.layered ? 1 : 0,
                                   .outer_axis = {sequence.scans[0].outer_axis, sequence.scans[1].outer_axis},
                                   .inner_step = {sequence.scans[0].inner_step, sequence.scans[1].inner_step}};
  order.weight = static_cast<float>(sequence.weight);
  order.counts.clear(sizeof(glsl::Counts) + glsl::end_of_tiers(listing.run_count) * sizeof(std::uint32_t));
  runs_.upload(sequence.runs);
  const Inputs inputs = {{"TileStorage", &tiles_},        {"FoundStorage", &found_},
                         {"RunStorage", &runs_},          {"OrderStorage", &order.indices},
                         {"CountStorage", &order.counts}, uniforms("ListingUniforms", listing)};
  for (const char* shader : {"paint/lattice/count.comp", "paint/lattice/pack.comp"}) {
    gpu_.use({shader}, inputs);
    gpu_.dispatch(groups_for(sequence.runs.size()));
  }
}

const StrokeList& LatticePass::place(const LatticePlan& plan, const View& view, const LatticeShaders& shaders,
                                     StrokeList::Manner manner) {
  precondition(plan.layers.size() <= glsl::kMaxLayers, "a key table that allows no more layers than the shaders do");
  const std::size_t capacity = capacity_for(plan, view);
  glsl::LatticeBlock lattice{
      .layers = {}, .tile_count = static_cast<int>(plan.tiles.size()), .capacity = static_cast<int>(capacity)};
  std::ranges::copy(plan.layers, std::begin(lattice.layers));
  upload_tiles(plan);
  sites_.reserve(capacity * sizeof(std::uint32_t));
  found_.clear(sizeof(glsl::Found) + plan.tiles.size() * sizeof(glsl::FoundTile));
  const Inputs inputs = Inputs{{"TileStorage", &tiles_},
                               {"FoundStorage", &found_},
                               {"SiteStorage", &sites_},
                               uniforms("LatticeUniforms", lattice)} +
                        strokes_.begin(capacity, plan.sequences.size(), manner) + shaders.inputs;

  gpu_.use({shaders.cull}, inputs);
  gpu_.dispatch(groups_for(plan.tiles.size() * kTileCells));
  gpu_.use({shaders.place}, inputs, shaders.defines);
  gpu_.dispatch_counted(found_);
  for (std::size_t i = 0; i < plan.sequences.size(); ++i) list(plan.sequences[i], strokes_.orders()[i]);
  return strokes_;
}

}  // namespace pleinair
