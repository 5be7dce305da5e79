// The built-in brushes. A stroke lands at x = 0, and its load runs out toward x = 1, first between the bristles.
#include <map>

#include "brush/brush.hpp"
#include "core/noise.hpp"

namespace pleinair {
namespace {

struct Character {
  /// The shares of the length over which the stroke opens and closes.
  float head;
  float tail;
  /// The share of the width that is left at the very end.
  float tip;
  /// How far its ends are cut on the slant, and how far its sides wander.
  float slant;
  float wobble;
  /// Bristle tracks across the width, and how ragged they make the ends.
  float bristles;
  float ragged;
  /// How far it has run dry at the start and at the end.
  float dry_start;
  float dry_end;
  /// Of its edge, as a share of the half width.
  float softness;
  /// How much wider that gets where the edge is lost in the wet.
  float bleed;
  /// Its tone, from bristles and from pools.
  float streaks;
  float pools;
  /// Its relief, from bristle grooves and from the lip of paint at its edge.
  float grooves;
  float lip;
};

const Character& character_of(std::string_view kind) {
  // clang-format off
  static const std::map<std::string_view, Character> kKinds = {
      //           head   tail   tip    slant  wobble bristles ragged dry    dry    soft    bleed  streak pools  groove lip
      {"bristle", {0.10F, 0.45F, 0.62F, 0.06F, 0.13F, 15.0F,   0.20F, 0.00F, 0.72F, 0.06F,  0.00F, 1.00F, 0.35F, 1.00F, 0.7F}},
      {"flat",    {0.03F, 0.30F, 0.84F, 0.10F, 0.09F, 11.0F,   0.10F, 0.00F, 0.40F, 0.04F,  0.00F, 0.55F, 0.40F, 0.50F, 0.8F}},
      {"round",   {0.30F, 0.62F, 0.06F, 0.08F, 0.22F, 7.0F,    0.10F, 0.00F, 0.45F, 0.06F,  0.00F, 0.60F, 0.45F, 0.60F, 1.0F}},
      {"knife",   {0.02F, 0.85F, 0.30F, 0.20F, 0.10F, 3.0F,    0.04F, 0.00F, 0.46F, 0.025F, 0.00F, 0.70F, 0.70F, 0.20F, 1.7F}},
      {"dry",     {0.08F, 0.35F, 0.70F, 0.06F, 0.12F, 22.0F,   0.25F, 0.42F, 0.80F, 0.08F,  0.00F, 0.50F, 0.20F, 0.70F, 0.2F}},
      {"wash",    {0.20F, 0.75F, 0.10F, 0.22F, 0.55F, 5.0F,    0.16F, 0.00F, 0.22F, 0.035F, 0.70F, 0.05F, 0.85F, 0.00F, 0.0F}},
      {"pen",     {0.14F, 0.60F, 0.10F, 0.00F, 0.16F, 2.0F,    0.00F, 0.00F, 0.00F, 0.10F,  0.00F, 0.00F, 0.10F, 0.00F, 0.0F}},
      {"dot",     {0.50F, 0.50F, 0.00F, 0.03F, 0.14F, 5.0F,    0.03F, 0.00F, 0.00F, 0.07F,  0.00F, 0.35F, 0.45F, 0.40F, 1.1F}}};
  // clang-format on
  return kKinds.at(kind);
}

/// A quarter of a circle over t from 0 to 1.
float arc(float t) {
  t = 1 - std::clamp(t, 0.0F, 1.0F);
  return std::sqrt(1 - t * t);
}

}  // namespace

Brush generate_brush(std::string_view kind, int variant) {
  if (auto spray = generate_spray(kind, variant)) return std::move(*spray);
  if (auto vapor = generate_vapor(kind, variant)) return std::move(*vapor);
  if (kind == "hatch") return generate_hatch(variant);
  const Character& c = character_of(kind);
  const std::uint32_t seed =
      (static_cast<std::uint32_t>(kind[0] * 131 + kind[2]) * 8U + static_cast<std::uint32_t>(variant)) * 16U;
  const glm::vec2 slants = glm::vec2(random_unit(seed, 1), random_unit(seed, 2)) * 2.0F - 1.0F;
  Brush brush;
  Grid<float> body(brush.coverage.size());
  Grid<float> tracks(brush.coverage.size());
  Grid<float> sides({kBrushLength, 2});
  for_each_cell(sides.size(), [&](int x, int y) {
    const float u = (static_cast<float>(x) + 0.5F) / kBrushLength;
    sides(x, y) =
        0.97F * (1 - 1.3F * c.wobble * fractal_noise(seed + 1 + static_cast<std::uint32_t>(y), {u * 3.5F, 0}, 4));
  });
  const bool oval = kind == "dot";
  for_each_cell(body.size(), [&](int x, int y) {
    const float u = (static_cast<float>(x) + 0.5F) / kBrushLength;
    const float side = (static_cast<float>(y) + 0.5F) / kBrushWidth * 2 - 1;
    const float v = side / sides(x, side < 0 ? 0 : 1);

    // The bristles draw together as the brush lifts.
    const float gather = glm::mix(1.0F, 0.5F + 0.5F * c.tip, glm::smoothstep(1 - c.tail, 1.0F, u));
    const float lane = (v / gather + 0.12F * value_noise(seed + 3, {u * 2.5F, v})) * c.bristles / 2 + 64;
    const float track = fractal_noise(seed + 4, {u * 1.6F, lane}, 2);
    const float clump = value_noise(seed + 5, {u * 1.2F, lane * 0.3F});
    const float start = 0.01F + c.slant * (0.5F * std::abs(slants.x) + 0.5F * slants.x * v) + 0.25F * c.ragged * track;
    const float end = 0.99F - c.slant * (0.5F * std::abs(slants.y) + 0.5F * slants.y * v) -
                      c.ragged * (0.5F * track + 0.5F * clump) * 1.2F + 0.2F * c.ragged;
    const float t = (u - start) / (end - start);
    const float closing =
        oval ? arc((1 - t) / c.tail) : 1 - std::pow(1 - std::clamp((1 - t) / c.tail, 0.0F, 1.0F), 2.0F);
    const float half_width =
        glm::mix(c.head < 0.15F ? 0.6F : 0.0F, 1.0F, arc(t / c.head)) * glm::mix(c.tip, 1.0F, closing);
    const float inside = std::min(half_width - std::abs(v), std::min(t, 1 - t) * 5);
    const float wet = c.bleed > 0 ? glm::smoothstep(0.42F, 0.7F, value_noise(seed + 8, {u * 2.2F, v * 0.7F + 4})) : 0;
    body(x, y) = glm::smoothstep(0.0F, c.softness + c.bleed * wet, inside);

    const float skip = fractal_noise(seed + 6, {u * 16, v * 7 + 16}, 2);
    const float dryness = glm::mix(c.dry_start, c.dry_end, glm::smoothstep(0.35F, 1.0F, t)) * (1 + 0.2F * v * v);
    const float load =
        glm::smoothstep(dryness - 0.13F, dryness + 0.02F, 0.05F + 0.5F * track + 0.2F * clump + 0.3F * skip);
    brush.coverage(x, y) = body(x, y) * load;
    const float pool = fractal_noise(seed + 7, {u * 2.5F, v * 1.2F + 8}, 3) - 0.5F;
    brush.tone(x, y) =
        c.streaks * (1.3F * (track - 0.5F) + 1.1F * (clump - 0.5F)) + c.pools * (2 * pool + 0.7F * (0.45F - t));
    tracks(x, y) = c.grooves * (track + 0.9F * clump) * 42 / c.bristles * (1.2F - 0.6F * u) + 3 * c.lip * pool;
  });

  // The brush pushes a lip of paint to its edges, thickest where it lands.
  const Grid<float> near = blurred(brush.coverage, 3);
  const Grid<float> wide = blurred(body, 9);
  Grid<float> heights(body.size());
  for_each_cell(body.size(), [&](int x, int y) {
    const float thickness = 1.2F - 0.9F * static_cast<float>(x) / kBrushLength;
    heights(x, y) = tracks(x, y) + c.lip * thickness * (11 * near(x, y) - 6.5F * wide(x, y));
  });
  brush.slope = slopes_of(heights);
  return brush;
}

Grid<glm::vec3> generate_grain(bool canvas, int side) {
  constexpr int kFine = 512;
  Grid<float> heights({kFine, kFine});
  for_each_cell(heights.size(), [&](int x, int y) {
    const glm::vec2 at = glm::vec2(x, y) * static_cast<float>(kGrainPeriod) / static_cast<float>(kFine);
    const float noise = fractal_noise(11, at * 0.75F, 3, kGrainPeriod * 3 / 4) - 0.5F;
    const glm::vec2 wave = glm::abs(glm::fract(at / 2.0F) * 4.0F - 2.0F) - 1.0F;
    const glm::vec2 thread = 1.0F - wave * wave;
    // Each thread goes over and under its crossing ones in turn.
    const float over = (glm::fract(at.x / 2) < 0.5F) == (glm::fract(at.y / 2) < 0.5F) ? 0.75F : 0.25F;
    heights(x, y) = canvas ? 0.6F * (glm::mix(thread.x, thread.y, over) - 0.67F) + 0.5F * noise : 1.5F * noise;
  });
  const int step = kFine / side;
  Grid<glm::vec3> grain({side, side}, glm::vec3(0));
  for_each_cell(heights.size(), [&](int x, int y) {
    const glm::vec2 slope(heights((x + 1) % kFine, y) - heights(x, y), heights(x, (y + 1) % kFine) - heights(x, y));
    grain(x / step, y / step) += glm::vec3(heights(x, y), slope * 5.0F) / static_cast<float>(step * step);
  });
  return grain;
}

}  // namespace pleinair
