#pragma once

#include "paint/canvas.hpp"
#include "paint/paint_pass.hpp"
#include "paint/subject.hpp"

namespace pleinair {

/// Draws the lines that subjects trace on their bodies.
class InkPass {
 public:
  InkPass(GpuState& gpu, PaintPass& paint, glm::ivec2 pixels) : gpu_(gpu), paint_(paint), pixels_(pixels) {}

  void trace(const AllPasses& subjects);

  /// The coverage of all lines in red, and of those nearer than the cut in green.
  const Texture& draw(const Input& cut, const StrokeLists& strokes);

 private:
  GpuState& gpu_;
  PaintPass& paint_;
  glm::ivec2 pixels_;
  std::vector<const InkLines*> lines_;
  std::optional<Canvas> canvas_;
};

}  // namespace pleinair
