#include "paint/card_pass.hpp"

namespace pleinair {

Scissor scissor_around(const Card& card, const View& view, glm::ivec2 pixels) {
  // Guard: for its filter, which spreads it by a texel of its own or by a few pixels.
  const glm::dvec2 texels(card.painting ? card.painting->pixels : card.picture->size());
  const glm::dvec2 spread = glm::abs(card.high_corner - card.low_corner) / texels + 6 * view.half_extent.y / pixels.y;
  const auto pixel_at = [&](glm::dvec2 point) {
    return glm::ivec2(glm::clamp(0.5 + 0.5 * point / view.half_extent, 0.0, 1.0) * glm::dvec2(pixels));
  };
  const glm::ivec2 low = pixel_at(glm::min(card.low_corner, card.high_corner) - spread);
  return {low, pixel_at(glm::max(card.low_corner, card.high_corner) + spread) - low};
}

void CardPass::prepare(const Exposure& exposure) {
  for (const Card& card : exposure.cards) {
    if (card.painting) easel_.picture_of(card.painting);
  }
  for (const std::vector<Exposure>* others : {&exposure.mirrors, &exposure.beyond}) {
    for (const Exposure& other : *others) prepare(other);
  }
}

const Texture& CardPass::texture_of(const std::shared_ptr<const Picture>& picture) {
  if (const auto known = textures_.find(picture); known != textures_.end()) return known->second;
  // Deleting a texture would wait for all that the GPU has yet to draw, so one that is done with is filled again.
  const auto spare = std::ranges::find_if(textures_, [&](const auto& entry) {
    return entry.first.expired() && entry.second.shape().size == picture->size();
  });
  Texture texture;
  if (spare != textures_.end()) {
    texture = std::move(textures_.extract(spare).mapped());
  } else {
    std::erase_if(textures_, [](const auto& entry) { return entry.first.expired(); });
    // Full floats, which the driver need not convert.
    texture = Texture("drawing", {.format = GL_RGBA32F,
                                  .size = picture->size(),
                                  .mipmapped = true,
                                  .filter = GL_LINEAR,
                                  .wrap = GL_CLAMP_TO_BORDER});
  }
  texture.upload(GL_RGBA, GL_FLOAT, picture->cells().data());
  return textures_[picture] = std::move(texture);
}

Inputs CardPass::inputs_of(const Card& card, float share) {
  const std::shared_ptr<const Picture> picture = card.painting ? easel_.picture_of(card.painting) : card.picture;
  return {{"drawing", &texture_of(picture)},
          uniforms("DrawingUniforms", glsl::DrawingBlock{.low_corner = card.low_corner,
                                                         .high_corner = card.high_corner,
                                                         .depth = static_cast<float>(card.depth),
                                                         .opacity = static_cast<float>(card.opacity) * share,
                                                         .light = card.light,
                                                         .sharpness = card.sharp ? 1.0F : 0.0F,
                                                         .ceiling = card.ceiling})};
}

void CardPass::draw(const Card& card, const std::string& variant, const Inputs& inputs, const Canvas& target) {
  std::vector<std::string> defines = {variant};
  if (card.light > 0) {
    defines.emplace_back("LIT");
    for (const std::string& function : card.shadows_left_out) defines.push_back("WITHOUT_" + function);
  }
  gpu_.fill({target.target(), Blend::Holdout}, "paint/drawing.frag", {defines, inputs});
}

void CardPass::insert(const Card& card, float share, const Texture* nearer, const Canvas& target) {
  if (share > 0)
    draw(card, nearer != nullptr ? "CARD" : "", inputs_of(card, share) + Inputs{{"nearer", nearer}}, target);
}

void CardPass::insert_in_mirror(const Card& card, const Canvas& target) {
  draw(card, "MIRRORED", inputs_of(card), target);
}

}  // namespace pleinair
