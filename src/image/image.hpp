#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/grid.hpp"

namespace pleinair {

/// A file's pixels as they are stored: no transfer curve or alpha is undone. Integers are scaled to 0..1.
struct Image {
  /// One plane a channel, top row first.
  std::vector<Grid<float>> planes;
  std::vector<std::string> channels;
  /// Of the data window, against the display window's top left.
  glm::ivec2 origin{0};
  glm::ivec2 display_size{0};
  /// Then colours are taken for linear and premultiplied, as in EXR; otherwise for encoded and straight.
  bool floating_point = false;
  /// String attributes of the header.
  std::map<std::string, std::string> texts;

  [[nodiscard]] glm::ivec2 size() const { return planes.empty() ? glm::ivec2(0) : planes.front().size(); }
  [[nodiscard]] const Grid<float>* plane(std::string_view channel) const;
  [[nodiscard]] bool has_alpha() const { return plane("A") != nullptr; }

  /// The picture as stored, with grey spread over red, green and blue, and alpha 1 if there is none.
  [[nodiscard]] Grid<glm::vec4> rgba() const;
};

/// A file that is missing, damaged or has a side over the limit is an InputError. With `bytes`, they stand in for the
/// file. This is for frames. The user's pictures go through image/picture_file.hpp.
Image read_image(const std::filesystem::path& file, int side_limit, std::string_view bytes = {});

}  // namespace pleinair
