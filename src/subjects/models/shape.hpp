// A model that is ready to be painted.
#pragma once

#include "model/model.hpp"
#include "paint/view.hpp"
#include "shared/models.h"
#include "subjects/models/silhouettes.hpp"

namespace pleinair {

/// All in the model's own units, and at rest.
struct ModelShape {
  explicit ModelShape(Model read);

  Model model;
  Posed rest;
  Box box;
  Silhouettes silhouettes;
  /// Those that can be a crease or a part of the outline, from the longest down.
  std::vector<glsl::MeshEdge> edges;
  /// The ends of those that are creases, or borders between colours.
  std::vector<glm::uvec2> creases;

  /// The longest side of its box.
  [[nodiscard]] double extent() const {
    const glm::dvec3 sides = box.high - box.low;
    return std::max({sides.x, sides.y, sides.z, 1e-9});
  }
  [[nodiscard]] glm::mat3 corners_of(std::uint32_t first_index, const Posed& posed) const {
    return {posed.positions[model.indices[first_index]], posed.positions[model.indices[first_index + 1]],
            posed.positions[model.indices[first_index + 2]]};
  }
};

Box box_of(const Posed& posed);

std::vector<glsl::MeshVertex> mesh_vertices(const Model& model, const Posed& posed);

}  // namespace pleinair
