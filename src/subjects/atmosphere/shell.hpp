// Strokes on a sphere around a planet.
#pragma once

#include "paint/lattice/lattice_plan.hpp"
#include "paint/subject.hpp"
#include "shared/atmosphere.h"

namespace pleinair {

struct ShellPlan {
  View view;
  glsl::ShellBlock block{};
  /// Its tiles are in metres on the map.
  LatticePlan strokes = {};

  /// `size` is its strokes' length and width, in spacings.
  void add_layer(const Moment& moment, double spacing, glm::dvec2 size, float opacity, BrushRange brushes);
};

/// Lists the tiles and their order. Strokes may be drawn up to `lift_m` off the shell.
SubjectPlan finish_shell(ShellPlan plan, double lift_m);

/// Its plans are ShellPlans. `place` is built on shaders/subjects/atmosphere/anchor.glsl.
std::unique_ptr<SubjectPasses> open_shell(GpuState& gpu, const std::string& place, StrokeList::Manner manner);

}  // namespace pleinair
