#pragma once

#include <array>

#include "paint/subject.hpp"
#include "shared/masses.h"

namespace pleinair {

/// Colors the body of the subject that has masses, pixel by pixel.
class MassesPass {
 public:
  MassesPass(GpuState& gpu, const AllPasses& subjects, glm::ivec2 pixels);

  /// For each of a pixel's two surfaces: its value in the depth buffer, and its share.
  [[nodiscard]] const Texture& surfaces() const { return surfaces_; }

  /// Adds their color to a texture of half floats. Like a draw, it minds a Scissor.
  void paint(const Variant& variant, const Texture& target);

 private:
  void list_scraps(const glsl::ScrapBlock& block);

  GpuState& gpu_;
  const AllPasses& subjects_;
  Texture surfaces_;
  std::array<Buffer, glsl::kMassedSurfaces> lists_{Buffer("near masses"), Buffer("far masses")};
};

}  // namespace pleinair
