#pragma once

#include <functional>

#include "render/gpu_state.hpp"

namespace pleinair {

/// Textures of one size that are drawn together.
class Canvas {
 public:
  Canvas(std::string_view label, glm::ivec2 pixels, const std::vector<GLenum>& formats);

  [[nodiscard]] const Texture& operator[](std::size_t index) const { return layers_.at(index); }
  [[nodiscard]] const Framebuffer& target() const { return target_; }

  /// Leaves the weighted sum of what draw(0), draw(1) and so on put on it. One weight costs no copy.
  void average(GpuState& gpu, const std::vector<float>& weights, const std::function<void(std::size_t)>& draw);

  /// The steps of such a sum, for one that is spread over several calls.
  void add_to_sum(GpuState& gpu, float weight, bool first);
  void take_sum(GpuState& gpu);

 private:
  std::vector<Texture> layers_;
  Framebuffer target_;
  std::vector<Canvas> sums_;
};

}  // namespace pleinair
