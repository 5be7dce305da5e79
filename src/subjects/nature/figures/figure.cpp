// What all forms share. The numbers are taste.
#include "subjects/nature/figures/figure.hpp"

namespace pleinair {

namespace {

/// The detail at which a mark of this size is as small as the style lets it be.
float detail_for(float size) { return -std::log2(size); }

/// Short strokes all round a trunk, for when it is near.
void add_bark(Figure& figure, glm::vec3 from, glm::vec3 to, glm::vec2 radii, Dice& dice) {
  const glm::vec3 along = glm::normalize(to - from);
  const glm::vec3 side = glm::normalize(glm::cross(along, glm::vec3(0.1F, 1, 0)));
  for (const float share : {0.85F, 0.45F, 0.22F, 0.1F}) {
    // The finest are for arm's length, where only the foot is in sight.
    if (share < 0.2F && from.z > 0.1F) break;
    const float width = share * radii.x;
    const int count = dice.about(0.75F * kTurn * glm::distance(from, to) / (share * 4.5F * width));
    for (int i = 0; i < count; ++i) {
      const float t = dice.unit();
      const float turn = kGoldenTurn * static_cast<float>(i);
      glsl::Mark mark = plain_mark(glsl::kWoodTouch, glsl::kWood);
      mark.normal = side * std::cos(turn) + glm::cross(along, side) * std::sin(turn);
      mark.position = glm::mix(from, to, t) + mark.normal * (glm::mix(radii.x, radii.y, t) - 0.3F * width);
      mark.along = along;
      mark.extent = width * dice.between(3, 7);
      mark.width = width * dice.between(0.5F, 1);
      mark.openness = dice.between(0.3F, glm::mix(1.0F, 0.55F, glm::smoothstep(0.06F, 0.22F, mark.position.z)));
      mark.comes = detail_for(4.5F * width) + dice.within(0.25F);
      mark.steadiness = 0.8F;
      figure.add(FigurePart::Wood, mark);
    }
  }
}

/// Where a trunk widens into the ground.
void add_roots(Figure& figure, float radius, Dice& dice) {
  for (int i = 0; i < 10; ++i) {
    glsl::Mark mark = plain_mark(glsl::kWoodTouch, glsl::kWood);
    mark.normal = outward_at(kGoldenTurn * static_cast<float>(i));
    mark.along = glm::normalize(mark.normal * dice.between(0.3F, 0.75F) - kUp);
    mark.extent = radius * dice.between(2.6F, 4.2F);
    mark.width = radius * 0.8F;
    mark.position = mark.normal * 1.15F * radius + kUp * 0.3F * mark.extent;
    mark.openness = dice.between(0.4F, 0.7F);
    mark.comes = detail_for(7 * radius);
    mark.steadiness = 1;
    figure.add(FigurePart::Wood, mark);
  }
}

}  // namespace

Figure draw_figure(const Kind& kind, std::uint32_t seed) {
  constexpr std::array kForms = {draw_conifer, draw_lobed, draw_palm, draw_tuft, draw_stone};
  Figure figure;
  Dice dice(seed);
  kForms.at(static_cast<std::size_t>(kind.form))(figure, kind, dice);
  // Those that are there at one detail then lie together.
  for (const FigurePart part : {FigurePart::Wood, FigurePart::Blooms})
    std::ranges::stable_sort(figure.marks.at(static_cast<std::size_t>(part)), {}, &glsl::Mark::comes);
  std::ranges::stable_sort(figure.masses, {}, &glsl::Mass::comes);
  return figure;
}

glm::vec3 spread_over_sphere(int index, int count, float lowest, float turn) {
  const float z = glm::mix(lowest, 1.0F, (static_cast<float>(index) + 0.5F) / static_cast<float>(count));
  return outward_at(turn + kGoldenTurn * static_cast<float>(index)) * std::sqrt(1 - z * z) + kUp * z;
}

glsl::Mark plain_mark(int touch, int shows) {
  return {.position = {},
          .extent = 0,
          .along = kUp,
          .width = 0,
          .normal = {},
          .openness = 1,
          .comes = -glsl::kAlways,
          .goes = glsl::kAlways,
          .sag = 0,
          .sunward = 0,
          .touch = touch,
          .shows = shows,
          .lie = glsl::kAlongLine,
          .steadiness = 0};
}

glsl::Mark Pass::mark(Dice& dice, int touch) const {
  constexpr float kLife = 1.1F;
  glsl::Mark mark = plain_mark(touch, glsl::kFoliage);
  mark.comes = detail_for(size) - lead + dice.between(-0.4F, 0.1F);
  if (!lasts) mark.goes = mark.comes + kLife + glsl::kMarkFade;
  return mark;
}

std::vector<Pass> passes_between(float largest, float smallest) {
  std::vector<Pass> passes;
  const int count = std::max(1, static_cast<int>(2 * std::log2(largest / smallest)) + 1);
  passes.reserve(static_cast<std::size_t>(count));
  for (int i = 0; i < count; ++i)
    passes.push_back({largest * std::exp2(-0.5F * static_cast<float>(i)), i + 2 >= count});
  return passes;
}

void add_gist(Figure& figure, glsl::Mark whole, float first_size) {
  whole.steadiness = 0.85F;
  whole.goes = detail_for(first_size) + 0.9F;
  whole.openness = 0.8F;
  glsl::Mark lit = whole;
  lit.comes = -1;
  lit.goes = detail_for(first_size) + 0.7F;
  lit.sunward = 1;
  lit.openness = 1;
  figure.add(FigurePart::Crown, whole);
  if (whole.lie != glsl::kLevel) {
    lit.extent *= 0.82F;
    lit.width *= 0.52F;
    lit.position.z += 0.06F * whole.extent;
    figure.add(FigurePart::Crown, lit);
    return;
  }
  // A dome has a cap of light, and then some smaller ones below it.
  for (int i = 0; i < 4; ++i) {
    const auto count = static_cast<float>(i);
    lit.position = whole.position + (i == 0 ? kUp * 0.16F * whole.width
                                            : outward_at(kGoldenTurn * count) * 0.27F * whole.extent +
                                                  kUp * (0.14F - 0.08F * count) * whole.width);
    lit.extent = whole.extent * (i == 0 ? 0.66F : 0.44F);
    lit.width = whole.width * (i == 0 ? 0.4F : 0.26F);
    lit.sunward = i == 0 ? 1 : 0.75F;
    figure.add(FigurePart::Crown, lit);
    lit.comes = 0.15F * count;
  }
}

glsl::Blot blot_between(glm::vec3 from, float from_radius, glm::vec3 to, float to_radius, int shows) {
  return {.from = from,
          .from_radius = from_radius,
          .to = to,
          .to_radius = to_radius,
          .shows = shows,
          .solidity = shows == glsl::kFoliage ? 0.0F : 1.0F};
}

void add_limb(Figure& figure, const std::vector<glm::vec3>& points, glm::vec2 radii, Dice& dice) {
  if (radii.x <= 0) return;
  const bool trunk = points.front().z <= 0;
  const auto last = static_cast<float>(points.size() - 1);
  const float comes = detail_for(radii.x * (trunk ? 30.0F : 14.0F));
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    const glm::vec3 from = points[i];
    const glm::vec3 to = points[i + 1];
    const glm::vec2 own(glm::mix(radii.x, radii.y, static_cast<float>(i) / last),
                        glm::mix(radii.x, radii.y, static_cast<float>(i + 1) / last));
    glsl::Mark mark = plain_mark(glsl::kWoodTouch, glsl::kWood);
    mark.position = glm::mix(from, to, 0.58F);
    mark.along = glm::normalize(to - from);
    mark.extent = 1.35F * glm::distance(from, to);
    mark.width = 2.2F * own.x;
    mark.openness = (trunk && from.z < 0.15F) ? 0.6F : 0.34F;
    mark.comes = comes;
    mark.steadiness = 1;
    figure.add(FigurePart::Wood, mark);
    // A limb is in the shade of its leaves, and a light on it would be a loose stick.
    if (!trunk) continue;
    mark.width *= 0.5F;
    mark.sunward = mark.openness = 1;
    mark.comes = detail_for(radii.x * 9);
    if (from.z < 0.15F) figure.add(FigurePart::Wood, mark);
    const float flare = i == 0 ? 1.25F : 1;
    figure.masses.push_back({from - mark.along * own.x, detail_for(radii.x * 4), to + mark.along * own.y, glsl::kWood,
                             0.7F * glm::vec3(own.x * flare, (own.x + own.y) / 2, own.y), 0.02F, -0.32F});
    figure.blots.push_back(blot_between(from, own.x, to, own.y, glsl::kWood));
    if (i == 0) add_roots(figure, radii.x, dice);
    if (from.z < 0.4F) add_bark(figure, from, to, own, dice);
  }
}

