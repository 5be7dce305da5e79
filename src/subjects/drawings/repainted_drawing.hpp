#pragma once

#include <mutex>

#include "scene/scene.hpp"
#include "subjects/picture/footage.hpp"

namespace pleinair {

/// A drawn sequence that is painted anew in its scene's style. Thread-safe.
class RepaintedDrawing {
 public:
  /// The footage has a frame for each drawing. `share` is that of the frame's height which it usually covers.
  RepaintedDrawing(const Footage& footage, double share, const Scene& scene, const BrushSet& brushes);

  /// One drawing in the style of a frame, which is `elapsed` frames into the shot.
  [[nodiscard]] std::shared_ptr<const Painting> painting(int drawing, int frame, int elapsed) const;

  void add_to(Digest& digest, int drawing) const { subjects_.front()->add_to(digest, drawing); }

 private:
  const Scene& scene_;
  const BrushSet& brushes_;
  glm::ivec2 pixels_;
  Subjects subjects_;
  /// The last that was planned, since most drawings are held for several frames.
  mutable std::mutex mutex_;
  mutable std::string last_name_;
  mutable std::shared_ptr<const Painting> last_;
};

}  // namespace pleinair
