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
  mutable std::mutex mutex_;
  /// Those that frames still hold, and the last, since most drawings are held for several frames.
  mutable std::map<std::string, std::weak_ptr<const Painting>> paintings_;
  mutable std::shared_ptr<const Painting> last_;
};

}  // namespace pleinair
