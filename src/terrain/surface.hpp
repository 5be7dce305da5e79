#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <glm/gtc/type_precision.hpp>
#include <optional>

#include "core/grid.hpp"
#include "image/color.hpp"
#include "scene/setting.hpp"
#include "terrain/georeference.hpp"
#include "terrain/raster_sources.hpp"

namespace pleinair {

/// What the user's images say about a spot of ground. Every byte is a share of 255, so that all average alike.
struct SurfaceTexel {
  /// sRGB, premultiplied by alpha.
  glm::u8vec4 color{0};
  /// Forest, rock, snow, and how much of the spot has a known class.
  glm::u8vec4 cover{0};
  /// Water by class, the water mask, the mask of the woods premultiplied, and how much of the spot that covers.
  glm::u8vec4 state{0};

  static SurfaceTexel merged(const std::array<SurfaceTexel, 4>& parts) { return blended(parts, glm::vec4(0.25F)); }
  static SurfaceTexel blended(const std::array<SurfaceTexel, 4>& parts, glm::vec4 weights);
};

/// From a straight, linear colour to that of a SurfaceTexel.
glm::u8vec4 color_bytes(glm::vec4 linear);

/// The colour image, classes and masks, aligned to the DEM's grid or a finer one.
struct SurfaceSource {
  /// 0 or below: the grid has 2^-level texels to a DEM sample.
  int level = 0;
  glm::ivec2 size{0};
  RasterSources sources;
  /// As HeightSource::read.
  std::function<Grid<SurfaceTexel>(glm::ivec2 corner, glm::ivec2 size)> read;
};

/// Empty if the scene names no such image.
std::optional<SurfaceSource> open_surface(const Setting& scene, const Georeference& grid, const ColorPipeline& colors,
                                          int finest_level);

}  // namespace pleinair
