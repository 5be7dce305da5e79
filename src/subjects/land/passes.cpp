#include "subjects/land/passes.hpp"

#include "core/text.hpp"
#include "paint/readback.hpp"
#include "subjects/stage.hpp"

namespace pleinair {
namespace {

using MissingBlocks = std::array<std::uint32_t, glsl::kLookers>;

void reject_missing_blocks(const MissingBlocks& missing, FrameStats& /*stats*/) {
  constexpr std::array<std::string_view, glsl::kLookers> kNames = {"the ground", "culling", "placing", "tracing ink",
                                                                   "the pen",    "shadows", "plants"};
  std::vector<std::string> counts;
  for (std::size_t i = 0; i < kNames.size(); ++i) {
    if (missing.at(i) > 0) counts.push_back(fmt::format("{} for {}", missing.at(i), kNames.at(i)));
  }
  if (!counts.empty())
    throw DeviceError("the GPU looked for points of ground that were not planned ({}); please report this scene",
                      join(counts, ", "));
}

glsl::GroundBlock ground_uniforms(const LandPlan& plan, const Terrain& terrain) {
  const glm::dvec3 eye = plan.view.pose.position;
  const Box land = painted_box(*plan.now.ground).measured_from(eye);
  // The finest level's lattice point nearest to a chart's origin, wrapped, and the metres from it to the origin.
  const auto lattice_of = [&](int chart) {
    const double step = pow2(kFinestLevel);
    const glm::dvec2 samples = terrain.samples_from_world(plan.view.origin_of(chart));
    const glm::dvec2 point = glm::round(glm::clamp(samples, terrain.painted_min(), terrain.painted_max()) / step);
    return std::pair(glm::ivec2(glm::i64vec2(point)), (samples - point * step) * terrain.grid().spacing_m);
  };
  return {.painted_low = land.low,
          .painted_high = land.high,
          .mesh_base = static_cast<float>(plan.mesh.base),
          .mesh_rate = static_cast<float>(plan.mesh.rate),
          .clearance = static_cast<float>(plan.mesh.clearance),
          .cell_m = static_cast<float>(terrain.cell_m()),
          .spacing_m = terrain.grid().spacing_m,
          .eye_remainder = lattice_of(0).second,
          .eye_lattice = lattice_of(0).first,
          .top_level = plan.mesh.top_level,
          .lay_in = plan.lay_in.amount,
          .floor_color = plan.lay_in.floor_color,
          .floor_share = plan.lay_in.floor_share,
          .snow_color = plan.palette.rules[glsl::kSnow].color,
          .snow_height = plan.palette.snow_height,
          .snow_fade = plan.palette.snow_fade,
          .mesh_top = static_cast<float>(plan.mesh.coarsest),
          .abroad_remainder = lattice_of(1).second,
          .abroad_lattice = lattice_of(1).first,
          .far_m = static_cast<float>(plan.mesh.far_m)};
}

/// Whether it surely has no image and no plain water.
bool is_bare(const LandPlan& plan) {
  const Terrain& terrain = plan.now.ground->terrain();
  const bool wet = terrain.has_water() || terrain.shape().water_level || terrain.shape().voids == VoidMode::Sea ||
                   plan.now.ground->holds_water();
  return !terrain.has_images() && (plan.mirroring || !wet);
}

/// Software drivers run both sides of a branch, so touches that are not in use are left out.
std::vector<std::string> surface_defines(const LandPlan& plan) {
  const glsl::MassesBlock& masses = plan.painting.masses;
  return {plan.mirroring ? "WATER" : "",
          plan.massed ? "MASSED" : "",
          masses.fields > 0 ? "FIELDS" : "",
          masses.sand > 0 ? "SAND" : "",
          masses.trail_count > 0 ? "TRAILS" : "",
          plan.massed && plan.now.ground->is_coated() ? "COATED" : "",
          plan.massed && is_bare(plan) ? "BARE" : ""};
}

}  // namespace

LandPasses::LandPasses(GpuState& gpu, const Terrain& terrain, std::size_t budget_bytes)
    : gpu_(gpu), terrain_(terrain), cache_(gpu, terrain, budget_bytes), mesh_(gpu), lattice_(gpu) {
  missing_blocks_.clear(sizeof(MissingBlocks));
}

void LandPasses::load(const std::any& plan) {
  plan_ = &std::any_cast<const LandPlan&>(plan);
  cache_.load(*plan_);
}

void LandPasses::prepare_shadow() {
  cache_.bake(*plan_);
  gpu_.share(cache_.maps_for(*plan_) + Inputs{{"MissingBlockStorage", &missing_blocks_},
                                              uniforms("GroundUniforms", ground_uniforms(*plan_, terrain_))});
}

void LandPasses::shape_body(bool for_aovs) {
  mesh_.make(*plan_);
  if (for_aovs) mesh_.add_aovs();
}

void LandPasses::draw_body(const Variant& variant) {
  Variant own = variant;
  if (plan_->massed) own.defines.emplace_back("MASSED");
  mesh_.draw(own);
}

void LandPasses::draw_motion(const Variant& variant, const Framebuffer& /*target*/) {
  if (body_moves()) mesh_.draw_motion(variant);
}

std::optional<PixelShader> LandPasses::masses_shader() const {
  if (!plan_->massed || plan_->ground.empty()) return std::nullopt;
  std::vector<std::string> defines = surface_defines(*plan_);
  defines.emplace_back(plan_->painting.masses.hatch_spacing > 0 ? "DARKS" : "");
  const bool laid_in = plan_->lay_in.amount > 0 && plan_->view.pose.span_at(plan_->nearest) < glsl::kLastLaidInSpan;
  defines.emplace_back(!laid_in && gpu_.drops_idle_code() ? "FAR" : "");
  return PixelShader{"subjects/land/masses/paint.comp", {defines, {uniforms("LandUniforms", plan_->painting)}}};
}

std::optional<PixelShader> LandPasses::survey_shader() const {
  if (plan_->ground.empty()) return std::nullopt;
  return PixelShader{"subjects/land/survey.frag",
                     {surface_defines(*plan_), {uniforms("LandUniforms", plan_->painting)}}};
}

const StrokeList* LandPasses::place_strokes() {
  if (plan_->strokes.layers.empty()) return nullptr;
  LatticeShaders shaders{"subjects/land/cull.comp",
                         "subjects/land/place.comp",
                         {uniforms("LandUniforms", plan_->painting)},
                         surface_defines(*plan_)};
  const bool edited = plan_->now.ground->is_edited();
  shaders.defines.emplace_back(edited ? "EDITED" : "");
  return &lattice_.place(plan_->strokes, plan_->view, shaders,
                         {.two_coats = plan_->strokes.sequences.front().layered,
                          .moves = edited && body_moves(),
                          .minds_reserve = plan_->mirroring,
                          .glazes = plan_->massed});
}

void LandPasses::report(const std::any& plan, Readback& readback) {
  const auto& land = std::any_cast<const LandPlan&>(plan);
  const CacheCounts cache = cache_.take_counts();
  readback.count("blocks", land.blocks.size());
  readback.count("cache_hits", cache.hits);
  readback.count("cache_misses", cache.misses);
  readback.count("cache_prefetched", cache.prefetched);
  readback.count("cache_evictions", cache.evictions);
  readback.count("cache_reloads", cache.reloads);
  readback.count("edited_cells", cache.edited_cells);
  readback.count("ground_tiles", land.ground.size());
  readback.count("stroke_tiles", land.strokes.tiles.size());
  readback.count("orders", land.strokes.sequences.size());
  readback.fetch<MissingBlocks>(missing_blocks_, reject_missing_blocks);
  missing_blocks_.clear(sizeof(MissingBlocks));
}

void LandPasses::prefetch(const std::any& coming, const std::any& current) {
  cache_.prefetch(std::any_cast<const LandPlan&>(coming), std::any_cast<const LandPlan&>(current));
}

}  // namespace pleinair
