#pragma once

#include "camera/scout/panorama.hpp"

namespace pleinair {

/// A view, for a frame of 16 by 9, and how good a picture it would make.
struct Composition {
  static constexpr double kVfov = 32;

  glm::dvec3 eye{0};
  double heading = 0;
  double pitch = 0;
  /// The top of what the picture is of.
  glm::dvec3 subject{0};
  double score = -1e9;

  [[nodiscard]] double distance() const { return glm::distance(eye, subject); }
  /// 1 where the subject is in the frame's left half, and -1 where it is in the right one.
  [[nodiscard]] double open_side() const;
  /// Differs from view to view, for choices that should not be the same in every scene.
  [[nodiscard]] std::uint32_t lot() const;
};

/// Looking along one of a panorama's columns.
Composition compose(const Survey& land, const Panorama& panorama, int column);

/// At eye level, in metres: the camera's height, and how far before it the ground is kept in the picture.
constexpr double kEyeHeight = 1.7;
constexpr double kToStage = 14;

enum class Vantage : std::uint8_t { Air, EyeLevel };

Composition best_composition(const Survey& land, Vantage vantage);

/// The least height over the ground for a camera in the air, which keeps it above most trees.
double flying_height(const Survey& land);

struct SunChoice {
  double azimuth;
  double elevation;
};

/// From the side, with more of the picture in light than in shade, and its subject lit.
SunChoice choose_sun(const Survey& land, const Composition& view);

}  // namespace pleinair
