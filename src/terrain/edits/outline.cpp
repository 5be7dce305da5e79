#include "terrain/edits/outline.hpp"

#include "core/math.hpp"
#include "terrain/edits/ground.hpp"

namespace pleinair {
namespace {

constexpr double kAlwaysKept = std::numeric_limits<double>::max();

/// Fine for a short path, and no finer than keeps a long one's vertices and blocks few.
int level_for_length(const Terrain& terrain, double metres) {
  if (metres == 0) return kFinestLevel;
  const double cells = metres / terrain.cell_m();
  const double level = std::max(std::min(std::log2(cells / 2000), 0.0), std::log2(cells / 400'000));
  return std::clamp(static_cast<int>(std::ceil(level)), kFinestLevel + 1, terrain.top_level());
}

}  // namespace

Outline Outline::of_lines(const std::vector<Polyline>& lines, const Ground* ground) {
  const Terrain* terrain = ground != nullptr ? &ground->terrain() : nullptr;
  const double metres = metres_of(lines);
  const int level = terrain != nullptr ? level_for_length(*terrain, metres) : 0;
  const double step = terrain != nullptr ? std::max(terrain->cell_m() * pow2(level), metres / 400'000) : kAlwaysKept;
  const auto on_ground = [&](glm::dvec2 spot) {
    return glm::dvec3(spot, ground != nullptr ? ground->height_at(spot, level) : 0);
  };
  Outline outline;
  for (const Polyline& line : lines) {
    std::vector<glm::dvec3> vertices = {on_ground(line.front())};
    for (std::size_t i = 1; i < line.size(); ++i) {
      const double apart = glm::distance(line[i - 1], line[i]);
      for (int between = 1; between * step < apart; ++between)
        vertices.push_back(on_ground(glm::mix(line[i - 1], line[i], between * step / apart)));
      vertices.push_back(on_ground(line[i]));
    }
    outline.add_line(vertices);
    outline.given_vertices_ += line.size();
  }
  outline.seal();
  return outline;
}

Outline Outline::of_polygons(const std::vector<std::vector<Polyline>>& polygons, const Ground* ground) {
  Outline outline;
  for (const std::vector<Polyline>& polygon : polygons) {
    std::vector<double> heights;
    for (const glm::dvec2 spot : std::span(polygon.front()).subspan(1))
      heights.push_back(ground != nullptr ? ground->height_at(spot, 0) : 0);
    std::ranges::sort(heights);
    const double level = (heights[heights.size() / 2] + heights[(heights.size() - 1) / 2]) / 2;
    for (const Polyline& ring : polygon) {
      std::vector<glm::dvec3> vertices;
      vertices.reserve(ring.size());
      for (const glm::dvec2 spot : ring) vertices.emplace_back(spot, level);
      outline.add_line(vertices);
      outline.given_vertices_ += ring.size();
    }
  }
  outline.seal();
  return outline;
}

void Outline::add_line(const std::vector<glm::dvec3>& line) {
  constexpr std::size_t kRunSegments = 128;
  const std::size_t first = vertices_.size();
  const double start = metres_;
  for (const glm::dvec3& position : line) {
    if (vertices_.size() > first) metres_ += glm::distance(glm::dvec2(vertices_.back().position), glm::dvec2(position));
    vertices_.push_back({position, metres_, kAlwaysKept});
    rect_.add(position);
    levels_ = {std::min(levels_.x, position.z), std::max(levels_.y, position.z)};
  }
  for (std::size_t from = first; from + 1 < vertices_.size(); from += kRunSegments) {
    Run run{from, std::min(from + kRunSegments, vertices_.size() - 1), {}, {start, metres_}};
    for (std::size_t i = run.first; i <= run.last; ++i) run.rect.add(vertices_[i].position);
    weigh(run.first, run.last, kAlwaysKept);
    runs_.push_back(run);
  }
  ++lines_;
}

/// After Douglas and Peucker.
void Outline::weigh(std::size_t first, std::size_t last, double most) {
  if (last - first < 2) return;
  const glm::dvec3 along = vertices_[last].position - vertices_[first].position;
  std::pair<double, std::size_t> farthest(-1, first);
  for (std::size_t i = first + 1; i < last; ++i) {
    const glm::dvec3 offset = vertices_[i].position - vertices_[first].position;
    const double share = std::clamp(glm::dot(offset, along) / std::max(glm::dot(along, along), 1e-12), 0.0, 1.0);
    farthest = std::max(farthest, {glm::distance(offset, along * share), i});
  }
  const double weight = vertices_[farthest.second].weight = std::min(farthest.first, most);
  weigh(first, farthest.second, weight);
  weigh(farthest.second, last, weight);
}

void Outline::seal() {
  Digest digest;
  for (const Vertex& vertex : vertices_)
    digest.add(vertex.position.x).add(vertex.position.y).add(vertex.position.z).add(vertex.along);
  digest_ = digest.hex();
}

void Outline::for_each_segment(const Rect& within, double tolerance_m, double drawn_m,
                               const std::function<void(const Segment&)>& visit) const {
  for (const Run& run : runs_) {
    if (vertices_[run.first].along > drawn_m) return;
    if (!run.rect.touches(within)) continue;
    const double own_drawn = drawn_m < run.line_span.y ? drawn_m - run.line_span.x : kAlwaysKept;
    const Vertex* from = &vertices_[run.first];
    for (const Vertex& to : std::span(vertices_).subspan(run.first + 1, run.last - run.first)) {
      if (to.weight < tolerance_m) continue;
      if (to.along > drawn_m) {
        const double share = (drawn_m - from->along) / (to.along - from->along);
        visit({from->position, glm::mix(from->position, to.position, share), run.line_span.y - run.line_span.x,
               own_drawn});
        return;
      }
      visit({from->position, to.position, run.line_span.y - run.line_span.x, own_drawn});
      from = &to;
    }
  }
}

}  // namespace pleinair
