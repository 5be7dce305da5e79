// The numbers are taste, unless they say otherwise.
#include "terrain/planet/invention.hpp"

#include "shared/hash.h"

namespace pleinair {

glm::vec4 Inventor::noise(std::size_t octave, glm::dvec3 position) {
  // Guard: above 0, so that a cast rounds down.
  position += 0x1p24;
  const glm::ivec3 index(position);
  Cell& cell = cells_.at(octave);
  if (index != cell.index) {
    cell.index = index;
    for (glm::uint corner = 0; corner < 8; ++corner) {
      const glm::uvec3 at = glm::uvec3(index) + glm::uvec3(corner & 1U, corner >> 1U & 1U, corner >> 2U);
      cell.corners.at(corner) =
          2.0F * glsl::random4(glsl::hash_cell(at, at.z * 16U + static_cast<glm::uint>(octave))) - 1.0F;
    }
  }
  const glm::vec3 share(position - glm::dvec3(index));
  const glm::vec3 ease = share * share * (3.0F - 2.0F * share);
  const auto& c = cell.corners;
  const auto between = [](glm::vec4 from, glm::vec4 to, float t) { return from + (to - from) * t; };
  return between(between(between(c[0], c[1], ease.x), between(c[2], c[3], ease.x), ease.y),
                 between(between(c[4], c[5], ease.x), between(c[6], c[7], ease.x), ease.y), ease.z);
}

Invention Inventor::at(glm::dvec3 up, double row, double size) {
  constexpr std::size_t kShiftingOctaves = 4;
  constexpr double kFiner = 2.1;
  constexpr std::array<float, kOctaves> kHeights = {0.15F, 0.19F, 0.23F, 0.19F, 0.125F, 0.068F, 0.033F, 0.014F};
  // Turned, so that no two line up.
  constexpr glm::dmat3 kTurn(0, 0.8, 0.6, -0.8, 0.36, -0.48, -0.6, -0.48, 0.64);
  Invention made;
  double length = 1.3 * row;
  auto texels = static_cast<float>(length / size);
  up /= length;
  glm::vec3 bend(0);
  float crest = 1;
  for (std::size_t octave = 0; octave < kOctaves; ++octave) {
    // Guard: one that is only a texel or two long would alias.
    const float held = texels > 3 ? 1 : glm::smoothstep(1.4F, 3.0F, texels);
    const float height = kHeights.at(octave);
    // Guard: twice its own height, for what its shift moves.
    made.reach += 2 * height * (1 - held);
    if (held <= 0) continue;
    up = kTurn * up;
    const glm::vec4 own = noise(octave, up + glm::dvec3(bend));
    if (octave < kShiftingOctaves) made.shift += glm::dvec3(own) * (0.3 * length * held);
    bend = 0.45F * glm::vec3(own);
    // Valleys are folds of the noise, and smaller ones cut into what the larger leave standing.
    const float fold = std::min(2.0F * std::abs(own.w), 1.0F);
    made.rise += held * height * crest * (2 * fold * (1.4F - 0.4F * fold) - 1);
    made.woods += held * height * (2.4F * own.x + 1.6F * fold - 0.9F);
    crest = glm::mix(crest, 0.55F + 0.45F * fold, 0.7F);
    up *= kFiner;
    length /= kFiner;
    texels /= static_cast<float>(kFiner);
  }
  return made;
}

}  // namespace pleinair
