#pragma once

#include "paint/look.hpp"
#include "paint/view.hpp"

namespace pleinair {

/// A plane that faces the lamp, for maps of shadows. Texels that are fixed on it are fixed in the world, so that no
/// shadow's edge crawls as the camera moves.
struct SunPlane {
  /// In the view's axes.
  glm::dvec3 across;
  glm::dvec3 upward;
  /// Where the camera lies on it.
  glm::dvec2 eye;

  SunPlane(const Look& look, const View& view);

  /// From the camera.
  [[nodiscard]] glm::dvec2 of(glm::dvec3 position) const {
    return {glm::dot(position, across), glm::dot(position, upward)};
  }
};

}  // namespace pleinair
