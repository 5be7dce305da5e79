#pragma once

#include "support/glade.hpp"

namespace pleinair::testing {

/// The glade's meadow, bare but for an oak 20 m from the camera, a red card named "figure" at 25 m and a box named
/// "hut" at 30 m. All of its shots cast the same kinds of shadow, so the driver compiles their shaders once.
struct Yard {
  static constexpr glm::dvec3 kOak{0, -40, Glade::kElevation};
  static constexpr glm::dvec3 kFigure{7, -35, Glade::kElevation};
  static constexpr glm::dvec3 kHut{-9, -30, Glade::kElevation};
  static constexpr glm::dvec3 kUp{0, 0, 1};
  /// High enough to show the shadows on the ground.
  static constexpr const char* kAbove =
      "keys: [{frame: 1, position: [0, -72, 518], look_at: [0, -36, 500]}, {frame: 48}]";

  Glade glade;

  Yard();

  [[nodiscard]] std::unique_ptr<Shot> shot(const std::vector<std::string>& assignments = {},
                                           const std::string& camera = Glade::kStanding) const;
  [[nodiscard]] Image picture(const std::vector<std::string>& assignments = {},
                              const std::string& camera = Glade::kStanding) const;
  /// The assignment that makes the card anew, 3 m high, with these keys.
  [[nodiscard]] std::string card(const std::string& keys, const std::string& file = "figure.png") const;
};

/// How much of each pixel a Cryptomatte gives to a name.
Grid<float> matte_of(const Image& frame, const std::string& name, const std::string& layer = "CryptoObject");

}  // namespace pleinair::testing
