#pragma once

#include "scene/scene.hpp"
#include "subjects/picture/motion.hpp"

namespace pleinair {

/// What is repainted, and how large.
struct Original {
  Footage footage;
  /// Without it, strokes stay where they are.
  std::optional<MotionSource> motion;
  /// Null without one.
  std::shared_ptr<const Reel> mask;
  /// Of the frame, which it fills.
  glm::ivec2 pixels;
  /// Multiplies the size of its strokes.
  float stroke_scale;
};

/// The subject that paints an original in a scene's style. A moment's time is the original's frame.
std::unique_ptr<Subject> make_repainting(Original original, const Scene& scene, const BrushSet& brushes);

}  // namespace pleinair
