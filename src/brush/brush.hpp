#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "core/grid.hpp"
#include "image/picture_rules.hpp"
#include "shared/brush.h"

namespace pleinair {

/// One stroke of paint, kBrushLength by kBrushWidth, running toward +x with y up. All channels are straight.
struct Brush {
  Grid<float> coverage{{kBrushLength, kBrushWidth}};
  /// Toward the stroke's second colour, about 0.
  Grid<float> tone{{kBrushLength, kBrushWidth}};
  /// The rise of the paint over the run, along and across.
  Grid<glm::vec2> slope{{kBrushLength, kBrushWidth}};
  /// Multiplies the darkening of its edges. A spray is nearly all edge.
  float rim = 1;
};

constexpr int kVariantsOfBuiltIns = 4;

/// `kind` is one of the names in the `brushes` key.
Brush generate_brush(std::string_view kind, int variant);

/// Those of them that leave many small marks at one touch, such as `leaves`. Empty for any other.
std::optional<Brush> generate_spray(std::string_view kind, int variant);

/// The same for those that paint clouds.
std::optional<Brush> generate_vapor(std::string_view kind, int variant);
Brush generate_hatch(int variant);

/// The maps may be empty paths. `keys` are for the image alone.
Brush load_brush(const std::filesystem::path& image, const std::filesystem::path& normal_map,
                 const std::filesystem::path& height_map, const PictureKeys& keys = {});

/// Heights are in the brush's own texels.
Grid<glm::vec2> slopes_of(const Grid<float>& heights);

/// About a Gaussian blur, with nothing beyond the border.
Grid<float> blurred(Grid<float> values, int radius);

/// A tile of canvas or paper with kGrainPeriod threads a side: height, and its two slopes, about 0.
Grid<glm::vec3> generate_grain(bool canvas, int side);

}  // namespace pleinair
