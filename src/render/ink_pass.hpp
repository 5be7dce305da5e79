#pragma once

#include <optional>

#include "render/canvas.hpp"
#include "render/ground_pass.hpp"

namespace pleinair {

/// Lines on the ground's silhouettes and crests.
class InkPass {
 public:
  InkPass(GpuState& gpu, glm::ivec2 pixels) : gpu_(gpu), pixels_(pixels) {}

  /// Finds the lines on the mesh that the ground pass made.
  void trace(const GroundPass& ground);

  /// The coverage of all lines in red, and of those nearer than a depth in green.
  const Texture& draw(float cut_depth);

 private:
  GpuState& gpu_;
  glm::ivec2 pixels_;
  Buffer segments_{"ink segments"};
  Buffer counts_{"ink counts"};
  VertexArray records_{segments_, sizeof(glsl::InkSegment) / sizeof(glm::vec4)};
  std::optional<Canvas> canvas_;
};

}  // namespace pleinair
