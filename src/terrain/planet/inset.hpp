// The scene's own DEM, as a finer patch of a planet.
#pragma once

#include "terrain/height_source.hpp"

namespace pleinair {

/// The DEM on the middle of the globe's first chart. One with a CRS is reprojected, so that its y is true north.
/// `scale` multiplies its metres. A DEM that does not fit is an InputError at `planet`.
HeightSource inset_on(const Globe& globe, const HeightSource& dem, double scale, const Setting& planet);

/// Level ground at home, for a planet with no DEM of its own there. `body_radius` is that of its maps' CRS.
HeightSource blank_inset(const Globe& globe, double body_radius);

/// Where the inset gives way to the planet.
class InsetRim {
 public:
  /// `grid` is the inset's. `step_m` is the height between its edge and the planet around it.
  InsetRim(const Georeference& grid, double step_m);

  /// The metres by which a spot lies outside the DEM, on a ragged scale. Below 0 inside it.
  [[nodiscard]] double outside(glm::dvec2 spot) const;
  /// The inset's share of the ground there.
  [[nodiscard]] float share(double outside_m) const {
    return static_cast<float>(1 - glm::smoothstep(0.0, width_m_, outside_m));
  }
  /// The same for pictures of it, which end where it does.
  [[nodiscard]] float picture_share(double outside_m) const {
    return static_cast<float>(glm::smoothstep(0.0, kPictureFade * side_m_, -outside_m));
  }
  /// Nothing of the inset lies farther from home along either axis.
  [[nodiscard]] glm::dvec2 reach() const { return reach_; }

 private:
  static constexpr double kPictureFade = 0.12;  // taste: as a share of the shorter side

  glm::dvec2 half_m_;
  double side_m_;
  double width_m_;
  glm::dvec2 reach_;
  /// Over all within reach: where each spot lies on the file's own grid, in metres from its centre.
  Grid<glm::vec2> places_;
};

}  // namespace pleinair
