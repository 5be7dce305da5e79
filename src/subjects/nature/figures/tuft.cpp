// Blades from the ground, and flowers above them. The numbers are taste.
#include "subjects/nature/figures/figure.hpp"

namespace pleinair {

void draw_tuft(Figure& figure, const Kind& kind, Dice& dice) {
  const bool fanned = kind.touch != glsl::kBladesTouch;
  for (int i = 0; i < kind.parts; ++i) {
    const glm::vec3 outward = outward_at(kGoldenTurn * static_cast<float>(i) + dice.within(0.5F));
    const float out = i == 0 ? 0 : dice.between(0.4F, 1);
    glsl::Mark mark = plain_mark(kind.touch, glsl::kFoliage);
    mark.along = glm::normalize(kUp + outward * out * kind.spread * (fanned ? 1.3F : 0.3F));
    mark.extent = (i == 0 ? 0.85F : dice.between(0.55F, 1.1F)) * (fanned || i == 0 ? 1.2F : 1);
    mark.width = fanned ? 0.42F * mark.extent : std::min(1.05F * mark.extent, 2.2F * kind.spread);
    mark.position = outward * out * kind.spread * (fanned ? 0.1F : 0.75F) + mark.along * 0.45F * mark.extent;
    // The first are the shade that the later ones stand out against.
    mark.openness = i == 0 ? 0.66F : glm::mix(0.66F, 1.0F, static_cast<float>(i + 1) / static_cast<float>(kind.parts));
    if (i > 0)
      mark.comes =
          (fanned ? -0.8F : 0.2F) + 2 * static_cast<float>(i) / static_cast<float>(kind.parts) + dice.within(0.2F);
    mark.sag = fanned ? 0.25F : 0;
    mark.steadiness = 0.6F;
    figure.add(FigurePart::Crown, mark);
  }
  for (int i = 0; kind.flowers && i < 4; ++i) {
    glsl::Mark mark = plain_mark(glsl::kBloomsTouch, glsl::kBloom);
    mark.position = outward_at(kGoldenTurn * static_cast<float>(i)) * kind.spread * dice.between(0.2F, 0.9F);
    mark.position.z = dice.between(0.62F, 1);
    mark.lie = glsl::kLevel;
    mark.extent = kind.spread * dice.between(0.7F, 1.1F);
    mark.width = 0.55F * mark.extent;
    mark.sunward = 0.4F;
    if (i > 1) mark.comes = 0.5F * static_cast<float>(i);
    figure.add(FigurePart::Blooms, mark);
  }
}

}  // namespace pleinair
