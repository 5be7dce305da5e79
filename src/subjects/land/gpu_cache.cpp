#include "subjects/land/gpu_cache.hpp"

#include "core/memory.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

/// So that a cut to a new view does not stall the frame before it.
constexpr int kPrefetchesPerCall = 16;
/// Slots beyond a frame's needs, so that the cache is seldom made anew. A planet needs many as it is.
constexpr std::size_t kSpareSlots = 48;
constexpr std::size_t kSpareSlotsOnPlanet = 16;
constexpr int kSourceLayers = 32;
/// Within the 65,536 texels that GL promises a buffer texture.
constexpr std::size_t kJobsPerDispatch = 16384;

bool has_overlay(const LandPlan& plan) {
  return plan.view.station || (!plan.blocks.empty() && !plan.blocks.begin()->second->overlay.empty());
}

static_assert(sizeof(glsl::BakeJob) == 48 && sizeof(GroundState) == 8);

/// The first and the last that it has a part of.
glm::ivec2 charts_of(BlockId id, const Terrain& terrain) {
  const Globe* globe = terrain.globe();
  const auto chart_at = [&](int column) {
    return globe->chart_of(terrain.world_from_samples(glm::dvec2(column, id.y) * (kBlockTexels * pow2(id.level))));
  };
  return globe != nullptr ? glm::ivec2(chart_at(id.x), chart_at(id.x + 1)) : glm::ivec2(0);
}

/// Leaves out what lies far off the land, which on coarse levels is most of a block.
void add_bake_jobs(std::vector<glsl::BakeJob>& jobs, glsl::BakeJob job, BlockParts parts, const Terrain& terrain) {
  const glm::dvec2 origin(job.block * kBlockTexels - kMapApron);
  const auto in_map = [&](glm::dvec2 texel) { return glm::ivec2(glm::clamp(texel - origin, 0.0, double{kMapSide})); };
  constexpr double kReach = glsl::kLookupReach + 3;
  const TexelRange on_land{in_map(terrain.painted_min() / pow2(job.level) - kReach),
                           in_map(terrain.painted_max() / pow2(job.level) + kReach)};
  for (const TexelRange& range : ranges_of(parts)) {
    job.corner = glm::max(range.low, on_land.low);
    job.size = glm::max(glm::min(range.high, on_land.high) - job.corner, 0);
    for (job.first_texel = 0; job.first_texel < job.size.x * job.size.y; job.first_texel += glsl::kBakeJobTexels)
      jobs.push_back(job);
  }
}

}  // namespace

GpuCache::GpuCache(GpuState& gpu, const Terrain& terrain, std::size_t budget_bytes)
    : gpu_(gpu), terrain_(terrain), budget_bytes_(budget_bytes) {}

std::size_t GpuCache::bytes_per_block(const LandPlan& plan) {
  constexpr std::size_t kBakedBytes = 16 + 4 + 4 + 4;  // form, matter, albedo and bumps
  constexpr std::size_t kLitBytes = 8 + 8 + 1;         // ceilings, lit color and shadow
  const std::size_t map_bytes = kBakedBytes + kLitBytes + (plan.massed ? sizeof(glm::u8vec4) : 0);
  constexpr std::size_t kCoatBytes = 4 + 8 + 8;
  const Edits& edits = plan.now.ground->terrain().edits();
  const std::size_t height_bytes = sizeof(float) +
                                   (edits.any() ? sizeof(glsl::Heights) * (1 + plan.beside.size()) : 0) +
                                   (edits.targets().empty() ? 0 : sizeof(glm::vec4));
  return height_bytes * kHeightSide * kHeightSide + (map_bytes + (edits.any() ? kCoatBytes : 0)) * kMapSide * kMapSide;
}

void check_cache_budget(const LandPlan& plan, std::size_t budget_bytes) {
  if (const std::size_t needed = plan.blocks.size() * GpuCache::bytes_per_block(plan); needed > budget_bytes) {
    throw InputError("frame {} needs {} of GPU cache for its {} blocks, more than the budget; raise cache.gpu_memory",
                     plan.time, format_bytes(needed), plan.blocks.size());
  }
}

