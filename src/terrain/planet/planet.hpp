#pragma once

#include "scene/scene.hpp"
#include "terrain/planet/world_map.hpp"

namespace pleinair {

/// The most by which invented relief moves the ground at `detail: 1`, as a share of the relief around it.
constexpr float kMostInvented = 0.6F;

/// A round world apart from its inset: its size, its maps, its sea and its air. Thread-safe.
class Planet {
 public:
  /// `own` is the grid of the scene's own DEM, which has no size if there is none. The scene must outlive it.
  Planet(const Scene& scene, const Georeference& own, const ColorPipeline& colors,
         const std::function<void(double)>& progress);

  [[nodiscard]] const Globe& globe() const { return globe_; }
  /// Whether it is the Earth, at whatever size.
  [[nodiscard]] bool is_earth() const { return body_radius_ == kEarthRadius; }
  /// The metres over which its sky fades to space; 0 if it has no air.
  [[nodiscard]] double air_m() const { return air_m_; }
  /// The level of its sea, in exaggerated metres.
  [[nodiscard]] std::optional<double> sea() const { return sea_; }
  /// The lowest and the highest that its ground may be, before any exaggeration or sea.
  [[nodiscard]] glm::dvec2 extremes() const;
  /// Names the contents of its files and the keys that read them.
  [[nodiscard]] const std::string& digest() const { return digest_; }

  /// Each is null without its key.
  [[nodiscard]] const Relief* relief() const { return relief_.get(); }
  [[nodiscard]] const Pyramid<ColorTexel>* colors() const { return colors_.get(); }
  /// The samples of its DEM's file.
  [[nodiscard]] glm::ivec2 dem_size() const { return dem_size_; }

  /// The scene's own DEM on its map, or level ground if that cannot be read.
  [[nodiscard]] HeightSource inset_of(const HeightSource& dem, const Setting& keys) const;

 private:
  friend class PlanetReader;

  void find_sea(const Setting& scene);
  void read_coasts();

  LruCache cache_;
  Globe globe_;
  double body_radius_ = kEarthRadius;
  double air_m_ = 0;
  double exaggeration_;
  double detail_;
  std::optional<double> sea_;
  /// Whether its colours tell sea from land as its heights do, and so can draw a finer coast.
  bool draws_coasts_ = false;
  /// From 0 to 1: how far its colours are then lightened, since a photograph from orbit is dark.
  float lightening_ = 0;
  /// Whether deserts and ice go by latitude.
  bool zoned_ = false;
  glm::ivec2 dem_size_{0};
  std::unique_ptr<Relief> relief_;
  std::unique_ptr<Pyramid<ColorTexel>> colors_;
  std::string digest_;
};

/// From 0 to 1: how far a colour of a ColorTexel, as shares of 1, is that of the sea from above.
float looks_like_sea(glm::vec4 color);

}  // namespace pleinair
