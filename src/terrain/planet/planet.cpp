#include "terrain/planet/planet.hpp"

#include "core/log.hpp"
#include "terrain/planet/inset.hpp"
#include "terrain/storage.hpp"

namespace pleinair {
namespace {

/// Taste, in radii: the Earth's is 100 km.
constexpr double kUsualAir = 1 / 63.71;

/// Its maps share the budget with the terrain's, so they go to the disk sooner.
PyramidStorage world_storage(const Scene& scene, const std::string& digest,
                             const std::function<void(double)>& progress) {
  PyramidStorage storage = storage_for(scene, digest, progress);
  storage.memory_limit /= 8;
  return storage;
}

/// Whether it is the Moon's, Mercury's or Pluto's, for a DEM that names no body.
bool is_airless_radius(double radius) {
  return std::ranges::any_of(std::array{1737.4e3, 2439.7e3, 1188.3e3},
                             [&](double known) { return std::abs(radius / known - 1) < 0.002; });
}

}  // namespace

float looks_like_sea(glm::vec4 color) {
  const float blueness = (color.b - std::max(color.r, 0.8F * color.g)) / (color.b + 0.03F);
  return glm::smoothstep(0.0F, 0.45F, blueness - 0.25F * glm::smoothstep(0.45F, 0.7F, color.r));
}

Planet::Planet(const Scene& scene, const Georeference& own, const ColorPipeline& colors,
               const std::function<void(double)>& progress)
    : cache_(scene.cache_bytes("cpu_memory") / 32),
      body_radius_(own.body_radius()),
      exaggeration_(scene["terrain"]["exaggeration"].number()),
      detail_(scene["planet"]["detail"].number()) {
  const Setting keys = scene["planet"];
  if (keys.has("dem")) {
    const HeightSource heights = open_world_heights(scene.at(0));
    if (!own.crs_wkt.empty() && std::abs(heights.grid.body_radius() / body_radius_ - 1) > 0.01)
      keys["dem"].location().fail("{} is of another body than terrain.dem; give two of the same one", heights.name);
    body_radius_ = heights.grid.body_radius();
    dem_size_ = heights.grid.file_grid->size;
    digest_ = with_contents(digest_of_keys(keys, {"height_scale", "height_offset", "variable", "nodata"}),
                            heights.sources, scene);
    relief_ = std::make_unique<Relief>(heights, world_storage(scene, digest_, progress), cache_);
  }
  if (keys.has("color")) {
    const WorldColors source = open_world_colors(keys, colors);
    const std::string own_digest = with_contents(
        digest_of_keys(keys, {"color", "color_layer", "color_bands", "color_white", "color_alpha"}).add("planet"),
        source.sources, scene);
    colors_ = std::make_unique<Pyramid<ColorTexel>>(source.size, source.read,
                                                    world_storage(scene, own_digest, progress), cache_);
    digest_ += own_digest;
  }
  globe_ = {keys["radius"].is_auto() ? body_radius_ : keys["radius"].number(),
            own.center_lon_lat().value_or(glm::dvec2(0))};
  if (is_earth() && own.crs_wkt.empty() && is_airless_radius(globe_.radius) &&
      (!relief_ || relief_->summary().mean > -2000))
    body_radius_ = globe_.radius;
  if (keys["air"].is_auto())
    air_m_ = is_earth() ? kUsualAir * globe_.radius : 0;
  else if (!keys["air"].is_none())
    air_m_ = keys["air"].number();
  find_sea(scene.at(0));
  if (sea_ && relief_ && colors_) read_coasts();
  zoned_ = is_earth() && !colors_ && scene["terrain"]["biome"].is_auto();
}

void Planet::find_sea(const Setting& scene) {
  const Setting water = scene["terrain"]["water"];
  if (water.has("level") && !water.has("mask")) {
    sea_ = water["level"].number();
  } else if (scene["planet"]["sea"].is_auto() && is_earth() && relief_) {
    // The Earth's is -2,400 m with its sea floor.
    constexpr float kHighestMean = -500;
    const Grid<HeightTexel> coarse = relief_->read(0, relief_->measured().size_at(0) * glm::ivec2(1, 8) / 16, {1, 1});
    const HeightTexel& whole = relief_->summary();
    // Without one, the middle of the Pacific is at 0, or is a void.
    const bool level_seas =
        whole.high > 1000 && (coarse(0, 0).valid == 0 || coarse(0, 0).mean == 0) && whole.mean > 100;
    if ((whole.mean < kHighestMean && whole.high > 0) || level_seas) sea_ = 0;
    if (sea_)
      note(scene["planet"]["dem"].location().text() +
           ": all ground below 0 m is painted as sea; to change that, set terrain.water.level, or `sea: none` under "
           "planet");
  }
}

void Planet::read_coasts() {
  constexpr double kLeastAgreement = 0.9;
  constexpr glm::ivec2 kProbes(48, 16);
  WorldReader<Relief, HeightTexel> heights(*relief_, relief_->measured().size_at(0));
  WorldReader<Pyramid<ColorTexel>, ColorTexel> picture(*colors_, colors_->size_at(0));
  const int height_level = std::max(coarsest_world_level(relief_->measured().size_at(0).x) - 3, 0);
  const int color_level = std::max(coarsest_world_level(colors_->size_at(0).x) - 3, 0);
  // For land and for sea: the probes, and those of them whose colour agrees.
  glm::dvec2 probes(0);
  glm::dvec2 agreed(0);
  double land_lightness = 0;
  for_each_cell(kProbes, [&](int x, int y) {
    // Off the poles, whose ice hides the sea.
    const glm::dvec2 place((x + 0.5) / kProbes.x, 0.2 + 0.6 * (y + 0.5) / kProbes.y);
    const HeightTexel height = heights.around(place, height_level)(0, 0);
    const bool wet = height.valid == 0 || height.mean * exaggeration_ <= sea_.value_or(0);
    probes[wet ? 1 : 0] += 1;
    const glm::vec4 color = glm::vec4(picture.around(place, color_level)(0, 0).color) / 255.0F;
    if (wet == (looks_like_sea(color) > 0.5F)) agreed[wet ? 1 : 0] += 1;
    if (!wet) land_lightness += (color.r + color.g + color.b) / 3;
  });
  draws_coasts_ = glm::all(glm::greaterThan(agreed, kLeastAgreement * probes));
  // Taste: a painter's land is about this light.
  constexpr double kLightness = 0.52;
  if (draws_coasts_)
    lightening_ = static_cast<float>(std::clamp((kLightness - land_lightness / probes.x) / 0.22, 0.0, 1.0));
}

glm::dvec2 Planet::extremes() const {
  if (!relief_) return glm::dvec2(0);
  const HeightTexel& whole = relief_->summary();
  return glm::dvec2(whole.low, whole.high) +
         glm::dvec2(-1, 1) * detail_ * double{kMostInvented * (whole.high - whole.low)};
}

HeightSource Planet::inset_of(const HeightSource& dem, const Setting& keys) const {
  if (!dem.read) return blank_inset(globe_, body_radius_);
  // On maps of a body, it shrinks and grows with them.
  return inset_on(globe_, dem, relief_ || colors_ ? globe_.radius / dem.grid.body_radius() : 1, keys);
}

}  // namespace pleinair