void GpuCache::allocate(int capacity, const LandPlan& plan) {
  const auto array = [&](Texture& texture, std::string_view label, GLenum format, int side, GLint filter) {
    texture = {};  // first, or for a moment both would count against the budget
    texture = Texture(label, {.format = format, .size = glm::ivec2(side), .layers = capacity, .filter = filter});
  };
  edited_.forget_all();
  for (EditPass& other : beside_) other.forget_all();
  unedited_.allocate(capacity);
  const int coat_side = terrain_.edits().any() ? kMapSide : 1;
  array(coat_color_, "edits' color cache", GL_RGBA8, coat_side, GL_LINEAR);
  array(coat_edge_, "edits' edge cache", GL_RGBA16F, coat_side, GL_LINEAR);
  array(coat_matter_, "edits' material cache", GL_RG32UI, coat_side, GL_NEAREST);
  const int sources = std::min(capacity, kSourceLayers);
  state_ = Texture("water to bake", {.format = GL_RG32UI, .size = glm::ivec2(kMapSide), .layers = sources});
  overlay_ = Texture("overlays to bake",
                     {.format = GL_RG32UI, .size = glm::ivec2(has_overlay(plan) ? kMapSide : 1), .layers = sources});
  array(form_, "form cache", GL_RGBA32F, kMapSide, GL_LINEAR);
  array(ceilings_, "shadow cache", GL_RG32F, kMapSide, GL_LINEAR);
  array(lit_, "color cache", GL_RGBA16F, kMapSide, GL_LINEAR);
  array(matter_, "material cache", GL_RGBA8, kMapSide, GL_LINEAR);
  array(albedo_, "albedo cache", GL_RGBA8, kMapSide, GL_LINEAR);
  array(bumps_, "bump cache", GL_RG16F, kMapSide, GL_NEAREST);
  array(open_ground_, "open ground cache", GL_RGBA8, plan.massed ? kMapSide : 1, GL_LINEAR);
  array(unshadowed_, "sunlight cache", GL_R8, kMapSide, GL_LINEAR);
  release_freed_memory();  // a software driver's old textures
  slots_ = BlockSlots(capacity);
  baked_ = lit_up_ = {};
}

bool GpuCache::upload(BlockId id, const Block& block, glm::dvec2 reference_point,
                      const std::vector<const BlockSet*>& kept) {
  const int evictions_before = slots_.evictions();
  const auto slot = slots_.take(id, reference_point, kept);
  if (!slot) return false;
  counts_.evictions += slots_.evictions() - evictions_before;
  if (at_budget_ && uploaded_.seen_before(id)) ++counts_.reloads;
  unedited_.upload(*slot, id, block);
  edited_.forget(*slot);
  for (EditPass& other : beside_) other.forget(*slot);
  baked_.slots.erase(*slot);
  lit_up_.slots.erase(*slot);
  return true;
}

void GpuCache::load(const LandPlan& plan) {
  const std::size_t needed = plan.blocks.size();
  precondition(needed * bytes_per_block(plan) <= budget_bytes_, "a plan within the budget");
  if (std::cmp_greater(needed, slots_.capacity()) || slots_.capacity() == 0) {
    const auto layers = static_cast<std::size_t>(gl_limit(GL_MAX_ARRAY_TEXTURE_LAYERS));
    if (needed > layers) {
      throw DeviceError(
          "frame {} needs {} blocks, and this device holds {}; use a wider lens, or lower style.underpainting.detail",
          plan.time, needed, layers);
    }
    // The budget is a ceiling: a small shot does not take it all.
    const std::size_t most = std::min(budget_bytes_ / bytes_per_block(plan), layers);
    const std::size_t spare = plan.view.station ? kSpareSlotsOnPlanet : kSpareSlots;
    at_budget_ = budget_bytes_ / bytes_per_block(plan) <= needed + spare;
    allocate(static_cast<int>(std::max<std::size_t>(1, std::min(most, needed + spare))), plan);
  }
  for (const auto& [id, block] : plan.blocks) {
    const bool cached = slots_.find(id).has_value();
    ++(cached ? counts_.hits : counts_.misses);
    if (!cached) upload(id, *block, plan.reference_point, {&plan.blocks});
  }
}

void GpuCache::prefetch(const LandPlan& coming, const LandPlan& current) {
  int allowance = kPrefetchesPerCall;
  for (const auto& [id, block] : coming.blocks) {
    if (slots_.find(id)) continue;
    if (allowance-- == 0 || !upload(id, *block, coming.reference_point, {&coming.blocks, &current.blocks})) return;
    ++counts_.prefetched;
  }
}

