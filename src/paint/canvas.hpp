#pragma once

#include <functional>

#include "paint/gpu_state.hpp"
#include "shared/passes.h"

namespace pleinair {

/// Textures of one size that are drawn together.
class Canvas {
 public:
  Canvas(std::string_view label, glm::ivec2 pixels, const std::vector<GLenum>& formats, GLint filter = GL_NEAREST);

  [[nodiscard]] const Texture& operator[](std::size_t index) const { return layers_.at(index); }
  [[nodiscard]] const Framebuffer& target() const { return target_; }

  /// Leaves the weighted mean of what draw(0), draw(1) and so on each make of its present contents, in the target that
  /// they are given. One weight costs no copy.
  void cross_fade(GpuState& gpu, const std::vector<float>& weights,
                  const std::function<void(std::size_t, const Framebuffer&)>& draw);

  /// The steps of a sum of many pictures, which is kept in full floats.
  void add_to_sum(GpuState& gpu, float weight, bool first);
  void take_sum(GpuState& gpu);

 private:
  const Framebuffer& target_of(std::size_t layer);

  glm::ivec2 pixels_;
  std::vector<Texture> layers_;
  Framebuffer target_;
  std::map<std::size_t, Framebuffer> single_targets_;
  std::vector<Canvas> sums_;
  /// On which a cross-fade draws all but its first picture.
  std::vector<Canvas> copies_;
};

}  // namespace pleinair
