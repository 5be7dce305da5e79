// The numbers are taste, unless they say otherwise.
#include "subjects/picture/outlines.hpp"

#include "shared/hash.h"

namespace pleinair {
namespace {

constexpr float kPenStep = 0.0045F;
constexpr int kPenSteps = 4;

class Pen {
 public:
  Pen(const Study& study, const glsl::InkLook& ink)
      : study_(study), ink_(ink), flow_(study.levels[study.level_for(0.002F)].flow) {}

  void draw(const Rider& rider, std::vector<glsl::InkSegment>& segments) const {
    const glm::vec2 way = way_of(flow_.at(rider.spot));
    const Crest start = crest_near(rider.spot, way, 0.7F * kOutlineSpacing);
    const glm::vec4 dice = glsl::random4(glsl::scramble(rider.identity + 7));
    const float weight = start.weight * rider.presence * (0.6F + 0.7F * dice.x) *
                         glm::smoothstep(0.0F, 0.1F, dice.y + 0.1F - 1.05F * std::sqrt(ink_.broken));
    if (weight <= 0) return;
    for (const float side : {-1.0F, 1.0F}) follow(start, way * side, weight, segments);
  }

 private:
  struct Crest {
    glm::vec2 spot;
    /// Of the line that it deserves; 0 where there is no edge.
    float weight;
    float alpha;
  };

  /// The middle of the edge within `reach` to either side.
  [[nodiscard]] Crest crest_near(glm::vec2 spot, glm::vec2 way, float reach) const {
    constexpr int kSteps = 6;
    const glm::vec2 step = glm::vec2(-way.y, way.x) * (2 * reach / kSteps);
    glm::vec2 probe = spot - step * (kSteps / 2.0F);
    const glm::vec4 first = study_.masses.at(probe);
    glm::vec4 tone = first;
    glm::vec2 sum = spot * 1e-9F;
    float total = 1e-9F;
    for (int i = 0; i < kSteps; ++i, probe += step) {
      const glm::vec4 next = study_.masses.at(probe + step);
      const float change = unlikeness(std::exchange(tone, next), next);
      sum += (probe + step / 2.0F) * (change * change);
      total += change * change;
    }
    const glm::vec2 middle = sum / total;
    const glm::vec2 aside = glm::vec2(-way.y, way.x) * 0.003F;
    const glm::vec4 left = study_.masses.at(middle + aside);
    const glm::vec4 right = study_.masses.at(middle - aside);
    const float contrast = unlikeness(left, right) * std::exp2(study_.attention.at(middle));
    const float outline = glm::smoothstep(0.12F, 0.26F, contrast);
    const float weight =
        glm::mix(0.6F * ink_.ridges * glm::smoothstep(0.05F, 0.12F, contrast), ink_.silhouettes, outline);
    return {middle, weight * (1 - glm::smoothstep(0.6F, 0.9F, glm::distance(middle, spot) / reach)),
            std::max(left.a, right.a)};
  }

  void follow(Crest from, glm::vec2 way, float weight, std::vector<glsl::InkSegment>& segments) const {
    float width = weight;
    float going = 1;
    for (int step = 1; step <= kPenSteps && width > 0; ++step) {
      const glm::vec2 ahead = from.spot + way * kPenStep;
      const glm::vec2 there = way_of(flow_.at(ahead));
      const float onward = glm::dot(there, way);
      way = onward < 0 ? -there : there;
      const Crest to = crest_near(ahead, way, kPenStep);
      // Guard: the pen has lifted before a turn so sharp that it could go either way.
      going = std::min(going * glm::smoothstep(0.5F, 0.85F, std::abs(onward)), to.weight / weight);
      const float share = static_cast<float>(step) / kPenSteps;
      const float next_width = weight * going * (1 - ink_.taper * share * share);
      const glm::vec2 end = glm::mix(from.spot, to.spot, std::min(4 * going, 1.0F));
      segments.push_back({.ends = {from.spot, end},
                          .half_widths = glm::vec2(width, next_width) * ink_.width / 2.0F,
                          .depths = glm::vec2(1),
                          .slack = glm::vec2(0.1F),
                          .opacities = glm::vec2(color_of(glm::vec4(from.alpha)).a * ink_.opacity),
                          .stand = glm::vec2(glsl::kLoose),
                          .unused = {}});
      from = {end, to.weight, to.alpha};
      width = next_width;
    }
  }

  const Study& study_;
  const glsl::InkLook& ink_;
  const Field<glm::vec2>& flow_;
};

}  // namespace

std::vector<glsl::InkSegment> outlines_of(const Study& study, std::span<const Rider> riders, const glsl::InkLook& ink) {
  const Pen pen(study, ink);
  std::vector<glsl::InkSegment> segments;
  for (const Rider& rider : riders) pen.draw(rider, segments);
  return segments;
}

}  // namespace pleinair
