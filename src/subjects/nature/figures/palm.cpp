// Arching fronds on a leaning trunk. The numbers are taste.
#include "subjects/nature/figures/figure.hpp"

namespace pleinair {

namespace {

struct Frond {
  glm::vec3 root;
  glm::vec3 start;
  float length;
  float fall;

  [[nodiscard]] glm::vec3 at(float t) const { return root + (start * t - kUp * fall * t * t) * length; }
};

/// In `pieces` marks, each of which overlaps the next.
void paint_frond(Figure& figure, const Frond& frond, int pieces, glsl::Mark mark) {
  for (int i = 0; i < pieces; ++i) {
    const float step = 1 / (0.55F * static_cast<float>(pieces - 1) + 1);
    const glm::vec3 from = frond.at(0.55F * step * static_cast<float>(i));
    const glm::vec3 to = frond.at(0.55F * step * static_cast<float>(i) + step);
    mark.position = frond.at(0.55F * step * static_cast<float>(i) + step / 2);
    mark.along = glm::normalize(to - from);
    mark.extent = glm::distance(from, to);
    mark.width = 0.3F * frond.length;
    mark.normal = glm::normalize(kUp + 0.9F * frond.start);
    mark.openness = glm::mix(0.45F, 1.0F, glm::smoothstep(-0.4F, 0.6F, frond.start.z));
    mark.sag = 0.5F * frond.fall * step;
    mark.steadiness = 0.9F;
    figure.add(FigurePart::Crown, mark);
  }
}

}  // namespace

void draw_palm(Figure& figure, const Kind& kind, Dice& dice) {
  const float lean = kind.spread * dice.between(0.1F, 0.35F);
  std::vector<glm::vec3> trunk;
  for (int i = 0; i <= 6; ++i) {
    const float t = static_cast<float>(i) / 6;
    trunk.emplace_back(lean * t * (2 - t), 0, glm::mix(-0.02F, std::max(1 - 0.55F * kind.spread, 0.2F), t));
  }
  const glm::vec3 top = trunk.back();
  figure.blots.push_back(blot_between(top, 0.55F * kind.spread, top, 0.55F * kind.spread));
  add_foot(figure, 0.25F * kind.spread, true);
  add_limb(figure, trunk, {kind.trunk, 0.65F * kind.trunk}, dice);

  add_skirt(figure, kind.trunk, 0.45F / kind.heights.y, dice);

  glsl::Mark gist = plain_mark(glsl::kLeavesTouch, glsl::kFoliage);
  gist.position = top;
  gist.lie = glsl::kLevel;
  gist.extent = 1.7F * kind.spread;
  gist.width = kind.spread;
  add_gist(figure, gist, 1.8F * kind.spread);

  std::vector<Frond> fronds;
  const float turn = dice.between(0, kTurn);
  for (int i = 0; i < kind.parts; ++i) {
    const Frond& frond = fronds.emplace_back(
        Frond{top, glm::normalize(spread_over_sphere(i, kind.parts, -0.35F, turn) + scatter(dice, 0.1F)),
              kind.spread * dice.between(0.8F, 1), 0.2F + 0.6F * kind.droop * dice.between(0.7F, 1.2F)});
    figure.blots.push_back(blot_between(top, 0.07F * frond.length, frond.at(0.9F), 0.1F * frond.length));
  }
  for (const int pieces : {1, 3}) {
    const Pass pass{kind.spread * (pieces == 1 ? 1.4F : 0.55F), pieces == 3};
    for (const Frond& frond : fronds) paint_frond(figure, frond, pieces, pass.mark(dice, kind.touch));
  }
  const glm::vec3 heart = kUp * 0.1F * kind.spread;
  figure.masses.push_back(
      {top - heart, 2.5F, top + heart, glsl::kFoliage, heart.z * glm::vec3(0.7F, 1, 0.7F), 0.15F, 0.3F});
}

}  // namespace pleinair
