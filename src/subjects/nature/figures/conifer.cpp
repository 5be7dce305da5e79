// Whorls of sagging boughs on one stem. The numbers are taste.
#include "subjects/nature/figures/figure.hpp"

namespace pleinair {

namespace {

struct Bough {
  glm::vec3 root;
  glm::vec3 outward;
  float reach;
  /// The fall over the run where it leaves the stem. It levels out toward its tip.
  float fall;

  [[nodiscard]] glm::vec3 at(float t) const { return root + (outward * t - kUp * fall * t * (1 - 0.3F * t)) * reach; }
  [[nodiscard]] glm::vec3 way(float t) const { return glm::normalize(outward - kUp * fall * (1 - 0.6F * t)); }
};

float conifer_radius(const Kind& kind, float share) {
  return kind.spread * (0.07F + std::pow(1 - share, 0.85F)) * (0.8F + 0.2F * glm::smoothstep(0.0F, 0.14F, share));
}

std::vector<Bough> grow_boughs(const Kind& kind, Dice& dice) {
  std::vector<Bough> boughs;
  const float base = kind.crown_base * dice.between(0.7F, 1.4F) + 0.6F * kind.spread * std::max(kind.droop, 0.0F);
  // Each has a flank that the weather has thinned, and a tier or two that failed.
  const float weather = dice.between(0, 0.55F);
  const float failed = dice.between(0.2F, 0.75F);
  for (int whorl = 0; whorl < kind.parts; ++whorl) {
    const float even = (static_cast<float>(whorl) + dice.between(0.25F, 0.75F)) / static_cast<float>(kind.parts);
    const float share = 1 - std::pow(1 - even, 1.2F);
    const float vigour =
        dice.between(0.65F, 1.15F) * glm::mix(0.45F, 1.0F, glm::smoothstep(0.03F, 0.08F, std::abs(share - failed)));
    const float first = dice.between(0, kTurn);
    for (int i = 0; i < 7; ++i) {
      const float turn = first + kTurn * (static_cast<float>(i) + dice.within(0.3F)) / 7;
      const float broken = (dice.unit() < 0.14F ? 0.45F : 1) * (1 - weather * std::max(std::cos(turn), 0.0F));
      boughs.push_back({kUp * (glm::mix(std::min(base, 0.9F), 0.975F, share) + dice.within(0.008F)), outward_at(turn),
                        conifer_radius(kind, share) * vigour * broken * dice.between(0.6F, 1.12F),
                        kind.droop * (1.25F - 0.9F * share * share) + dice.within(0.14F)});
    }
  }
  return boughs;
}

void paint_bough(Figure& figure, const Kind& kind, const Bough& bough, const Pass& pass, Dice& dice) {
  const float length = std::min(1.35F * pass.size, 1.15F * bough.reach + 0.012F);
  const float fit = bough.reach / (1.35F * pass.size);
  const int count = dice.about(fit < 1 ? std::max(0.8F * fit, 0.3F) : 1.1F * std::pow(fit, 1.75F));
  const glm::vec3 side = glm::cross(kUp, bough.outward);
  if (fit > 0.9F) {
    // Its dark underside, without which the sprays at its tip would float.
    glsl::Mark rib = pass.mark(dice, kind.touch);
    rib.position = bough.at(0.42F) - kUp * 0.03F * bough.reach;
    rib.along = bough.way(0.4F);
    rib.extent = 0.85F * bough.reach;
    rib.width = std::min(0.3F * bough.reach, 0.6F * length);
    rib.normal = bough.outward;
    rib.openness = 0.35F;
    rib.steadiness = 1;
    figure.add(FigurePart::Crown, rib);
  }
  for (int i = 0; i < count; ++i) {
    const float last = std::max(1 - 0.42F * length / bough.reach, 0.52F);
    const float along = std::sqrt((static_cast<float>(i) + dice.between(0.5F, 1)) / static_cast<float>(count));
    // The first of several joins it to the stem.
    const float t = i == 0 && count > 1 ? 1 - last : glm::mix(std::min(0.3F, last), last, along);
    const float aside = dice.within(i == 0 ? 0 : 1) * glm::smoothstep(0.9F, 2.0F, fit);
    glsl::Mark mark = pass.mark(dice, kind.touch);
    mark.position = bough.at(t) + (side * aside - kUp * 0.45F * std::abs(aside)) * bough.reach * 0.36F * (1.15F - t);
    mark.along = glm::normalize(bough.way(t) + side * 0.7F * aside - kUp * 0.5F * std::abs(aside) * kind.droop);
    mark.extent = length * dice.between(0.85F, 1.15F);
    mark.width = 0.46F * length;
    mark.normal =
        glm::normalize(bough.outward + side * 0.3F * aside + kUp * (dice.between(0.2F, 0.9F) - 0.3F * std::abs(aside)));
    mark.openness =
        glm::mix(0.3F, 1.0F, glm::smoothstep(0.25F, 0.85F, t + 0.3F * bough.root.z - 0.12F * std::abs(aside))) *
        dice.between(0.72F, 1.06F);
    mark.sag = -0.16F;
    mark.steadiness = 0.5F;
    figure.add(FigurePart::Crown, mark);
  }
}

/// Dark sprays that hang round the stem, and join the whorls into one mass.
void paint_heart(Figure& figure, const Kind& kind, float base, const Pass& pass, Dice& dice) {
  const float length = 1.7F * pass.size;
  const int count = dice.about(1.5F * kind.spread / (length * length));
  for (int i = 0; i < count; ++i) {
    const float share = 1 - std::sqrt(1 - (static_cast<float>(i) + dice.unit()) / static_cast<float>(count));
    const glm::vec3 outward = outward_at(kGoldenTurn * static_cast<float>(i));
    const float radius = conifer_radius(kind, share);
    glsl::Mark mark = pass.mark(dice, kind.touch);
    mark.extent = std::min(length, 1.6F * radius);
    mark.width = 0.5F * mark.extent;
    mark.position = kUp * glm::mix(base + 0.09F, 0.96F, share) + outward * radius * dice.between(0.08F, 0.4F);
    mark.along = glm::normalize(outward - kUp * dice.between(0.7F, 1.6F));
    mark.normal = outward;
    mark.openness = dice.between(0.25F, 0.5F);
    figure.add(FigurePart::Crown, mark);
  }
}

}  // namespace

void draw_conifer(Figure& figure, const Kind& kind, Dice& dice) {
  const std::vector<Bough> boughs = grow_boughs(kind, dice);
  const float base = std::max(boughs.front().at(1).z, 0.02F);
  figure.blots.push_back(blot_between(kUp * (base + 0.6F * kind.spread), 0.72F * kind.spread, kUp * 0.97F, 0.01F));
  add_foot(figure, 0.85F * kind.spread, true);
  add_limb(figure, {-0.02F * kUp, 0.08F * kUp, 0.18F * kUp, 0.3F * kUp, 0.45F * kUp, 0.62F * kUp},
           {kind.trunk, 0.35F * kind.trunk}, dice);

  add_skirt(figure, kind.trunk, 0.45F / kind.heights.y, dice);

  const float first_size = 0.95F * kind.spread;
  glsl::Mark whole = plain_mark(glsl::kSpiresTouch, glsl::kFoliage);
  whole.position = kUp * (1 + base - 0.04F) / 2.0F;
  whole.extent = 1.04F - base;
  whole.width = 1.7F * kind.spread;
  // Boughs are thin, so they come early.
  constexpr float kLead = 0.45F;
  add_gist(figure, whole, first_size * std::exp2(kLead));
  // The upper stem, which holds the small boughs there together.
  glsl::Mark stem = plain_mark(glsl::kSpiresTouch, glsl::kFoliage);
  stem.position = 0.78F * kUp;
  stem.extent = 0.46F;
  stem.width = std::min(0.4F * kind.spread, 0.07F);
  stem.openness = 0.55F;
  stem.steadiness = 1;
  for (Pass pass : passes_between(first_size, 0.02F)) {
    pass.lead = kLead;
    const glsl::Mark span = pass.mark(dice, kind.touch);
    stem.comes = span.comes;
    stem.goes = std::min(span.goes, 4.5F);
    figure.add(FigurePart::Crown, stem);
    paint_heart(figure, kind, base, pass, dice);
    for (const Bough& bough : boughs) paint_bough(figure, kind, bough, pass, dice);
    glsl::Mark leader = pass.mark(dice, glsl::kSpiresTouch);
    leader.extent = std::min(1.3F * pass.size, 0.16F);
    leader.width = 1.5F * kind.spread * leader.extent;
    leader.position = kUp * (1.01F - leader.extent / 2);
    leader.sunward = 0.3F;
    leader.steadiness = 1;
    figure.add(FigurePart::Crown, leader);
  }

  const float start = base + 0.35F * kind.spread;
  figure.masses.push_back(
      {kUp * start, 1.2F, kUp * 0.86F, glsl::kFoliage, kind.spread * glm::vec3(0.34F, 0.18F, 0.02F), 0.06F, 0.9F});
  constexpr int kTiers = 7;
  for (int tier = 0; tier < kTiers; ++tier) {
    const float share = static_cast<float>(tier) / kTiers;
    const glm::vec3 low = kUp * glm::mix(start, 0.95F, share);
    const float radius = conifer_radius(kind, share);
    figure.blots.push_back(blot_between(low, 0.75F * radius, low + kUp * 0.1F, 0.25F * radius));
  }
}

}  // namespace pleinair
