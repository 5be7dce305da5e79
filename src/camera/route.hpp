#pragma once

#include <vector>

#include "core/curve.hpp"
#include "core/globe.hpp"

namespace pleinair {

/// A point that passes through keyed places. On a planet it goes round the globe: that is rolled along the great
/// circles between them, and the point moves over the plane that it was rolled on.
class Route {
 public:
  struct Stop {
    double time;
    /// On the map.
    glm::dvec3 point;
    Interpolation interpolation;
  };

  struct Point {
    glm::dvec3 world;
    /// Columns: the plane's x and y there, and up.
    glm::dmat3 axes;
    /// Above sea level.
    double height;
  };

  /// `globe` is null on flat land.
  Route(std::vector<Stop> stops, const Globe* globe);

  [[nodiscard]] Point at(double time) const;

 private:
  std::vector<Stop> stops_;
  const Globe* globe_;
  /// For each stop on a planet.
  std::vector<glm::dmat3> axes_;
  std::vector<glm::dvec2> rolled_;
  /// The plane's x and y, and the height.
  std::vector<Curve> curves_;
};

}  // namespace pleinair
