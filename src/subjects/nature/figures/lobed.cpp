// Masses of leaves on limbs. Each mass is made of clumps, so that light falls on the crown, the mass and the clump
// together. The numbers are taste.
#include "subjects/nature/figures/figure.hpp"

namespace pleinair {

namespace {

struct Lobe {
  glm::vec3 center;
  glm::vec3 radii;

  /// Below 1 inside it.
  [[nodiscard]] float depth_of(glm::vec3 point) const { return glm::length((point - center) / radii); }
  [[nodiscard]] glm::vec3 normal_at(glm::vec3 point) const { return glm::normalize((point - center) / radii + 1e-5F); }
  [[nodiscard]] float area() const { return 2 * kTurn * radii.x * (radii.x + 2 * radii.z) / 3; }
};

struct Crown {
  Lobe whole;
  std::vector<Lobe> lobes;
  std::vector<std::vector<Lobe>> clumps;
};

Crown grow_crown(const Kind& kind, Dice& dice) {
  // A bush is a dome, whose lower part is in the ground.
  const float base = kind.crown_base > 0 ? kind.crown_base * dice.between(0.85F, 1.15F) - 0.08F : -0.55F;
  Crown crown{{kUp * (1 + base) / 2.0F, {kind.spread, kind.spread, (1 - base) / 2}}, {}, {}};
  const float usual =
      std::min(0.36F * std::sqrt(crown.whole.area() / static_cast<float>(kind.parts) / std::sqrt(kind.depth)),
               0.6F * kind.spread);
  const float first = dice.between(0, kTurn);
  for (int i = 0; i < kind.parts; ++i) {
    const glm::vec3 even = spread_over_sphere(i, kind.parts, kind.crown_base > 0 ? -0.85F : -0.2F, first);
    const glm::vec3 way = glm::normalize(even + scatter(dice, 0.3F) * glm::vec3(1, 1, 0.4F));
    const float narrowing = std::min(1 - kind.taper * (0.5F * way.z + 0.25F), 1.0F);
    const float radius = usual * kind.fullness * dice.between(0.55F, 1.3F) * (0.35F + 0.65F * narrowing);
    const glm::vec3 radii(radius, radius, radius * kind.depth);
    const glm::vec3 room = glm::max(crown.whole.radii * glm::vec3(narrowing, narrowing, 1) - 0.85F * radii, 0.0F);
    const Lobe& lobe = crown.lobes.emplace_back(
        Lobe{crown.whole.center + way * room * dice.between(0.7F, way.z < -0.3F ? 0.9F : 1.04F), radii});
    std::vector<Lobe>& clumps = crown.clumps.emplace_back();
    const float turn = dice.between(0, kTurn);
    for (int j = 0; j < 12; ++j) {
      const glm::vec3 out = spread_over_sphere(j, 12, -0.9F, turn) + scatter(dice, 0.22F);
      clumps.push_back({lobe.center + (j % 4 == 3 ? 0.9F : 0.66F) * out * radii,
                        radii * glm::vec3(1, 1, 0.85F) * dice.between(0.3F, 0.5F) * (j % 4 == 3 ? 0.6F : 1)});
    }
  }
  return crown;
}

/// Empty where it would be buried in another mass, or in the ground.
std::optional<glsl::Mark> leaf_mark(const Kind& kind, const Crown& crown, const Lobe& lobe, const Lobe& on,
                                    glm::vec3 way, glsl::Mark mark) {
  mark.position = on.center + way * glm::max(on.radii - 0.3F * mark.width, 0.25F * on.radii);
  float nearest = 2;
  for (const Lobe& other : crown.lobes)
    nearest = std::min(nearest, &other == &lobe ? 2 : other.depth_of(mark.position));
  const float own = lobe.depth_of(on.center + way * on.radii);
  if (nearest < 0.62F || own < 0.6F || mark.position.z < 0.05F * mark.width) return std::nullopt;

  const glm::vec3 of_lobe = lobe.normal_at(mark.position);
  mark.normal = glm::normalize(0.8F * crown.whole.normal_at(mark.position) + of_lobe + 0.6F * way + 0.2F * kUp);
  const float outside = glm::smoothstep(0.35F, 0.95F, crown.whole.depth_of(mark.position));
  const float on_top = glm::smoothstep(-0.65F, 0.45F, 0.65F * of_lobe.z + 0.35F * way.z);
  mark.openness =
      (0.3F + 0.7F * on_top) * (0.55F + 0.45F * outside) * (0.65F + 0.35F * glm::smoothstep(0.7F, 1.2F, nearest));
  const bool swept = std::abs(kind.droop) > 0.35F;
  mark.lie = swept ? glsl::kAlongLine : glsl::kLevel;
  mark.along = glm::normalize(of_lobe * glm::vec3(1, 1, 0) - kUp * (2.5F * kind.droop + 1e-3F));
  mark.sag = swept ? 0 : 0.14F + 0.3F * kind.droop;
  return mark;
}

void paint_leaves(Figure& figure, const Kind& kind, const Crown& crown, const Pass& pass, Dice& dice) {
  std::vector<glsl::Mark> marks;
  for (std::size_t i = 0; i < crown.lobes.size(); ++i) {
    const Lobe& lobe = crown.lobes[i];
    const bool by_clumps = pass.size < 0.8F * lobe.radii.x;
    for (const Lobe& on : by_clumps ? std::span(crown.clumps[i]) : std::span(&lobe, 1)) {
      const int count = dice.about((by_clumps ? 0.5F : 1.15F) * on.area() / (pass.size * pass.size));
      const float turn = dice.between(0, kTurn);
      for (int j = 0; j < count; ++j) {
        glsl::Mark mark = pass.mark(dice, kind.touch);
        mark.extent = std::min(1.5F * pass.size, 2.4F * std::max(lobe.radii.x, lobe.radii.z));
        mark.width = mark.extent * std::clamp(0.9F * kind.depth, 0.42F, 0.6F);
        const glm::vec3 way = glm::normalize(spread_over_sphere(j, count, -0.9F, turn) + scatter(dice, 0.25F));
        if (const auto placed = leaf_mark(kind, crown, lobe, on, way, mark)) marks.push_back(*placed);
      }
    }
  }
  // Lights go on over darks.
  std::ranges::stable_sort(marks, {}, &glsl::Mark::openness);
  for (glsl::Mark& mark : marks) {
    figure.add(FigurePart::Crown, mark);
    if (!kind.flowers || mark.openness < 0.6F || dice.unit() > 0.4F) continue;
    mark.touch = glsl::kBloomsTouch;
    mark.shows = glsl::kBloom;
    mark.extent *= 0.7F;
    mark.width = mark.extent / 2;
    figure.add(FigurePart::Blooms, mark);
  }
}

void add_twigs(Figure& figure, const Crown& crown, const Pass& pass, Dice& dice) {
  for (const Lobe& lobe : crown.lobes) {
    const int count = dice.about(std::max(0.075F * lobe.area() / (pass.size * pass.size), 0.6F));
    const float turn = dice.between(0, kTurn);
    for (int i = 0; i < count; ++i) {
      const glm::vec3 way = spread_over_sphere(i, count, -0.4F, turn);
      glsl::Mark mark = pass.mark(dice, glsl::kTwigsTouch);
      mark.shows = glsl::kTwigs;
      mark.along = glm::normalize(way + crown.whole.normal_at(lobe.center) + 0.5F * kUp);
      mark.extent = 2.3F * pass.size;
      mark.width = 0.62F * mark.extent;
      mark.position = lobe.center + way * glm::max(lobe.radii - 0.5F * mark.extent, 0.0F) * dice.unit() +
                      0.3F * mark.extent * mark.along;
      mark.openness = 0.55F;
      figure.add(FigurePart::Twigs, mark);
    }
  }
}

void add_wood(Figure& figure, const Kind& kind, const Crown& crown, Dice& dice) {
  const float top = std::max(crown.whole.center.z + 0.35F * crown.whole.radii.z, 0.3F);
  std::vector<glm::vec3> trunk = {-0.02F * kUp};
  for (int i = 1; i <= 5; ++i)
    trunk.push_back(trunk.back() + kUp * top / 5.0F +
                    scatter(dice, (i == 1 ? 0.05F : 0.12F) * kind.spread) * glm::vec3(1, 1, 0));
  if (kind.crown_base > 0) add_limb(figure, trunk, {kind.trunk, 0.3F * kind.trunk}, dice);
  for (const Lobe& lobe : crown.lobes) {
    const float out = glm::length(glm::vec2(lobe.center));
    const float along =
        std::clamp((lobe.center.z - 1.25F * out) / top, std::min(0.72F * kind.crown_base / top, 0.9F) + 0.03F, 0.99F) *
        5;
    const auto below = static_cast<std::size_t>(along);
    const glm::vec3 fork = glm::mix(trunk[below], trunk[below + 1], along - std::floor(along));
    const glm::vec3 elbow = glm::mix(fork, lobe.center, 0.5F) + kUp * 0.1F * out + scatter(dice, 0.12F * out);
    const float radius = kind.trunk * (0.62F - 0.07F * along);
    const glm::vec3 wrist =
        glm::mix(elbow, lobe.center, 0.55F) + scatter(dice, 0.1F * glm::distance(fork, lobe.center));
    const glm::vec3 shoulder = glm::mix(fork, elbow, 0.45F) + kUp * (0.02F + 0.07F * out) +
                               scatter(dice, 0.04F * glm::distance(fork, lobe.center));
    add_limb(figure, {fork + kUp * 0.025F, shoulder, elbow, wrist, lobe.center}, {radius, 0.25F * radius}, dice);
  }
}

}  // namespace

void draw_lobed(Figure& figure, const Kind& kind, Dice& dice) {
  const Crown crown = grow_crown(kind, dice);
  const Lobe& whole = crown.whole;
  const float girth = 0.82F * std::min(whole.radii.x, 1.3F * whole.radii.z);
  const glm::vec3 stretch = kUp * std::max(0.9F * whole.radii.z - girth, 0.0F);
  figure.blots.push_back(blot_between(whole.center - stretch, girth, whole.center + stretch,
                                      girth * (1 - 0.6F * std::max(kind.taper, 0.0F))));
  add_foot(figure, (kind.crown_base > 0 ? 0.6F : 1.35F) * kind.spread, kind.heights.y > 4);
  add_wood(figure, kind, crown, dice);
  add_skirt(figure, kind.crown_base > 0 ? kind.trunk : 0.9F * kind.spread, std::min(0.55F / kind.heights.y, 0.3F),
            dice);

  const float bottom = std::max(whole.center.z - whole.radii.z, 0.0F);
  const float first_size = std::min(0.8F * std::sqrt(whole.radii.x * whole.radii.z), 1.3F * kind.spread);
  const bool tall = whole.radii.z > 1.5F * whole.radii.x;
  glsl::Mark gist = plain_mark(kind.taper > 0.7F ? glsl::kSpiresTouch : glsl::kCrownsTouch, glsl::kFoliage);
  gist.position = kUp * (1 + bottom) / 2.0F;
  gist.lie = tall ? glsl::kAlongLine : glsl::kLevel;
  gist.extent = 1.1F * (tall ? 1 - bottom : 2 * kind.spread);
  gist.width = 1.15F * (tall ? 2 * kind.spread : 1 - bottom);
  add_gist(figure, gist, first_size);
  // The smallest marks are about a spray of leaves.
  const float smallest = std::max(0.02F, 0.13F / kind.heights.y);
  for (const Pass& pass : passes_between(first_size, smallest)) paint_leaves(figure, kind, crown, pass, dice);
  if (kind.sheds) {
    gist.touch = glsl::kTwigsTouch;
    gist.shows = glsl::kTwigs;
    gist.lie = glsl::kAlongLine;
    gist.extent = 1 - bottom;
    gist.width = 2 * kind.spread;
    gist.goes = 1 - std::log2(first_size);
    figure.add(FigurePart::Twigs, gist);
    for (const Pass& pass : passes_between(0.7F * first_size, 1.7F * smallest)) add_twigs(figure, crown, pass, dice);
  }

  const glm::vec3 rounded(0.72F, 1, 0.72F);
  if (kind.fullness >= 1) {
    const Lobe core{whole.center, 0.5F * whole.radii};
    figure.masses.push_back({core.center - kUp * core.radii.z, 1.2F, core.center + kUp * core.radii.z, glsl::kFoliage,
                             core.radii.x * rounded, 0.15F, 1});
  }
  for (const Lobe& lobe : crown.lobes) {
    const glm::vec3 half = kUp * 0.66F * lobe.radii.z;
    figure.masses.push_back({lobe.center - half, 0.6F - std::log2(lobe.radii.x), lobe.center + half, glsl::kFoliage,
                             0.66F * lobe.radii.x * rounded, 0.15F, 1});
    const glm::vec3 longer = kUp * std::max(lobe.radii.z - lobe.radii.x, 0.0F);
    const float radius = 0.9F * std::sqrt(lobe.radii.x * std::min(lobe.radii.x, lobe.radii.z));
    figure.blots.push_back(blot_between(lobe.center - longer, radius, lobe.center + longer, radius));
  }
}

}  // namespace pleinair
