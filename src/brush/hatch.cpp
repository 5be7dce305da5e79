// A group of pen lines, as the hand makes them in one run: side by side, and each a little different.
#include "brush/brush.hpp"
#include "core/noise.hpp"

namespace pleinair {

Brush generate_hatch(int variant) {
  constexpr int kLines = 5;
  const auto seed = static_cast<std::uint32_t>(9000 + variant * 16);
  const float lean = 0.3F * (random_unit(seed, 0) - 0.5F);
  Brush brush;
  for (std::uint32_t line = 0; line < kLines; ++line) {
    const float lane = (static_cast<float>(line) + 0.5F) / kLines * 2 - 1;
    const float start = 0.1F + lean * lane * 0.5F + 0.12F * lane * lane * random_unit(seed + 1, line);
    const float end = 0.92F + lean * lane * 0.5F - 0.2F * random_unit(seed + 2, line);
    const float drift = 0.1F * (random_unit(seed + 3, line) - 0.5F);
    for_each_cell(brush.coverage.size(), [&](int x, int y) {
      const float t = ((static_cast<float>(x) + 0.5F) / kBrushLength - start) / (end - start);
      const float across = (static_cast<float>(y) + 0.5F) / kBrushWidth * 2 - 1;
      // The pen lands firmly, and lifts to a point.
      const float half_width = 0.085F * glm::smoothstep(0.0F, 0.08F, t) * (1 - glm::smoothstep(0.3F, 1.0F, t));
      const float inside = half_width - std::abs(across - lane - drift * (t - 0.5F));
      const float ink = std::clamp(inside * kBrushWidth / 2, 0.0F, 1.0F);
      brush.coverage(x, y) = std::max(brush.coverage(x, y), ink);
    });
  }
  return brush;
}

}  // namespace pleinair