void add_skirt(Figure& figure, float radius, float tall, Dice& dice) {
  const int count = 14 + static_cast<int>(5 * radius / tall);
  for (int i = 0; i < count; ++i) {
    glsl::Mark mark = plain_mark(glsl::kBladesTouch, glsl::kSkirt);
    mark.normal = outward_at(kGoldenTurn * static_cast<float>(i));
    mark.extent = tall * dice.between(0.6F, 1.3F);
    mark.width = 0.9F * mark.extent;
    mark.position = mark.normal * (radius + tall * dice.between(0, 0.9F)) + kUp * 0.36F * mark.extent;
    mark.along = glm::normalize(kUp + 0.2F * mark.normal);
    mark.openness = dice.between(0.7F, 0.95F);
    mark.comes = detail_for(6 * tall) + static_cast<float>(i) / static_cast<float>(count);
    figure.add(FigurePart::Skirt, mark);
  }
}

void add_foot(Figure& figure, float radius, bool casts_far) {
  glsl::Mark mark = plain_mark(glsl::kShadowsTouch, glsl::kFarShadow);
  mark.lie = glsl::kOnPlane;
  mark.normal = kUp;
  mark.steadiness = 1;
  mark.extent = mark.width = 2 * radius;
  mark.sunward = -1;
  if (casts_far) figure.add(FigurePart::Foot, mark);
  mark.shows = glsl::kContactShadow;
  mark.comes = casts_far ? 1.4F : 0.3F;
  // Several patches, since one would be a disc. A tree's trail off toward the shadow of its crown.
  for (int i = 0; i < 6; ++i) {
    const auto count = static_cast<float>(i);
    mark.position =
        outward_at(kGoldenTurn * count) * radius * (i == 0 ? 0 : (casts_far ? 0.3F : 0.62F) - 0.04F * count);
    mark.extent = mark.width = radius * (casts_far ? 0.95F + 0.1F * count : i == 0 ? 1.5F : 1.15F - 0.1F * count);
    mark.sunward = casts_far ? -0.02F - 0.14F * count : 0;
    figure.add(FigurePart::Foot, mark);
    mark.comes += 0.2F;
  }
  // The dark accent where it meets the ground.
  mark.position = {};
  mark.sunward = 0;
  mark.openness = 0.4F;
  mark.extent = mark.width = radius * (casts_far ? 0.75F : 1.5F);
  mark.comes -= 0.8F;
  figure.add(FigurePart::Foot, mark);
}

}  // namespace pleinair
