#pragma once

#include "paint/canvas.hpp"
#include "paint/easel.hpp"

namespace pleinair {

/// Lays drawings into finished pictures.
class CardPass {
 public:
  /// The context and the brushes must outlive it.
  CardPass(GpuState& gpu, const Context& context, const BrushAtlas& brushes) : gpu_(gpu), easel_(context, brushes) {}

  /// Paints those that are repainted, in all of an exposure's pictures. It comes first, since the easel has a viewport
  /// and inputs of its own.
  void prepare(const Exposure& exposure);

  /// What shaders/paint/card.glsl reads, with its opacity multiplied by `share`.
  Inputs inputs_of(const Card& card, float share = 1);

  /// `nearer` is the part of the picture in front of the card; null for one that is laid over the frame.
  void insert(const Card& card, float share, const Texture* nearer, const Canvas& target);
  void insert_in_mirror(const Card& card, const Canvas& target);

 private:
  const Texture& texture_of(const std::shared_ptr<const Picture>& picture);
  void draw(const Card& card, const std::string& variant, const Inputs& inputs, const Canvas& target);

  GpuState& gpu_;
  Easel easel_;
  std::map<std::weak_ptr<const Picture>, Texture, std::owner_less<>> textures_;
};

/// Keeps draws to the pixels that a card may cover.
Scissor scissor_around(const Card& card, const View& view, glm::ivec2 pixels);

}  // namespace pleinair
