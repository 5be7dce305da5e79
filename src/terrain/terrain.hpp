#pragma once

#include <memory>
#include <optional>

#include "core/recall.hpp"
#include "image/color.hpp"
#include "scene/scene.hpp"
#include "terrain/block.hpp"
#include "terrain/detail.hpp"
#include "terrain/waters.hpp"

namespace pleinair {

class Edits;
class Ground;
class InsetRim;
class Planet;

enum class EdgeMode : std::uint8_t { Haze, Canvas, Mirror, Cut };
enum class VoidMode : std::uint8_t { Fill, Hole, Sea };

/// How the scene shapes the DEM into the ground that is painted.
struct GroundShape {
  double exaggeration = 1;
  Detail detail = {};
  EdgeMode edge = EdgeMode::Haze;
  VoidMode voids = VoidMode::Fill;
  double rim_m = 0;
  std::optional<double> water_level;
  bool water_masked = false;
  /// Whether the shores of masks, classes and found lakes stay sharp on levels finer than their own.
  bool sharp_shores = false;
  /// Of the DEM as painted: exaggerated, and no lower than the sea.
  double lowest = 0;
  double highest = 0;
  /// The same of all ground, which on a planet is more.
  double floor = 0;
  double ceiling = 0;
};

/// Whether the scene's style has water mirror the world.
inline bool mirrors_world(const Setting& scene) {
  return scene["style"]["materials"]["water"]["mirrors"].choice<bool>({{"world", true}, {"sky", false}});
}

/// Those that the scene names or generates. It must outlive them. On a planet there may be none to read.
HeightSource heights_of(const Scene& scene);

/// The ground, as blocks made on demand at any level and kept under the CPU budget. A block depends on the
/// scene alone, and has none of its edits. Thread-safe.
class Terrain {
 public:
  /// `progress` hears the share done while a disk cache is built. Without `planet`, the scene's own is loaded.
  Terrain(const Scene& scene, const HeightSource& dem, const ColorPipeline& colors,
          const std::function<void(double)>& progress = {}, std::shared_ptr<const Planet> planet = nullptr);

  /// Takes on the scene's edits, before any thread uses it. The scene must outlive it.
  void read_edits(const Scene& scene, double fps);
  [[nodiscard]] const Edits& edits() const { return *edits_; }
  /// With its edits, as they are on a frame. All its other heights are without them.
  [[nodiscard]] std::shared_ptr<const Ground> at(double time) const;

  [[nodiscard]] const Georeference& grid() const { return grid_; }
  [[nodiscard]] const Relief& relief() const { return *relief_; }
  [[nodiscard]] const GroundShape& shape() const { return shape_; }
  /// Null if it has no water, or the scene needs to know nothing of its lakes.
  [[nodiscard]] const Waters* waters() const { return waters_.get(); }
  [[nodiscard]] bool has_water() const;
  /// Whether the scene lays any image over it: of its color, classes, woods or water.
  [[nodiscard]] bool has_images() const { return surface_ || planet_; }
  /// Both are null on flat land. On a planet, the `world` of all that follows is its map.
  [[nodiscard]] const std::shared_ptr<const Planet>& planet() const { return planet_; }
  [[nodiscard]] const Globe* globe() const { return grid_.globe ? &*grid_.globe : nullptr; }
  /// False on a planet for which the scene gives no finer DEM.
  [[nodiscard]] bool has_own_dem() const { return !planet_ || rim_; }
  /// Names the contents of the terrain's files and the keys that read them.
  [[nodiscard]] const std::string& digest() const { return digest_; }

  /// The corners of all that is painted, rim or mirrored land included, in samples.
  [[nodiscard]] glm::dvec2 painted_min() const { return painted_min_; }
  [[nodiscard]] glm::dvec2 painted_max() const { return painted_max_; }
  [[nodiscard]] int top_level() const { return top_level_; }
  /// The side of a square with a level-0 cell's area.
  [[nodiscard]] double cell_m() const { return std::sqrt(grid_.spacing_m.x * grid_.spacing_m.y); }

  [[nodiscard]] glm::dvec2 samples_from_world(glm::dvec2 world) const {
    return world / grid_.spacing_m + glm::dvec2(grid_.size) / 2.0;
  }
  [[nodiscard]] glm::dvec2 world_from_samples(glm::dvec2 samples) const {
    return (samples - glm::dvec2(grid_.size) / 2.0) * grid_.spacing_m;
  }

  [[nodiscard]] bool is_painted(glm::dvec2 world) const {
    if (grid_.globe) return glm::length(grid_.globe->within_chart(world)) <= grid_.globe->seam() * (1 + 1e-12);
    const glm::dvec2 samples = samples_from_world(world);
    return samples == glm::clamp(samples, painted_min(), painted_max());
  }
  /// Whether any of a rectangle is.
  [[nodiscard]] bool has_land_in(glm::dvec2 low, glm::dvec2 high) const {
    return is_painted(glm::clamp(glm::dvec2(0), low, high)) ||
           (grid_.globe && is_painted(glm::clamp(grid_.globe->middle_of(1), low, high)));
  }
  /// The metres on the ground to one on the map.
  [[nodiscard]] double scale_at(glm::dvec2 world) const { return grid_.globe ? grid_.globe->scale_at(world) : 1; }

  [[nodiscard]] std::shared_ptr<const Block> block(BlockId id) const;

  /// The processor time that this thread has spent making blocks, for reports.
  static double thread_loading_ms();
  /// The blocks that it has made again, because the cache had dropped them.
  [[nodiscard]] int blocks_remade() const { return blocks_remade_; }

  /// The painted ground at a level, which may lie between two.
  [[nodiscard]] double height_at(glm::dvec2 world, double level = kFinestLevel) const;

  /// From 1 where the land is whole, to 0 in a hole and where its rim has dissolved.
  [[nodiscard]] double solidity_at(glm::dvec2 world) const;

  /// The file's own heights, exaggerated, with nothing smoothed or flooded. Outside the DEM it is empty, or a
  /// planet's painted ground.
  [[nodiscard]] std::optional<double> measured_height_at(glm::dvec2 world) const;

  /// Checks and mends the pyramids that live on disk. Returns how many there are.
  [[nodiscard]] int check_disk_cache() const;

 private:
  void survey_waters(const Setting& scene, const std::string& name);
  void settle_on_planet(bool has_inset);
  [[nodiscard]] Block make_block(BlockId id) const;

  mutable LruCache cache_;
  mutable Recall blocks_made_;
  mutable std::atomic<int> blocks_remade_ = 0;
  int owner_;
  std::shared_ptr<const Planet> planet_;
  /// Null without an inset.
  std::shared_ptr<const InsetRim> rim_;
  Georeference grid_;
  std::unique_ptr<Relief> relief_;
  std::unique_ptr<Pyramid<SurfaceTexel>> surface_;
  int surface_level_ = 0;
  GroundShape shape_;
  std::unique_ptr<Waters> waters_;
  glm::dvec2 painted_min_{0};
  glm::dvec2 painted_max_{0};
  int top_level_ = 0;
  std::string digest_;
  std::shared_ptr<const Edits> edits_;
};

/// Null on flat land, and without a terrain.
inline const Globe* globe_of(const Terrain* terrain) { return terrain != nullptr ? terrain->globe() : nullptr; }

/// The scene's own, without its edits; null if it has none.
std::unique_ptr<Terrain> load_terrain(const Scene& scene, const ColorPipeline& colors,
                                      const std::function<void(double)>& progress = {});

}  // namespace pleinair
