// The built-in brushes that leave many small marks at one touch, as a fan brush or a splayed one does. Each grows from
// x = 0 toward x = 1. The numbers are taste. Dice are thrown in braces or in separate statements, since C++ leaves the
// order of a call's arguments open.
#include <map>

#include "brush/brush.hpp"
#include "core/noise.hpp"

namespace pleinair {

namespace {

/// One touch of a pointed brush. Lengths are in half widths of the spray, which is 4 long; y is 0 on its middle line.
struct Flick {
  glm::vec2 from;
  float angle;
  float length;
  float half_width;
  /// How far its tip swerves to the left, as a share of its length.
  float curl;
  /// Where it is widest, from 0 to 1.
  float belly;
  float tone;
};

class Spray {
 public:
  explicit Spray(std::uint32_t seed) : dice(seed), seed_(seed) {}

  Dice dice;

  /// Shortened if need be, so that it ends within the brush.
  void add(Flick flick) {
    const glm::vec2 along(std::cos(flick.angle), std::sin(flick.angle));
    const glm::vec2 left(-along.y, along.x);
    const auto tip = [&] { return flick.from + (along + left * flick.curl) * flick.length; };
    for (int i = 0; i < 12 && (std::abs(tip().y) > 0.95F || std::abs(tip().x - 2) > 1.95F); ++i) flick.length *= 0.88F;
    const float pad = flick.half_width + std::abs(flick.curl) * flick.length * 0.3F + kTexel;
    const glm::ivec2 low = glm::max(texel_of(glm::min(flick.from, tip()) - pad), 0);
    const glm::ivec2 high = glm::min(texel_of(glm::max(flick.from, tip()) + pad), heights_.size() - 1);
    ++seed_;
    for_each_cell(high - low + 1, [&](int x, int y) {
      const glm::ivec2 texel = low + glm::ivec2(x, y);
      const glm::vec2 offset = (glm::vec2(texel) + 0.5F) * kTexel - glm::vec2(0, 1) - flick.from;
      const float t = glm::dot(offset, along) / flick.length;
      if (t > 0 && t < 1) touch(texel, flick, t, glm::dot(offset, left) - flick.curl * flick.length * t * t);
    });
  }

  Brush finish() {
    brush_.slope = slopes_of(blurred(heights_, 1));
    brush_.rim = 0.22F;
    return std::move(brush_);
  }

 private:
  static constexpr float kTexel = 2.0F / kBrushWidth;

  static glm::ivec2 texel_of(glm::vec2 point) { return {glm::floor((point + glm::vec2(0, 1)) / kTexel)}; }

  void touch(glm::ivec2 texel, const Flick& flick, float t, float across) {
    const float rise = 1 - std::min(t / flick.belly, 1.0F);
    const float fall = std::max(t - flick.belly, 0.0F) / (1 - flick.belly);
    const float half_width = flick.half_width * std::sqrt(1 - rise * rise) * (1 - fall * fall);
    if (std::abs(across) > 1.2F * half_width + kTexel) return;
    const float track = value_noise(seed_, {t * flick.length * 1.5F, across * 16 + 32}) - 0.5F;
    const float edge = half_width * (0.8F + 0.4F * value_noise(seed_ + 99, {t * flick.length * 6, across > 0 ? 0 : 5}));
    const float cover = glm::smoothstep(-kTexel, kTexel, edge - std::abs(across)) * std::min(edge / kTexel, 1.0F) *
                        glm::smoothstep(-0.12F, 0.05F, track + 0.62F - 0.6F * fall * fall);
    float& coverage = brush_.coverage(texel.x, texel.y);
    coverage += cover * (1 - coverage);
    if (coverage <= 0) return;
    float& tone = brush_.tone(texel.x, texel.y);
    tone = glm::mix(tone, flick.tone + 0.5F * track + 0.5F * (0.5F - t), cover / coverage);
    float& height = heights_(texel.x, texel.y);
    height = glm::mix(height, 1.6F + 0.35F * height + 1.4F * track, cover);
  }

