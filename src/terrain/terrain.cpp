#include "terrain/terrain.hpp"

#include "core/log.hpp"
#include "core/stopwatch.hpp"
#include "terrain/edits/edits.hpp"
#include "terrain/resample.hpp"

namespace pleinair {
namespace {

/// Raise it when the same files would give another pyramid.
constexpr int kCacheVersion = 3;

thread_local double loading_ms = 0;

/// Half of a small budget, which barely holds the tiles that one block is made from. A quarter of a large one, which
/// leaves slack for the blocks that plans hold and the cache cannot drop.
std::size_t cache_share(std::size_t budget) {
  constexpr std::size_t kAmple = std::size_t{256} << 20U;
  return std::clamp(kAmple, budget / 4, budget / 2);
}

Digest digest_of_keys(const Setting& terrain, std::initializer_list<std::string_view> keys) {
  Digest digest;
  for (const std::string_view key : keys) {
    if (terrain.has(key)) terrain[key].add_to(digest, [](const std::filesystem::path&) { return std::string(); });
  }
  return digest;
}

std::string with_contents(Digest digest, const RasterSources& sources, const Scene& scene) {
  digest.add(sources.facts.hex());
  for (const auto& file : sources.files) digest.add(digest_of_file(file, scene.cache_folder()));
  return digest.hex();
}

GroundShape shape_of(const Setting& terrain, const Georeference& grid, const HeightTexel& summary) {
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
  if (shape.edge == EdgeMode::Haze || shape.edge == EdgeMode::Canvas) {
    shape.rim_m = terrain["edge_width"].number() * std::min(grid.extent_m().x, grid.extent_m().y);
  }
  if (terrain.has("mirror_size") && shape.edge != EdgeMode::Mirror) {
    terrain["mirror_size"].location().fail("'mirror_size' needs `edge: mirror`; add that, or remove it");
  }
  shape.lowest = summary.low * shape.exaggeration;
  shape.highest = summary.high * shape.exaggeration;
  if (shape.water_level && !shape.water_masked) shape.lowest = std::max(shape.lowest, *shape.water_level);
  shape.highest = std::max({shape.highest, shape.lowest, shape.water_level.value_or(shape.lowest)});
  return shape;
}

}  // namespace

HeightSource heights_of(const Scene& scene) {
  const Setting terrain = scene["terrain"];
  return terrain.has("dem") ? open_dem(terrain) : generate_range(terrain["generate"]);
}

std::unique_ptr<Terrain> load_terrain(const Scene& scene, const ColorPipeline& colors,
                                      const std::function<void(double)>& progress) {
  return scene.has_terrain() ? std::make_unique<Terrain>(scene, heights_of(scene), colors, progress) : nullptr;
}

Terrain::Terrain(const Scene& scene, const HeightSource& heights, const ColorPipeline& colors,
                 const std::function<void(double)>& progress)
    : cache_(cache_share(scene.cache_bytes("cpu_memory"))),
      owner_(cache_.new_owner()),
      edits_(std::make_shared<const Edits>(*this)) {
  const Setting terrain = scene["terrain"];
  // Each of the two pyramids may stay in memory, if it fits a quarter of the budget.
  const auto storage = [&](const std::string& digest) {
    return PyramidStorage{scene.cache_bytes("cpu_memory") / 4,
                          scene.cache_folder() / fmt::format("{}.v{}.pyramid", digest, kCacheVersion), progress};
  };

  grid_ = heights.grid;
  digest_ = with_contents(digest_of_keys(terrain, {"generate", "height_scale", "height_offset", "encoding", "size",
                                                   "nodata", "variable", "sample_type", "byte_order"}),
                          heights.sources, scene);
  relief_ = std::make_unique<Relief>(heights, storage(digest_), cache_);

  if (const auto surface = open_surface(scene.at(0), grid_, colors, kFinestLevel)) {
    Digest keys = digest_of_keys(
        terrain, {"color", "color_layer", "color_bands", "color_white", "color_alpha", "classes", "water"});
    const std::string own = with_contents(keys.add(digest_).add(crs_summary(grid_.crs_wkt)), surface->sources, scene);
    surface_ = std::make_unique<Pyramid<SurfaceTexel>>(surface->size, surface->read, storage(own), cache_);
    surface_level_ = surface->level;
    digest_ = own;
  }

  shape_ = shape_of(terrain, grid_, relief_->summary());
  survey_waters(scene.at(0), heights.name);
  const double longer_side = std::max(grid_.size.x, grid_.size.y);
  margin_ = shape_.rim_m / grid_.spacing_m;
  if (shape_.edge == EdgeMode::Mirror) {
    margin_ =
        glm::max((terrain.number_if("mirror_size").value_or(16 * longer_side) - glm::dvec2(grid_.size)) / 2.0, 0.0);
  }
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
  shape_.sharp_shores = mirrors_world(scene);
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
    absent(x, y) = found->state.clamped(static_cast<int>(texel.x) + x, static_cast<int>(texel.y) + y).absent;
  });
  return 1 - absent.sample(glm::fract(texel)) / 255.0;
}

std::optional<double> Terrain::measured_height_at(glm::dvec2 world) const {
  const glm::dvec2 samples = samples_from_world(world);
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
  for (TileFile* file : {relief_->measured().file(), surface_ ? surface_->file() : nullptr}) {
    if (file == nullptr) continue;
    file->check_all();
    ++count;
  }
  return count;
}

}  // namespace pleinair
