// Simpler meshes of a model, for shadow maps whose texels are larger than its details.
#pragma once

#include "model/model.hpp"

namespace pleinair {

struct Silhouettes {
  struct Level {
    /// No vertex has moved out of its cube, which has this side in the model's own units.
    double cube;
    /// Counted on from the model's own indices.
    ModelPart part;
  };

  /// From the finest on. There are none for a model whose alpha cuts it, or which plays clips.
  std::vector<Level> levels;
  std::vector<std::uint32_t> indices;
};

/// `extent` is the longest side of its box.
Silhouettes simplify_for_shadows(const Model& model, const Posed& rest, double extent);

}  // namespace pleinair
