// The lines of an edit, at any level of detail.
#pragma once

#include <functional>
#include <limits>

#include "terrain/terrain.hpp"
#include "terrain/vectors.hpp"

namespace pleinair {

/// On the map.
struct Rect {
  glm::dvec2 low{std::numeric_limits<double>::max()};
  glm::dvec2 high{std::numeric_limits<double>::lowest()};

  void add(glm::dvec2 spot) { *this = {glm::min(low, spot), glm::max(high, spot)}; }
  [[nodiscard]] Rect grown(double metres) const { return {low - metres, high + metres}; }
  [[nodiscard]] bool touches(const Rect& other) const {
    return low.x <= other.high.x && low.y <= other.high.y && other.low.x <= high.x && other.low.y <= high.y;
  }
};

class Ground;

class Outline {
 public:
  /// The z of its ends is the level of the ground there.
  struct Segment {
    glm::dvec3 from;
    glm::dvec3 to;
    /// The length of its own line, and how much of that is drawn if not all is.
    double line_m;
    double drawn_m;
  };

  /// With a ground, each vertex takes its height, and more are put between.
  static Outline of_lines(const std::vector<Polyline>& lines, const Ground* ground);
  /// With a ground, each polygon takes the median height of its outline.
  static Outline of_polygons(const std::vector<std::vector<Polyline>>& polygons, const Ground* ground);

  [[nodiscard]] const Rect& rect() const { return rect_; }
  [[nodiscard]] glm::dvec2 levels() const { return levels_; }
  [[nodiscard]] double metres() const { return metres_; }
  /// Without those that were put between.
  [[nodiscard]] std::size_t given_vertices() const { return given_vertices_; }
  /// The length of one of its lines, on average.
  [[nodiscard]] double usual_metres() const { return metres_ / static_cast<double>(lines_); }
  [[nodiscard]] const std::string& digest() const { return digest_; }

  /// Visits at least those that touch a rectangle, among its first `drawn_m`. They leave out the vertices that move the
  /// line by less than `tolerance_m`.
  void for_each_segment(const Rect& within, double tolerance_m, double drawn_m,
                        const std::function<void(const Segment&)>& visit) const;

 private:
  struct Vertex {
    glm::dvec3 position;
    double along;
    /// The least tolerance that leaves it out.
    double weight;
  };

  /// A part of one line, short enough to be skipped or searched whole.
  struct Run {
    std::size_t first;
    std::size_t last;
    Rect rect;
    /// Where its line starts and ends.
    glm::dvec2 line_span;
  };

  void add_line(const std::vector<glm::dvec3>& line);
  void weigh(std::size_t first, std::size_t last, double most);
  void seal();

  std::vector<Vertex> vertices_;
  std::vector<Run> runs_;
  Rect rect_;
  glm::dvec2 levels_{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
  double metres_ = 0;
  std::size_t lines_ = 0;
  std::size_t given_vertices_ = 0;
  std::string digest_;
};

}  // namespace pleinair
