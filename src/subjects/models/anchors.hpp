// Anchors on a model's surface, at every spacing. Each level lays a jittered grid, half as wide as the level before, on
// the axis plane that a triangle faces most.
#pragma once

#include "core/lru_cache.hpp"
#include "subjects/models/shape.hpp"

namespace pleinair {

/// One cube of an octree over the model.
struct AnchorTile {
  static constexpr int kCells = 8;
  static constexpr int kFinestLevel = 15;

  int level;
  glm::ivec3 index;
  glm::dvec3 center;
  double side;
  /// The first indices of the triangles that reach into it, and of those that are near it too.
  std::vector<std::uint32_t> triangles = {};
  std::vector<std::uint32_t> near = {};
  /// Those near it.
  std::vector<glm::uvec2> creases = {};
  /// By their lots.
  std::vector<glsl::ModelAnchor> anchors = {};

  /// As in an anchor.
  [[nodiscard]] float spacing() const { return static_cast<float>(side / kCells) * (level == 0 ? -1.0F : 1.0F); }
  [[nodiscard]] std::size_t bytes() const {
    return sizeof(AnchorTile) + 4 * (triangles.size() + near.size()) + 8 * creases.size() +
           sizeof(glsl::ModelAnchor) * anchors.size();
  }
};

/// Makes tiles as they are asked for. The shape and the cache must outlive it. Thread-safe.
class AnchorTree {
 public:
  AnchorTree(const ModelShape& shape, LruCache& cache);

  [[nodiscard]] const AnchorTile& root() const { return root_; }
  /// `corner` runs from 0 to 7.
  [[nodiscard]] std::shared_ptr<const AnchorTile> child(const AnchorTile& parent, int corner) const;

  /// Around where a tile's surface has gone, in a pose: its middle, and its radius.
  [[nodiscard]] glm::dvec4 sphere_of(const AnchorTile& tile, const Posed* posed) const;

 private:
  [[nodiscard]] AnchorTile make_child(const AnchorTile& parent, glm::ivec3 index) const;
  void sow(AnchorTile& tile) const;

  const ModelShape& shape_;
  LruCache& cache_;
  int owner_;
  AnchorTile root_;
};

}  // namespace pleinair
