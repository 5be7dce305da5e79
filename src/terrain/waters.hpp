#pragma once

#include "terrain/lakes.hpp"
#include "terrain/relief.hpp"
#include "terrain/surface.hpp"

namespace pleinair {

/// What is known of the water at a texel.
struct WaterTexel {
  /// Counted from 1, also just outside its shore. 0 where there is none that lies flat.
  std::uint16_t lake = 0;
  /// Shares of 255: of a lake that was found in the DEM, and of the depth at which water is darkest, by its root.
  std::uint8_t found = 0;
  std::uint8_t depth = 0;

  static WaterTexel merged(const std::array<WaterTexel, 4>& parts) { return blended(parts, glm::vec4(0.25F)); }
  static WaterTexel blended(const std::array<WaterTexel, 4>& parts, glm::vec4 weights);
};

/// A part of a lake or of the sea, in the DEM's samples.
struct WaterReach {
  glm::dvec2 low;
  glm::dvec2 high;
  double wet_samples;
  /// In exaggerated metres.
  double height;
};

/// What the scene says about its water.
struct WaterRules {
  /// In exaggerated metres.
  std::optional<double> level;
  bool masked;
  bool voids_are_sea;
  /// Whether each lake of a mask or a class is laid flat.
  bool flat;
  /// The least square metres of a lake that is looked for in the DEM. Empty if none is.
  std::optional<double> least_found;
  double exaggeration;
};

/// The terrain's lakes and its sea, each with its level. Thread-safe.
class Waters {
 public:
  /// `surface` may be null; `surface_level` is as in SurfaceSource.
  Waters(const WaterRules& rules, const Georeference& grid, const Relief& relief, const Pyramid<SurfaceTexel>* surface,
         int surface_level, LruCache& cache);

  /// The level of the DEM that is level 0 of the map.
  [[nodiscard]] int level() const { return level_; }
  [[nodiscard]] const Pyramid<WaterTexel>& map() const { return *map_; }
  /// In exaggerated metres.
  [[nodiscard]] float height_of(std::uint16_t lake) const { return heights_.at(lake - 1U); }
  [[nodiscard]] const std::vector<WaterReach>& reaches() const { return reaches_; }
  [[nodiscard]] std::size_t found_count() const { return found_count_; }

 private:
  void add_lake(Grid<WaterTexel>& map, const Texels& texels, double height);
  void add_reaches(glm::ivec2 map_size, const Texels& texels, double height);
  void add_patch(Grid<WaterTexel>& map, const Texels& patch, const Grid<ShoreTexel>& ground,
                 const Grid<float>& to_shore, const WaterRules& rules);

  int level_ = 0;
  double texel_m_ = 0;
  std::vector<float> heights_;
  std::vector<WaterReach> reaches_;
  std::size_t found_count_ = 0;
  std::unique_ptr<Pyramid<WaterTexel>> map_;
};

}  // namespace pleinair
