#include "terrain/terrain.hpp"

#include "core/log.hpp"
#include "core/stopwatch.hpp"
#include "terrain/edits/edits.hpp"
#include "terrain/gdal.hpp"
#include "terrain/planet/inset.hpp"
#include "terrain/planet/planet_reader.hpp"
#include "terrain/resample.hpp"
#include "terrain/storage.hpp"

namespace pleinair {
namespace {

thread_local double loading_ms = 0;

/// Half of a small budget, which barely holds the tiles that one block is made from. A quarter of a large one, which
/// leaves slack for the blocks that plans hold and the cache cannot drop.
std::size_t cache_share(std::size_t budget) {
  constexpr std::size_t kAmple = std::size_t{256} << 20U;
  return std::clamp(kAmple, budget / 4, budget / 2);
}

GroundShape shape_of(const Setting& terrain, const Georeference& grid, const HeightTexel& summary,
                     const Planet* planet) {
  GroundShape shape{.exaggeration = terrain["exaggeration"].number(),
                    .detail = {terrain["detail"]["swells"].number(), terrain["detail"]["crags"].number()},
                    .edge = terrain["edge"].choice<EdgeMode>({{"haze", EdgeMode::Haze},
                                                              {"canvas", EdgeMode::Canvas},
                                                              {"mirror", EdgeMode::Mirror},
                                                              {"cut", EdgeMode::Cut}}),
                    .voids = terrain["voids"].choice<VoidMode>(
                        {{"fill", VoidMode::Fill}, {"hole", VoidMode::Hole}, {"sea", VoidMode::Sea}}),
                    .water_level = terrain["water"].number_if("level"),
                    .water_masked = terrain["water"].has("mask")};
  if (planet != nullptr) {
    shape.edge = EdgeMode::Cut;
    if (!shape.water_masked) shape.water_level = planet->sea();
  }
  if (shape.edge == EdgeMode::Haze || shape.edge == EdgeMode::Canvas) {
    shape.rim_m = terrain["edge_width"].number() * std::min(grid.extent_m().x, grid.extent_m().y);
  }
  if (terrain.has("mirror_size") && planet == nullptr && shape.edge != EdgeMode::Mirror) {
    terrain["mirror_size"].location().fail("'mirror_size' needs `edge: mirror`; add that, or remove it");
  }
  shape.lowest = summary.low * shape.exaggeration;
  shape.highest = summary.high * shape.exaggeration;
  if (shape.water_level && !shape.water_masked) shape.lowest = std::max(shape.lowest, *shape.water_level);
  shape.highest = std::max({shape.highest, shape.lowest, shape.water_level.value_or(shape.lowest)});
  shape.floor = shape.lowest;
  shape.ceiling = shape.highest;
  return shape;
}

}  // namespace

HeightSource heights_of(const Scene& scene) {
  const Setting terrain = scene["terrain"];
  if (!terrain.has("dem") && !terrain.has("generate")) return {};
  return terrain.has("dem") ? open_dem(terrain) : generate_range(terrain["generate"]);
}

std::unique_ptr<Terrain> load_terrain(const Scene& scene, const ColorPipeline& colors,
                                      const std::function<void(double)>& progress) {
  return scene.has_terrain() ? std::make_unique<Terrain>(scene, heights_of(scene), colors, progress) : nullptr;
}

Terrain::Terrain(const Scene& scene, const HeightSource& dem, const ColorPipeline& colors,
                 const std::function<void(double)>& progress, std::shared_ptr<const Planet> planet)
    : cache_(cache_share(scene.cache_bytes("cpu_memory") / (scene.has_planet() ? 4 : 1))),
      owner_(cache_.new_owner()),
      planet_(std::move(planet)),
      edits_(std::make_shared<const Edits>(*this)) {
  const Setting terrain = scene["terrain"];
  if (!planet_ && scene.has_planet()) planet_ = std::make_shared<const Planet>(scene, dem.grid, colors, progress);
  const HeightSource heights = planet_ && !dem.grid.globe ? planet_->inset_of(dem, scene["planet"]) : dem;
  grid_ = heights.grid;
  digest_ = with_contents(digest_of_keys(terrain, {"generate", "height_scale", "height_offset", "encoding", "size",
                                                   "nodata", "variable", "sample_type", "byte_order"}),
                          heights.sources, scene);
  relief_ = std::make_unique<Relief>(heights, storage_for(scene, digest_, progress), cache_);

  if (const auto surface = open_surface(scene.at(0), grid_, colors, kFinestLevel)) {
    Digest keys = digest_of_keys(
        terrain, {"color", "color_layer", "color_bands", "color_white", "color_alpha", "classes", "water"});
    const std::string own = with_contents(keys.add(digest_).add(crs_summary(grid_.crs_wkt)), surface->sources, scene);
    surface_ = std::make_unique<Pyramid<SurfaceTexel>>(surface->size, surface->read, storage_for(scene, own, progress),
                                                       cache_);
    surface_level_ = surface->level;
    digest_ = own;
  }

  shape_ = shape_of(terrain, grid_, relief_->summary(), planet_.get());
  shape_.sharp_shores = mirrors_world(scene.at(0));
  if (dem.read) survey_waters(scene.at(0), heights.name);
  if (planet_) settle_on_planet(static_cast<bool>(dem.read));
  release_gdal_cache();
  if (planet_) return;
  const double longer_side = std::max(grid_.size.x, grid_.size.y);
  glm::dvec2 margin = shape_.rim_m / grid_.spacing_m;
  if (shape_.edge == EdgeMode::Mirror) {
    margin =
        glm::max((terrain.number_if("mirror_size").value_or(16 * longer_side) - glm::dvec2(grid_.size)) / 2.0, 0.0);
  }
  painted_min_ = -margin;
  painted_max_ = glm::dvec2(grid_.size) + margin;
  const glm::dvec2 reach = painted_max();
  top_level_ = std::max(0, static_cast<int>(std::ceil(std::log2(std::max(reach.x, reach.y) / kTileCells))));

  if (shape_.highest - shape_.lowest > 1.5 * longer_side * cell_m()) {
    warn(
        fmt::format("{}: the land is {:.0f} m high but only {:.0f} m wide; check terrain.height_scale and "
                    "terrain.spacing, or if {:g} or {:g} marks a void, set terrain.nodata",
                    heights.name, shape_.highest - shape_.lowest, longer_side * cell_m(), relief_->summary().low,
                    relief_->summary().high));
  }
}

void Terrain::settle_on_planet(bool has_inset) {
  // Taste: the relief that haze, clouds and evening light go by on the Earth, where no DEM of the scene's gives one.
  constexpr double kUsualRelief = 2400;
  // Guard: room for the ground that is read past the seam.
  constexpr double kPastSeam = 1.5;
  constexpr double kTopTexelsToRadius = 16;
  const Globe& globe = planet_->globe();
  painted_min_ = samples_from_world(globe.middle_of(0) - kPastSeam * globe.seam());
  painted_max_ = samples_from_world(globe.middle_of(1) + kPastSeam * globe.seam());
  const double longer_spacing = std::max(grid_.spacing_m.x, grid_.spacing_m.y);
  top_level_ =
      std::max(static_cast<int>(std::floor(std::log2(globe.radius / kTopTexelsToRadius / longer_spacing))) + 1, 0);
  digest_ = Digest().add(digest_).add(planet_->digest()).add(globe.home.x).add(globe.home.y).hex();

  glm::dvec2 whole = planet_->extremes() * shape_.exaggeration;
  if (const auto sea = planet_->sea()) whole = glm::max(whole, *sea);
  if (has_inset) {
    const int coarse = std::max(relief_->measured().top_level() - 2, 0);
    const Grid<HeightTexel> parts = relief_->read(coarse, {0, 0}, relief_->measured().size_at(coarse));
    const float low = std::ranges::min(parts.cells(), {}, &HeightTexel::mean).mean;
    const double around = PlanetReader(*planet_, kEarthRadius).at({0, 0}, 1, 0).height.mean;
    const auto dry = [&](double height) { return std::max(height * shape_.exaggeration, whole.x); };
    rim_ = std::make_shared<const InsetRim>(grid_, std::abs(dry((low + relief_->summary().mean) / 2) - dry(around)));
  } else if (planet_->relief() != nullptr) {
    const HeightTexel& summary = planet_->relief()->summary();
    shape_.lowest = std::max(summary.low * shape_.exaggeration, whole.x);
    shape_.highest =
        planet_->sea() ? shape_.lowest + kUsualRelief * shape_.exaggeration : summary.high * shape_.exaggeration;
  }
  shape_.floor = std::min(shape_.lowest, whole.x);
  shape_.ceiling = std::max(shape_.highest, whole.y);
}

bool Terrain::has_water() const { return waters_ || (planet_ && planet_->sea()); }

void Terrain::read_edits(const Scene& scene, double fps) { edits_ = std::make_shared<const Edits>(*this, scene, fps); }

std::shared_ptr<const Ground> Terrain::at(double time) const { return edits_->at(time); }

void Terrain::survey_waters(const Setting& scene, const std::string& name) {
  const Setting keys = scene["terrain"]["water"];
  const bool painted = shape_.water_masked || scene["terrain"].has("classes");
  const WaterRules rules{.level = shape_.water_level,
                         .masked = shape_.water_masked,
                         .voids_are_sea = shape_.voids == VoidMode::Sea,
                         .flat = painted && keys["flat"].boolean(),
                         .least_found = keys["find"].boolean() ? keys.number_if("smallest") : std::nullopt,
                         .exaggeration = shape_.exaggeration};
  const bool wet = painted || rules.level || rules.voids_are_sea;
  if (!rules.flat && !rules.least_found && !(wet && mirrors_world(scene))) return;
  waters_ = std::make_unique<Waters>(rules, grid_, *relief_, surface_.get(), surface_level_, cache_);
  if (rules.least_found && waters_->found_count() == 0) {
    warn(
        fmt::format("{}: {} holds no flat lake of {:g} square metres or more; lower terrain.water.smallest, or give "
                    "terrain.water.mask",
                    keys["find"].location().text(), name, *rules.least_found));
  }
}

std::shared_ptr<const Block> Terrain::block(BlockId id) const {
  return cache_.get<Block>({owner_, id.level, id.x, id.y}, [&] {
    throw_if_interrupted();
    const double start_ms = thread_cpu_ms();
    Block made = make_block(id);
    if (blocks_made_.seen_before(id)) ++blocks_remade_;
    loading_ms += thread_cpu_ms() - start_ms;
    return made;
  });
}

double Terrain::thread_loading_ms() { return loading_ms; }

double Terrain::height_at(glm::dvec2 world, double level) const {
  const glm::dvec2 samples = glm::clamp(samples_from_world(world), painted_min(), painted_max());
  const auto at_level = [&](int whole) -> double {
    const glm::dvec2 texel = samples / pow2(whole);
    const glm::ivec2 id(glm::floor(texel / static_cast<double>(kBlockTexels)));
    return block({whole, id.x, id.y})->heights.sample(texel - glm::dvec2(id * kBlockTexels) + (kHeightApron - 0.5));
  };
  level = std::clamp<double>(level, kFinestLevel, top_level_);
  const int whole = static_cast<int>(std::floor(level));
  return level == whole ? at_level(whole) : std::lerp(at_level(whole), at_level(whole + 1), level - whole);
}

double Terrain::solidity_at(glm::dvec2 world) const {
  const glm::dvec2 samples = glm::clamp(samples_from_world(world), painted_min(), painted_max());
  const glm::ivec2 id(glm::floor(samples / static_cast<double>(kBlockTexels)));
  const std::shared_ptr<const Block> found = block({0, id.x, id.y});
  const glm::dvec2 texel = samples - glm::dvec2(id * kBlockTexels) + (kMapApron - 0.5);
  Grid<float> absent({2, 2});
  for_each_cell({2, 2}, [&](int x, int y) {
    absent(x, y) = found->state(static_cast<int>(texel.x) + x, static_cast<int>(texel.y) + y).absent;
  });
  return 1 - absent.sample(glm::fract(texel)) / 255.0;
}

std::optional<double> Terrain::measured_height_at(glm::dvec2 world) const {
  const glm::dvec2 samples = samples_from_world(world);
  if (planet_ && (!rim_ || rim_->outside(world) > 0)) return height_at(world, 0);
  if (samples != glm::clamp(samples, glm::dvec2(0), glm::dvec2(grid_.size))) return std::nullopt;
  const glm::ivec2 corner = glm::ivec2(glm::floor(samples - 0.5)) - 1;
  const glm::vec2 share(glm::fract(samples - 0.5));
  const Grid<HeightTexel> known = relief_->measured().read(0, corner, {4, 4});
  const Grid<HeightTexel> filled = relief_->read(0, corner, {4, 4});
  const auto row = [&](int y) {
    const auto at = [&](int x) { return known(x, y).valid > 0 ? known(x, y).mean : filled(x, y).mean; };
    return monotone_cubic(at(0), at(1), at(2), at(3), share.x);
  };
  return monotone_cubic(row(0), row(1), row(2), row(3), share.y) * shape_.exaggeration;
}

int Terrain::check_disk_cache() const {
  int count = 0;
  const Relief* const world = planet_ ? planet_->relief() : nullptr;
  const Pyramid<ColorTexel>* const picture = planet_ ? planet_->colors() : nullptr;
  for (TileFile* file :
       {relief_->measured().file(), surface_ ? surface_->file() : nullptr,
        world != nullptr ? world->measured().file() : nullptr, picture != nullptr ? picture->file() : nullptr}) {
    if (file == nullptr) continue;
    file->check_all();
    ++count;
  }
  return count;
}

}  // namespace pleinair
