#pragma once

#include "paint/subject.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// What subjects are made from. All of it outlives them.
struct Stage {
  const Scene& scene;
  const ColorPipeline& colors;
  /// Null in a shot that has none.
  const Terrain* terrain;
};

/// Returns null if the scene does not have the subject.
using SubjectMaker = std::function<std::unique_ptr<Subject>(const Stage&)>;

}  // namespace pleinair