std::size_t GpuCache::upload_sources(std::span<glsl::BakeJob> jobs, const LandPlan& plan) {
  static const Grid<OverlayTexel> kBare({kMapSide, kMapSide});
  int layer = -1;
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    if (i == 0 || jobs[i].slot != jobs[i - 1].slot) {
      if (++layer == state_.shape().layers) return i;
      const Block& block = *plan.blocks.at({jobs[i].level, jobs[i].block.x, jobs[i].block.y});
      state_.upload(GL_RG_INTEGER, GL_UNSIGNED_INT, block.state.whole().cells().data(), layer);
      overlay_.upload(GL_RG_INTEGER, GL_UNSIGNED_INT, (block.overlay.empty() ? kBare : block.overlay).cells().data(),
                      layer);
    }
    jobs[i].source = layer;
  }
  return jobs.size();
}

void GpuCache::bring_up_to_date(Done& done, const std::string& recipe, const LandPlan& plan, const std::string& shader,
                                const Variant& variant) {
  if (recipe != done.recipe) done = {.recipe = recipe, .slots = {}, .fleeting = !done.recipe.empty()};
  const bool edited = plan.now.ground->is_edited();
  // Parents first, a level to a dispatch.
  std::map<int, std::vector<glsl::BakeJob>, std::greater<>> levels;
  std::map<BlockId, BlockParts> wanted = plan.parts;
  for (const auto& [id, block] : plan.blocks) {
    const int slot = slots_.find(id).value_or(0);
    BlockParts due = wanted.at(id) & ~done.slots[slot];
    if (due == 0) continue;
    // A block that is coming into sight is finished at its second turn, or it would need one on every frame.
    if (done.slots[slot] != 0 && !done.fleeting && !edited) due = ~done.slots[slot];
    done.slots[slot] |= due;
    wanted[id.parent()] |= parts_of_parent(id, due);  // finer levels come first
    const int parent_slot = id.level < plan.mesh.top_level ? slots_.find(id.parent()).value_or(-1) : -1;
    const bool is_level = !plan.now.edits.contains(id) && block->heights.all_alike();
    add_bake_jobs(levels[id.level],
                  {.block = {id.x, id.y},
                   .level = id.level,
                   .slot = slot,
                   .corner = {},
                   .size = {},
                   .parent_slot = parent_slot,
                   .first_texel = 0,
                   .is_level = is_level ? 1 : 0,
                   .source = 0},
                  due, terrain_);
  }
  const Inputs common = {uniforms("SunWalkUniforms", plan.sun_walk),
                         {"job_texels", &job_texels_},
                         {"height_map", edited ? &edited_.heights() : &unedited_.own()}};
  for (auto& [level, jobs] : levels) {
    for (std::size_t first = 0; first < jobs.size();) {
      auto some = std::span(jobs).subspan(first, std::min(jobs.size() - first, kJobsPerDispatch));
      if (&done == &baked_) some = some.first(upload_sources(some, plan));
      first += some.size();
      jobs_.upload(std::as_bytes(some));
      job_texels_.show(jobs_);
      gpu_.use({shader}, common + variant.inputs, variant.defines);
      gpu_.dispatch(groups_for(glsl::kBakeJobTexels), some.size());
    }
  }
}

void GpuCache::apply_edits(const LandPlan& plan) {
  const auto list = [&](EditPass& pass, const EditedBlocks& edited, BlockId id) {
    const auto own = edited.edits.find(id);
    return pass.list(slots_.find(id).value_or(0), id.level, own == edited.edits.end() ? nullptr : own->second.get(),
                     plan.parts.at(id));
  };
  for (std::size_t i = 0; i < plan.beside.size(); ++i) {
    for (const auto& [id, block] : plan.blocks) list(beside_.at(i), plan.beside[i], id);
    beside_.at(i).run();
  }
  if (!plan.now.ground->is_edited()) return;
  for (const auto& [id, block] : plan.blocks) baked_.slots[slots_.find(id).value_or(0)] &= ~list(edited_, plan.now, id);
  counts_.edited_cells += edited_.run(
      {{"PAINTS"},
       {{"new_coat_color", &coat_color_}, {"new_coat_edge", &coat_edge_}, {"new_coat_matter", &coat_matter_}}});
}

