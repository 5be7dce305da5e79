#pragma once

#include "subjects/nature/figure_book.hpp"
#include "subjects/nature/sight.hpp"

namespace pleinair {

/// All that the CPU decides about the plants in one picture.
struct NaturePlan {
  glsl::NatureBlock nature;
  glsl::ShadeBlock shade;
  std::vector<glsl::Standing> plants = {};
  /// In the order that they are painted.
  std::vector<glsl::Run> runs = {};
  /// Each is the index of a plant, and that of a mass or a blot in the book.
  std::vector<glm::uvec2> masses = {};
  std::array<std::vector<glm::uvec2>, glsl::kShadeMaps> blots = {};
  /// In all runs.
  std::size_t slots = 0;
  /// Whether the ground moves them.
  bool rises = false;
};

NaturePlan plan_nature(const Moment& moment, const glsl::NatureBlock& nature, const FigureBook& book,
                       const std::vector<Sighting>& sightings);

/// Tells each plant how edits move it, for the motion AOV.
void add_rises(NaturePlan& plan, const Moment& moment, const Terrain& terrain);

}  // namespace pleinair
