#pragma once

#include <memory>
#include <optional>

#include "image/color.hpp"
#include "scene/scene.hpp"
#include "terrain/block.hpp"
#include "terrain/detail.hpp"
#include "terrain/waters.hpp"

namespace pleinair {

class Edits;
class Ground;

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
  /// Of the ground as painted: exaggerated, and no lower than the sea.
  double lowest = 0;
  double highest = 0;
};

/// Whether the scene's style has water mirror the world.
inline bool mirrors_world(const Setting& scene) {
  return scene["style"]["materials"]["water"]["mirrors"].choice<bool>({{"world", true}, {"sky", false}});
}

/// Those that the scene names or generates. It must outlive them.
HeightSource heights_of(const Scene& scene);

/// The ground, as blocks made on demand at any level and kept under the CPU budget. A block depends on the
/// scene alone, and has none of its edits. Thread-safe.
class Terrain {
 public:
  /// `progress` hears the share done while a disk cache is built.
  Terrain(const Scene& scene, const HeightSource& heights, const ColorPipeline& colors,
          const std::function<void(double)>& progress = {});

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
  /// Names the contents of the terrain's files and the keys that read them.
  [[nodiscard]] const std::string& digest() const { return digest_; }

  /// The corners of all that is painted, rim or mirrored land included, in samples.
  [[nodiscard]] glm::dvec2 painted_min() const { return -margin_; }
  [[nodiscard]] glm::dvec2 painted_max() const { return glm::dvec2(grid_.size) + margin_; }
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
    const glm::dvec2 samples = samples_from_world(world);
    return samples == glm::clamp(samples, painted_min(), painted_max());
  }

  [[nodiscard]] std::shared_ptr<const Block> block(BlockId id) const;

  /// The processor time that this thread has spent making blocks, for reports.
  static double thread_loading_ms();

  /// The painted ground at a level, which may lie between two.
  [[nodiscard]] double height_at(glm::dvec2 world, double level = kFinestLevel) const;

  /// From 1 where the land is whole, to 0 in a hole and where its rim has dissolved.
  [[nodiscard]] double solidity_at(glm::dvec2 world) const;

  /// The file's own heights, exaggerated, with nothing smoothed or flooded. Empty outside the DEM.
  [[nodiscard]] std::optional<double> measured_height_at(glm::dvec2 world) const;

  /// Checks and mends the pyramids that live on disk. Returns how many there are.
  [[nodiscard]] int check_disk_cache() const;

 private:
  void survey_waters(const Setting& scene, const std::string& name);
  [[nodiscard]] Block make_block(BlockId id) const;

  mutable LruCache cache_;
  int owner_;
  Georeference grid_;
  std::unique_ptr<Relief> relief_;
  std::unique_ptr<Pyramid<SurfaceTexel>> surface_;
  int surface_level_ = 0;
  GroundShape shape_;
  std::unique_ptr<Waters> waters_;
  glm::dvec2 margin_{0};
  int top_level_ = 0;
  std::string digest_;
  std::shared_ptr<const Edits> edits_;
};

/// The scene's own, without its edits; null if it has none.
std::unique_ptr<Terrain> load_terrain(const Scene& scene, const ColorPipeline& colors,
                                      const std::function<void(double)>& progress = {});

}  // namespace pleinair
