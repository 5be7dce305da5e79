#pragma once

#include <array>
#include <filesystem>

#include "core/grid.hpp"
#include "image/picture_rules.hpp"

namespace pleinair {

/// A picture that is upright, with straight alpha and white at 1, but still in its own colour space.
struct StoredPicture {
  /// Top row first.
  Grid<glm::vec4> pixels;
  /// Of the pixels, against the top left of the whole frame.
  glm::ivec2 origin{0};
  glm::ivec2 frame_size{0};
  PictureChannels channels;
  PictureEncoding encoding;
  bool floating_point = false;

  /// The whole frame, clear where there are no pixels.
  [[nodiscard]] Grid<glm::vec4> framed() const&;
  [[nodiscard]] Grid<glm::vec4> framed() &&;
};

/// A file that is damaged or has a side over the limit is an InputError. With `bytes`, they stand in for the file.
StoredPicture read_stored_picture(const std::filesystem::path& file, const PictureKeys& keys, int side_limit,
                                  std::string_view bytes = {});

struct PictureHeader {
  /// Upright.
  glm::ivec2 size{0};
  float pixel_aspect = 1;
  std::optional<double> fps;
  /// The two words of an SMPTE time code.
  std::optional<std::array<std::uint32_t, 2>> time_code;
};

/// A movie is an InputError that says how to make frames of it.
PictureHeader read_picture_header(const std::filesystem::path& file);

/// For a file whose pixels another library reads. Empty if its format is unknown here.
std::optional<PictureTags> read_picture_tags(const std::filesystem::path& file);

}  // namespace pleinair
