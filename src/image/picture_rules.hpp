#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "image/color_spaces.hpp"
#include "scene/setting.hpp"

/// What a picture's numbers mean. Photos, skies, brushes and drawings all go by these rules, whichever library reads
/// their pixels.
namespace pleinair {

enum class AlphaKind : std::uint8_t { None, Straight, Premultiplied };

/// What the scene says of a picture. It wins over the file.
struct PictureKeys {
  /// What comes before each key's name in a message, such as "sky.".
  std::string prefix;
  /// Set if the key for the layer has a name of its own.
  std::string layer_key;
  std::string layer;
  /// From 1: grey, grey and alpha, red green blue, or those and alpha.
  std::vector<int> bands;
  std::optional<double> white;
  std::optional<AlphaKind> alpha;
  /// A picture of the ground, which is never nearly black, and seldom see-through all over.
  bool aerial = false;
};

/// Reads `layer`, `bands`, `white` and `alpha`, each with `key_prefix` before it. Messages put `owner_name` before
/// that.
PictureKeys picture_keys(const Setting& owner, const std::string& owner_name, const std::string& key_prefix = "");

/// What a file's header says.
struct PictureTags {
  /// Such as "R" or "ViewLayer.Combined.A".
  std::vector<std::string> channels;
  bool floating_point = false;
  /// The stored value of full scale in the file's type.
  double full_scale = 1;
  /// The stored values of black and white, where the file or its format fixes them.
  std::optional<glm::dvec2> range;
  AlphaKind alpha = AlphaKind::Straight;
  /// EXIF's number, from 1 to 8.
  int orientation = 1;
  /// By a profile, a gamma or primaries; empty if the file has none.
  ColorTransform decoder;
};

/// Positions in the file of red, green, blue and alpha. Grey gives one three times.
struct PictureChannels {
  std::array<int, 3> colors{};
  std::optional<int> alpha;

  [[nodiscard]] bool grey() const { return colors[0] == colors[1] && colors[1] == colors[2]; }
};

/// A choice that cannot be made is an InputError that names the key which makes it.
PictureChannels choose_channels(const std::string& file, const PictureTags& tags, const PictureKeys& keys);

struct PictureEncoding {
  /// Stored values.
  double black = 0;
  double white = 1;
  double opaque = 1;
  bool premultiplied = false;
  /// What `color_space: auto` stands for.
  ColorTransform decoder;

  /// From stored values to colour and alpha from 0 to 1. Light with no alpha keeps its colour.
  [[nodiscard]] glm::vec4 straight(glm::vec4 stored) const;
};

/// `sample` is some pixels of the chosen channels, as stored. What had to be guessed is told.
PictureEncoding settle_encoding(const std::string& file, const PictureTags& tags, const PictureChannels& channels,
                                std::span<const glm::vec4> sample, const PictureKeys& keys);

/// Where a stored point lies in the upright picture. Both are shares of the sides, from the top left.
glm::dvec2 upright_point(int orientation, glm::dvec2 stored);

inline bool swaps_sides(int orientation) { return orientation >= 5; }

}  // namespace pleinair
