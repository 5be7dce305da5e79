#include "subjects/picture/oil_filter.hpp"

namespace pleinair {
namespace {

/// The tones within a disc, by lightness. A tone is shared between the two steps that it lies between, and the
/// commonest pair of steps wins softly, so that a small change to the picture makes no cell jump.
class ToneCensus {
 public:
  explicit ToneCensus(int steps) : sums_(static_cast<std::size_t>(steps) + 1), counts_(sums_.size()) {}

  void add(glm::vec4 tone, float step, double sign) {
    const auto lower = static_cast<std::size_t>(step);
    const double upper_share = sign * (step - static_cast<float>(lower));
    for (const auto& [at, share] : {std::pair(lower, sign - upper_share), std::pair(lower + 1, upper_share)}) {
      sums_[at] += glm::dvec4(tone) * share;
      counts_[at] += share;
    }
  }

  [[nodiscard]] glm::vec4 commonest() const {
    glm::dvec4 sum(0);
    double total = 0;
    for (std::size_t at = 0; at + 1 < counts_.size(); ++at) {
      const double count = counts_[at] + counts_[at + 1];
      const double cube = count * count * count;
      const double weight = cube * cube * cube * cube;
      sum += (sums_[at] + sums_[at + 1]) * weight;
      total += count * weight;
    }
    return glm::max(glm::vec4(sum / total), 0.0F);
  }

 private:
  std::vector<glm::dvec4> sums_;
  std::vector<double> counts_;
};

}  // namespace

Tones oil_filtered(const Tones& tones, int radius, int steps) {
  const Field<float> ranks = field_like(tones, [&](int x, int y) {
    const glm::vec4 tone = tones.grid(x, y);
    return std::min(0.9F * lightness_of(tone) + 0.1F * tone.a, 1.0F) * static_cast<float>(steps - 1);
  });
  std::vector<glm::ivec2> rim;
  for (int y = -radius; y <= radius; ++y) rim.emplace_back(std::sqrt(radius * (radius + 1) - y * y), y);

  Tones result = tones;
  for (int y = 0; y < tones.grid.height(); ++y) {
    ToneCensus census(steps);
    const auto add = [&](int column, int row, double sign) {
      census.add(tones.grid.clamped(column, y + row), ranks.grid.clamped(column, y + row), sign);
    };
    for (const glm::ivec2& end : rim) {
      for (int x = -end.x; x <= end.x; ++x) add(x, end.y, 1);
    }
    for (int x = 0; x < tones.grid.width(); ++x) {
      result.grid(x, y) = census.commonest();
      for (const glm::ivec2& end : rim) {
        add(x - end.x, end.y, -1);
        add(x + end.x + 1, end.y, 1);
      }
    }
  }
  return result;
}

}  // namespace pleinair
