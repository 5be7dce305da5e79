#include "subjects/picture/pigments.hpp"

namespace pleinair {
namespace {

std::size_t nearest_to(glm::vec4 tone, const std::vector<glm::vec4>& means) {
  const auto apart = [&](glm::vec4 mean) { return unlikeness(tone, mean); };
  return static_cast<std::size_t>(std::ranges::min_element(means, {}, apart) - means.begin());
}

}  // namespace

// By k-means. Each new mean starts on the tone that the others serve worst.
std::vector<glm::vec3> pigments_of(std::span<const Tones> pictures, int count) {
  constexpr int kRounds = 4;
  std::vector<glm::vec4> tones;
  for (const Tones& picture : pictures) {
    for (const glm::vec4& tone : picture.grid.cells()) {
      if (tone.a > 0.5F) tones.push_back(glm::min(tone / tone.a, 1.0F));
    }
  }
  std::vector<glm::vec4> means;
  while (!tones.empty() && std::ssize(means) < count) {
    const auto worst_served = [&](glm::vec4 tone) { return unlikeness(tone, means[nearest_to(tone, means)]); };
    means.push_back(means.empty() ? tones.front() : std::ranges::max(tones, {}, worst_served));
    for (int round = 0; round < kRounds; ++round) {
      // Alpha counts the tones.
      std::vector<glm::vec4> sums = means;
      for (const glm::vec4& tone : tones) sums[nearest_to(tone, means)] += tone;
      std::ranges::transform(sums, means.begin(), [](glm::vec4 sum) { return sum / sum.a; });
    }
  }
  std::vector<glm::vec3> pigments(means.size());
  std::ranges::transform(means, pigments.begin(), [](glm::vec4 mean) { return glm::vec3(color_of(mean)); });
  return pigments;
}

}  // namespace pleinair
