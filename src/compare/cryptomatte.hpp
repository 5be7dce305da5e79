#pragma once

#include "image/image.hpp"

namespace pleinair {

/// One Cryptomatte of an image. Its ids are names, and two that cover a pixel about equally may come in either order.
/// So it is compared by what each id covers, and never channel by channel.
struct Cryptomatte {
  std::string name;
  std::string manifest;
  /// For each rank: the channel of its id, and that of its coverage.
  std::vector<std::pair<std::string, std::string>> ranks;

  [[nodiscard]] bool has(const std::string& channel) const;
  /// For each pixel, the most by which the coverage of an id differs. Both images must have its channels.
  [[nodiscard]] std::vector<float> errors(const Image& reference, const Image& candidate) const;
};

/// Those that the image's header names, and that it holds.
std::vector<Cryptomatte> cryptomattes_of(const Image& image);

}  // namespace pleinair
