// The built-in brushes for clouds. Lengths are in half sides of the brush, from its middle. The numbers are taste.
#include "brush/brush.hpp"
#include "core/noise.hpp"

namespace pleinair {
namespace {

glm::vec2 from_middle(int x, int y) {
  return (glm::vec2(x, y) + 0.5F) / glm::vec2(kBrushLength, kBrushWidth) * 2.0F - 1.0F;
}

/// A scalloped, crisp crown on the stroke's left, and a foot that is dragged away to nothing.
Brush billow(std::uint32_t seed) {
  Dice dice(seed);
  std::vector<glm::vec3> scallops = {{0, -0.08F, 0.72F}};
  float turn = dice.between(-0.35F, -0.1F);
  while (turn < 3.4F) {
    const float radius = dice.between(0.2F, 0.4F);
    scallops.emplace_back((dice.between(0.86F, 0.96F) - radius) * glm::vec2(std::cos(turn), std::sin(turn)), radius);
    turn += 2.1F * radius;
  }
  const float slant = dice.within(0.3F);
  Brush brush;
  brush.rim = 0.3F;
  Grid<float> heights(brush.coverage.size());
  for_each_cell(heights.size(), [&](int x, int y) {
    const glm::vec2 at = from_middle(x, y);
    float inside = -1;
    for (const glm::vec3& scallop : scallops)
      inside = std::max(inside, scallop.z - glm::distance(at, glm::vec2(scallop)));
    // The bristles go round with the wrist.
    const float track = fractal_noise(seed + 1, {2 * at.x + 9, 9 * glm::length(at - glm::vec2(0.9F, -2.2F))}, 2) - 0.5F;
    const float rough = fractal_noise(seed + 2, 7.0F * at + 16.0F, 2) - 0.5F;
    const float lost = 1 - glm::smoothstep(-0.45F, 0.25F, at.y + slant * at.x);
    brush.coverage(x, y) = glm::smoothstep(0.0F, 0.035F + 0.5F * lost, inside + 0.05F * rough + 0.22F * lost * track);
    brush.tone(x, y) = 0.22F * track - 0.45F * at.y;
    heights(x, y) = 0.9F * track * (1 - 0.5F * lost);
  });
  brush.slope = slopes_of(heights);
  return brush;
}

/// Long hairs of thin paint, soft on every side.
Brush wisp(std::uint32_t seed) {
  Brush brush;
  brush.rim = 0.1F;
  Grid<float> heights(brush.coverage.size());
  for_each_cell(heights.size(), [&](int x, int y) {
    const glm::vec2 at = from_middle(x, y);
    const float lane = at.y + 0.3F * (value_noise(seed, {1.3F * at.x + 4, 0}) - 0.5F);
    const float track = fractal_noise(seed + 1, {1.1F * at.x + 9, 4.5F * lane + 16}, 3) - 0.5F;
    const float inside = 1 - glm::length(at);
    brush.coverage(x, y) = glm::smoothstep(0.05F, 0.55F, inside * (1 + 1.9F * track));
    brush.tone(x, y) = 0.6F * track;
    heights(x, y) = 1.5F * track;
  });
  brush.slope = slopes_of(heights);
  return brush;
}

}  // namespace

std::optional<Brush> generate_vapor(std::string_view kind, int variant) {
  const auto seed = static_cast<std::uint32_t>(variant) * 16U + 4000U;
  if (kind == "billow") return billow(seed);
  if (kind == "wisp") return wisp(seed);
  return std::nullopt;
}

}  // namespace pleinair
