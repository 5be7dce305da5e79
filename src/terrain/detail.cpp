// The numbers are taste, unless they say otherwise.
#include "terrain/detail.hpp"

#include "shared/hash.h"

namespace pleinair {

InventedRelief::InventedRelief(const Detail& detail, double cell_m, int level) {
  const auto add = [&](double metres, double height, bool is_crag) {
    if (height <= 0) return;
    reach_ += static_cast<float>(height) * glm::vec2(1, is_crag ? 0 : 1);
    // Guard: one that is only a texel or two long would alias.
    const double held = glm::smoothstep(1.4, 3.0, metres / std::ldexp(cell_m, level));
    waves_.push_back({metres, static_cast<float>(height * held), is_crag});
  };
  for (const double metres : {75.0, 27.0, 9.0})
    add(metres, 0.04 * detail.swells * metres * (1 - glm::smoothstep(3.0, 6.0, metres / cell_m)), false);
  for (const double cells : {7.0, 3.1, 1.4, 0.6}) add(cells * cell_m, 0.2 * detail.crags * cells * cell_m, true);
}

float InventedRelief::at(glm::dvec2 spot, float slope) const {
  const float steep = glm::smoothstep(0.75F, 1.3F, slope);
  float sum = 0;
  std::uint32_t salt = 0;
  for (const Wave& wave : waves_) {
    // Turned, so that no two line up.
    spot = glm::dmat2(0.8, 0.6, -0.6, 0.8) * spot;
    ++salt;
    if (wave.height <= 0 || (wave.is_crag && steep <= 0)) continue;
    const float noise = 2 * glsl::noise4(spot / wave.metres, salt).x - 1;
    // Crags are what is left standing as the rock between them is cut away, so no summit rises.
    sum += wave.height * (wave.is_crag ? -steep * std::abs(noise) : noise);
  }
  return sum;
}

}  // namespace pleinair
