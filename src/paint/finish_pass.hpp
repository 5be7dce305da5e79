#pragma once

#include "paint/canvas.hpp"
#include "paint/request.hpp"

namespace pleinair {

/// What a picture or a plate is finished from.
struct Unfinished {
  const Texture& paint;
  /// These two are the whole picture's, also for a plate.
  const Texture& whole;
  const Texture& relief;
  /// Null where there is none.
  const Texture* ink;
};

/// The last steps of a picture: backdrop, relief and ink.
class FinishPass {
 public:
  explicit FinishPass(GpuState& gpu) : gpu_(gpu) {}

  /// Over the first backdrop that one of the subjects has. A plate is given no subjects.
  void finish(const Unfinished& layers, const Look& look, const AllPasses& subjects, const Canvas& target);

 private:
  GpuState& gpu_;
};

}  // namespace pleinair