  Brush brush_;
  Grid<float> heights_{{kBrushLength, kBrushWidth}};
  std::uint32_t seed_;
};

/// A solid middle, which breaks into single leaves at its edge.
void spray_leaves(Spray& spray) {
  Dice& dice = spray.dice;
  for (int i = 0; i < 4; ++i)
    spray.add({{0.6F + 0.35F * static_cast<float>(i), dice.within(0.28F)},
               dice.within(0.25F),
               1.7F,
               0.34F,
               dice.within(0.1F),
               0.45F,
               dice.within(0.25F)});
  // They hang one way more than they radiate, or each touch would be a star.
  const float hang = dice.within(0.9F);
  for (int i = 0; i < 46; ++i) {
    const float turn = 2.39996F * static_cast<float>(i) + dice.within(0.5F);
    const float out = dice.between(0.5F, 1.05F);
    const glm::vec2 middle(2 + 1.65F * out * std::cos(turn), 0.78F * out * std::sin(turn));
    const float angle = hang + 0.45F * std::sin(2 * turn) + dice.within(0.55F);
    const float length = dice.between(0.3F, 0.62F) * (1.45F - 0.75F * out);
    const glm::vec2 from = middle - 0.5F * length * glm::vec2(std::cos(angle), std::sin(angle));
    spray.add({glm::clamp(from, {0.15F, -0.8F}, {3.85F, 0.8F}), angle, length, length * dice.between(0.2F, 0.3F),
               dice.within(0.2F), 0.4F, dice.within(0.45F)});
  }
}

/// Shoots on both sides of a rib. `sweep` is their angle to it, and `breadth` their half width.
void spray_rib(Spray& spray, int pairs, float sweep, float breadth, float rib) {
  Dice& dice = spray.dice;
  spray.add({{0.05F, 0}, 0, 3.85F, rib, dice.within(0.03F), 0.3F, 0.2F});
  for (int i = 0; i < 2 * pairs; ++i) {
    const float t = (static_cast<float>(i) + dice.unit()) / static_cast<float>(2 * pairs);
    const float side = i % 2 == 0 ? 1 : -1;
    const float length =
        (0.9F + 1.1F * std::sin(3.14F * std::pow(t, 0.6F))) * (1 - 0.45F * t) * dice.between(0.65F, 1.1F);
    spray.add({{0.1F + 3.0F * t, 0},
               side * (sweep * (1 - 0.35F * t) + dice.within(0.14F)),
               length,
               breadth * dice.between(0.7F, 1.3F),
               -side * dice.between(0, 0.18F),
               0.3F,
               dice.within(0.45F)});
  }
}

void spray_blades(Spray& spray) {
  Dice& dice = spray.dice;
  for (int i = 0; i < 9; ++i) {
    const float across = (static_cast<float>(i * 4 % 9) + dice.unit()) / 4.5F - 1;
    spray.add({{dice.between(0.05F, 0.5F), 0.5F * across},
               0.08F * across + dice.within(0.08F),
               dice.between(1.7F, 3.9F),
               dice.between(0.045F, 0.095F),
               0.12F * across + dice.within(0.14F),
               0.25F,
               dice.within(0.5F)});
  }
}

/// A level drag that is feathered at both ends, so that no outline of it shows.
void spray_sweep(Spray& spray) {
  Dice& dice = spray.dice;
  for (int i = 0; i < 13; ++i) {
    const float across = (static_cast<float>(i * 5 % 13) + dice.unit()) / 6.5F - 1;
    const float length = dice.between(2.2F, 3.7F) * (1 - 0.45F * across * across);
    const float start = dice.between(0.05F, 3.95F - length);
    const bool back = i % 2 == 0;
    spray.add({{back ? start + length : start, 0.78F * across},
               back ? 3.1416F : 0,
               length,
               dice.between(0.09F, 0.2F),
               0,
               0.5F,
               dice.within(0.15F)});
  }
}

/// A row of short grass, which stands on the right side of the stroke and points to its left.
void spray_turf(Spray& spray) {
  Dice& dice = spray.dice;
  spray.add({{0.05F, -0.45F}, 0, 3.9F, 0.42F, 0, 0.45F, 0});
  constexpr int kBlades = 44;
  for (int i = 0; i < kBlades; ++i) {
    const float t = (static_cast<float>(i) + dice.within(1.2F) + 1.5F) / (kBlades + 3);
    const float tall = std::sin(3.14F * t) * dice.between(0.45F, 1.5F) + 0.15F;
    spray.add({{4 * t, dice.between(-0.75F, -0.35F)},
               1.5F + dice.within(0.2F),
               tall,
               dice.between(0.035F, 0.07F),
               dice.within(0.15F),
               0.2F,
               dice.within(0.4F)});
  }
}

/// A band of far treetops, which point to the stroke's left.
void spray_woods(Spray& spray) {
  Dice& dice = spray.dice;
  spray.add({{0.05F, -0.35F}, 0, 3.9F, 0.56F, 0, 0.45F, 0.15F});
  constexpr int kTops = 15;
  for (int i = 0; i < kTops; ++i) {
    const float t = (static_cast<float>(i) + dice.within(0.7F) + 1.2F) / (kTops + 1.4F);
    const float tall = std::sqrt(std::sin(3.14F * t)) * dice.between(0.8F, 1.55F);
    spray.add({{4 * t, dice.between(-0.8F, -0.45F)},
               1.57F + dice.within(0.05F),
               tall,
               dice.between(0.12F, 0.19F),
               0,
               0.25F,
               dice.within(0.4F)});
  }
}

void spray_twigs(Spray& spray) {
  Dice& dice = spray.dice;
  for (int i = 0; i < 3; ++i) {
    const float angle = 0.16F * static_cast<float>(i - 1) + dice.within(0.05F);
    spray.add({{0.05F, 0}, angle, dice.between(3, 3.8F), 0.06F, dice.within(0.06F), 0.1F, 0});
    for (int j = 0; j < 5; ++j) {
      const float out = dice.between(0.9F, 2.9F);
      const float side = j % 2 == 0 ? 1 : -1;
      spray.add({{0.05F + out, out * angle},
                 angle + side * dice.between(0.25F, 0.6F),
                 dice.between(0.6F, 1.3F),
                 0.032F,
                 -side * 0.15F,
                 0.1F,
                 0});
    }
  }
}

/// A whole conifer, whose boughs hang back toward x = 0.
void spray_spire(Spray& spray) {
  Dice& dice = spray.dice;
  spray.add({{0.1F, 0}, 0, 3.85F, 0.2F, 0, 0.1F, 0.2F});
  for (int i = 0; i < 40; ++i) {
    const float t = (static_cast<float>(i) + dice.unit()) / 40;
    const float side = i % 2 == 0 ? 1 : -1;
    const float length = (1.25F * (1 - t) + 0.14F) * dice.between(0.65F, 1.1F);
    spray.add({{0.65F + 3.1F * t, 0},
               side * dice.between(2.05F, 2.5F),
               length,
               0.05F + 0.17F * length,
               -side * 0.2F,
               0.35F,
               dice.within(0.4F)});
  }
}

/// A whole broadleaf: a scalloped dome, whose top is on the stroke's left.
void spray_crown(Spray& spray) {
  Dice& dice = spray.dice;
  spray.add({{0.45F, -0.2F}, 0, 3.1F, 0.56F, 0, 0.5F, 0.1F});
  for (int i = 0; i < 26; ++i) {
    const float turn = 0.2417F * static_cast<float>(i) + dice.within(0.1F);
    const float out = dice.between(0.5F, 0.95F);
    const float length = dice.between(0.7F, 1.2F) * (1.5F - out);
    const glm::vec2 middle(2 + 1.75F * out * std::cos(turn), 0.92F * out * std::max(std::sin(turn), -0.75F) - 0.06F);
    spray.add({{std::max(middle.x - length / 2, 0.05F), middle.y},
               dice.within(0.15F),
               length,
               0.24F * length,
               0,
               0.5F,
               dice.within(0.3F)});
  }
}

void spray_petals(Spray& spray) {
  Dice& dice = spray.dice;
  for (int i = 0; i < 4; ++i) {
    const float size = dice.between(0.5F, 0.95F);
    spray.add({{0.1F + 0.92F * static_cast<float>(i), (i % 2 == 0 ? 1.0F : -1.0F) * dice.between(0.05F, 0.55F)},
               dice.within(0.3F),
               size,
               0.36F * size,
               0,
               0.6F,
               dice.within(0.3F)});
  }
}

}  // namespace

std::optional<Brush> generate_spray(std::string_view kind, int variant) {
  static const std::map<std::string_view, void (*)(Spray&)> kSprays = {
      {"leaves", spray_leaves},
      {"needles", [](Spray& spray) { spray_rib(spray, 10, 0.72F, 0.14F, 0.3F); }},
      {"frond", [](Spray& spray) { spray_rib(spray, 17, 0.9F, 0.06F, 0.06F); }},
      {"blades", spray_blades},
      {"sweep", spray_sweep},
      {"turf", spray_turf},
      {"woods", spray_woods},
      {"crown", spray_crown},
      {"twigs", spray_twigs},
      {"spire", spray_spire},
      {"petals", spray_petals}};
  const auto found = kSprays.find(kind);
  if (found == kSprays.end()) return std::nullopt;
  Spray spray(static_cast<std::uint32_t>((kind[0] * 131 + kind[2]) * 8 + variant) * 256U);
  found->second(spray);
  return spray.finish();
}

}  // namespace pleinair
