#pragma once

#include "render/canvas.hpp"
#include "render/frame.hpp"

namespace pleinair {

/// The last steps of a picture: backdrop, relief and ink, then the drawings.
class FinishPass {
 public:
  /// `sky` is the user's image, or null.
  FinishPass(GpuState& gpu, const Picture* sky);

  /// Lays out the backdrop and the lamp for the coming picture.
  void prepare(const glsl::LookBlock& look, glm::vec2 half_extent);

  /// `ink` is null where there is none. A plate gets no backdrop.
  void finish(const Texture& paint, const Texture& relief, const Texture* ink, bool plate, const Canvas& target);

  /// `nearer` is the part of the picture in front of the card; null for one that is laid over the frame.
  void insert(const Card& card, const Texture* nearer, const Canvas& target);

  [[nodiscard]] glm::ivec2 sky_size() const { return sky_.shape().size; }

 private:
  const Texture& texture_of(const std::shared_ptr<const Picture>& picture);

  GpuState& gpu_;
  Texture sky_;
  bool spot_ = false;
  glm::vec2 backdrop_cell_{1};
  glm::ivec2 backdrop_cells_{2};
  std::map<std::shared_ptr<const Picture>, Texture> drawings_;
};

}  // namespace pleinair
