#pragma once

#include "terrain/planet/inset.hpp"
#include "terrain/planet/planet_reader.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// A texel of a block, before it is shaped.
struct RawTexel {
  HeightTexel& height;
  SurfaceTexel& surface;
  WaterTexel& lake;
};

/// Blends the texels of one block of a terrain's own DEM into its planet.
class InsetLayer {
 public:
  /// `rim` is null if it has no DEM of its own.
  InsetLayer(const Terrain& terrain, const InsetRim* rim, int level);

  struct Laid {
    /// Of the DEM's own heights.
    float share;
    /// As in PlanetTexel.
    float seam;
    float colder_m;
  };

  Laid lay(glm::dvec2 spot, RawTexel texel);

 private:
  const Terrain& terrain_;
  const InsetRim* rim_;
  double texel_m_;
  PlanetReader planet_;
  bool silent_;
};

}  // namespace pleinair
