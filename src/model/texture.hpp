#pragma once

#include <filesystem>
#include <glm/gtc/type_precision.hpp>

#include "core/grid.hpp"

namespace pleinair {

enum class Wrap : std::uint8_t { Repeat, Clamp, Mirror };

struct ModelTexture {
  /// Square roots of linear colours, multiplied by alpha. Top row first.
  Grid<glm::u8vec4> texels;
  /// Along u and v.
  Wrap across = Wrap::Repeat;
  Wrap down = Wrap::Repeat;
  /// Whether any texel is less than half opaque.
  bool has_holes = false;
};

/// With `bytes`, they stand in for the file. Without `with_alpha`, it is opaque whatever the file says.
ModelTexture read_texture(const std::filesystem::path& file, std::string_view bytes, bool with_alpha);

}  // namespace pleinair
