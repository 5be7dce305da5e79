#include "scene/integral.hpp"

#include <algorithm>
#include <cmath>

namespace pleinair {

double area_under(const Setting& number, double from, double to) {
  const glm::dvec2 span(std::min(from, to), std::max(from, to));
  std::vector<double> knots = {span.x, span.y};
  if (number.node().is_map()) {
    for (const Setting& key : number["keys"].items())
      knots.push_back(std::clamp(key["frame"].number(), span.x, span.y));
  }
  std::ranges::sort(knots);
  double area = 0;
  // Gauss's rule of two points.
  for (std::size_t i = 1; i < knots.size(); ++i) {
    for (const double aside : {-1.0, 1.0}) {
      const double frame = std::lerp(knots[i - 1], knots[i], 0.5 + aside * std::sqrt(1.0 / 12));
      area += Setting(number.node(), frame).number() * (knots[i] - knots[i - 1]) / 2;
    }
  }
  return to < from ? -area : area;
}

}  // namespace pleinair
