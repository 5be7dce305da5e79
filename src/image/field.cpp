#include "image/field.hpp"

#include <cmath>

namespace pleinair {

Taps::Taps(int from, int to, float sigma) {
  constexpr double kSigmas = 2.6;
  const double ratio = static_cast<double>(from) / to;
  const double spread = sigma * std::max(ratio, 1.0);
  count = std::min(static_cast<int>(std::ceil(2 * kSigmas * spread)) | 1, from);
  std::vector<double> run(static_cast<std::size_t>(count));
  for (int cell = 0; cell < to; ++cell) {
    const double middle = (cell + 0.5) * ratio - 0.5;
    const int first = std::clamp(static_cast<int>(std::lround(middle)) - count / 2, 0, from - count);
    double total = 0;
    for (int tap = 0; tap < count; ++tap) {
      const double apart = (first + tap - middle) / spread;
      total += run[static_cast<std::size_t>(tap)] = std::exp(-0.5 * apart * apart);
    }
    firsts.push_back(first);
    // Guard: a weight that is too small to matter would be a denormal, and slow.
    for (const double weight : run) weights.push_back(weight > 1e-9 ? static_cast<float>(weight / total) : 0);
  }
}

}  // namespace pleinair
