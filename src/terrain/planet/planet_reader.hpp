#pragma once

#include "terrain/planet/invention.hpp"
#include "terrain/planet/planet.hpp"

namespace pleinair {

/// What a planet says about one texel of ground.
struct PlanetTexel {
  /// Before any exaggeration or sea.
  HeightTexel height = {0, 0, 0, 1};
  SurfaceTexel surface = {};
  /// As in WaterTexel, but from 0 to 1.
  float depth = 0;
  /// The metres by which its tree and snow lines lie below those at home.
  float colder_m = 0;
  /// 1 on the seam, where patterns that are fixed to a chart must have faded out.
  float seam = 0;
};

/// The latitude whose tree and snow lines the palette has. It is the DEM's, if the scene has its own on the Earth.
double palette_latitude(const Georeference& grid, bool has_own_dem);

/// For one thread and one block.
class PlanetReader {
 public:
  /// Within `own_m` of home, near ground is painted as the scene's biome, whatever the planet's colours are.
  PlanetReader(const Planet& planet, double own_m, double latitude = 0);

  /// `texel_m` is on the map. `inset` is the share of the scene's own DEM there.
  PlanetTexel at(glm::dvec2 spot, double texel_m, float inset);

  /// Whether its colours have given way on such texels, so that it adds nothing within the scene's own DEM.
  [[nodiscard]] bool is_silent_at_home(double texel_m) const;

 private:
  struct Place {
    /// In the body's own axes.
    glm::dvec3 up;
    double latitude;
    /// As a WorldReader takes it.
    glm::dvec2 on_maps;
    /// A texel's side, in radians.
    double size;
    /// The share of the scene's own DEM, and how far it lies from that.
    float inset;
    float abroad;
  };

  [[nodiscard]] HeightTexel heights_on(glm::dvec2 on_maps, int level);
  /// From 0 where its colours are as fine as a texel, to 1 where they would be a blur.
  [[nodiscard]] float blur_at(double size) const;
  [[nodiscard]] glm::vec4 color_at(const Place& place);
  void add_heights(PlanetTexel& texel, const Place& place, glm::vec4 color, const Invention& made);
  void add_picture(PlanetTexel& texel, const Place& place, glm::vec4 color, float thicker) const;
  void add_zones(PlanetTexel& texel, const Place& place, float thicker) const;

  const Planet& planet_;
  glm::dmat3 body_from_world_;
  Inventor inventor_;
  double own_m_;
  double lines_at_home_;
  /// Before any exaggeration.
  std::optional<float> sea_;
  std::optional<WorldReader<Relief, HeightTexel>> heights_;
  std::optional<WorldReader<Pyramid<ColorTexel>, ColorTexel>> colors_;
  /// Of each map: its coarsest level, and a row's height in radians.
  int top_heights_ = 0;
  int top_colors_ = 0;
  double height_row_ = 0;
  double color_row_ = 0;
};

}  // namespace pleinair
