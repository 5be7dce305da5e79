#include "subjects/wind.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

/// The frames at which a key has keyframes.
void add_key_frames(std::vector<double>& frames, const Setting& key) {
  if (!key.node().is_map()) return;
  for (const Setting& item : key["keys"].items()) frames.push_back(item["frame"].number());
}

}  // namespace

glm::dvec2 wind_run(const Scene& scene, double time, double fps) {
  if (scene["nature"].is_none()) return {0, 0};
  const Setting keys = scene["nature"]["wind"];
  const glm::dvec2 span(std::min(time, 0.0), std::max(time, 0.0));
  std::vector<double> knots = {span.x, span.y};
  add_key_frames(knots, keys["speed"]);
  add_key_frames(knots, keys["heading"]);
  std::ranges::sort(knots);
  // Gauss's rule of three points between keyframes, which is exact for a keyed speed.
  const double aside = std::sqrt(0.15);
  glm::dvec2 run(0);
  for (std::size_t i = 1; i < knots.size(); ++i) {
    if (knots[i - 1] < span.x || knots[i] > span.y) continue;
    for (const auto& [share, weight] : {std::pair(0.5 - aside, 5.0), {0.5, 8.0}, {0.5 + aside, 5.0}}) {
      const Setting wind(keys.node(), std::lerp(knots[i - 1], knots[i], share));
      run += glm::dvec2(direction_from(wind["heading"].number(), 0)) * wind["speed"].number() * weight / 18.0 *
             (knots[i] - knots[i - 1]);
    }
  }
  return run / (time < 0 ? -fps : fps);
}

}  // namespace pleinair