void GpuCache::bake(const LandPlan& plan) {
  apply_edits(plan);
  const Ground& ground = *plan.now.ground;
  const std::string colors = Digest()
                                 .add_bytes(&plan.palette, sizeof plan.palette)
                                 .add(plan.sun_walk.hollow_metres)
                                 .add(ground.is_edited())
                                 .add(ground.base_digest())
                                 .hex();
  bring_up_to_date(baked_, colors, plan, "subjects/land/bake.comp",
                   {{plan.massed ? "MASSED" : "", ground.is_edited() ? "EDITED" : ""},
                    {uniforms("PaletteUniforms", plan.palette),
                     {"state_map", &state_},
                     {"overlay_map", &overlay_},
                     {"coat_colors", &coat_color_},
                     {"coat_matters", &coat_matter_},
                     {"parents_form", &form_},
                     {"new_form", &form_},
                     {"new_matter", &matter_},
                     {"new_albedo", &albedo_},
                     {"new_bumps", &bumps_},
                     {"new_open_ground", &open_ground_}}});
  bring_up_to_date(lit_up_, Digest().add(colors).add(ground.digest()).add(plan.light).hex(), plan,
                   "subjects/land/relight.comp",
                   {{},
                    {{"parents_ceilings", &ceilings_},
                     {"baked_form", &form_},
                     {"baked_matter", &matter_},
                     {"baked_albedo", &albedo_},
                     {"baked_bumps", &bumps_},
                     {"new_lit", &lit_},
                     {"new_unshadowed", &unshadowed_},
                     {"new_ceilings", &ceilings_}}});
}

glsl::WindowBlock GpuCache::write_pointers(const LandPlan& plan) {
  // Each level of each chart has a window around its own part of the frustum's footprint.
  std::map<int, std::vector<BlockId>> layers;
  for (const auto& [id, block] : plan.blocks) {
    const glm::ivec2 charts = charts_of(id, terrain_);
    for (int chart = charts.x; chart <= charts.y; ++chart)
      layers[chart * kMaxLevels + id.level - kFinestLevel].push_back(id);
  }
  std::map<int, glm::ivec2> corners;
  int side = std::max(16, pointers_.shape().size.x);
  for (const auto& [layer, ids] : layers) {
    glm::ivec2& corner = corners[layer] = {ids.front().x, std::ranges::min(ids, {}, &BlockId::y).y};
    side = std::max({side, ids.back().x - corner.x + 1, std::ranges::max(ids, {}, &BlockId::y).y - corner.y + 1});
  }
  const int count = kMaxLevels * (plan.view.station ? kCharts : 1);
  if (side != pointers_.shape().size.x)
    pointers_ = Texture("pointer texture", {.format = GL_RGBA32UI, .size = {side, side}, .layers = count});

  Grid<glm::uvec4> table({side, side * count}, glm::uvec4(0));
  glsl::WindowBlock window{.eye_in_window = {}, .side = side};
  for (const auto& [layer, ids] : layers) {
    const glm::ivec2 corner = corners[layer];
    for (const BlockId id : ids) {
      const BlockParts parts = plan.parts.at(id);
      table(id.x - corner.x, layer * side + id.y - corner.y) =
          glm::uvec4(slots_.find(id).value_or(-1) + 1, parts, parts >> 32U, 0);
    }
    const int chart = layer / kMaxLevels;
    const glm::vec2 eye(terrain_.samples_from_world(plan.view.origin_of(chart)) / pow2(ids.front().level) -
                        glm::dvec2(corner) * static_cast<double>(kBlockTexels));
    for (int axis = 0; axis < 2; ++axis) window.eye_in_window[layer % kMaxLevels][2 * chart + axis] = eye[axis];
  }
  pointers_.upload(GL_RGBA_INTEGER, GL_UNSIGNED_INT, table.cells().data(), 0, count);
  return window;
}

Inputs GpuCache::maps_for(const LandPlan& plan) {
  return {uniforms("WindowUniforms", write_pointers(plan)),
          {"block_pointers", &pointers_},
          {"form_map", &form_},
          {"lit_map", &lit_},
          {"matter_map", &matter_},
          {"albedo_map", &albedo_},
          {"open_ground_map", &open_ground_},
          {"unshadowed_map", &unshadowed_},
          {"ceiling_map", &ceilings_},
          {"coat_color_map", &coat_color_},
          {"coat_edge_map", &coat_edge_},
          {"present_heights", plan.now.ground->is_edited() ? &edited_.heights() : &unedited_.own()},
          {"next_heights", plan.beside.empty() ? &unedited_.own() : &beside_[0].heights()},
          {"previous_heights", plan.beside.empty() ? &unedited_.own() : &beside_[1].heights()}};
}

}  // namespace pleinair
