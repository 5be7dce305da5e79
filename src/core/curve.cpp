// Monotone cubic interpolation: Fritsch and Carlson, SIAM J. Numer. Anal. 17 (1980).
#include "core/curve.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pleinair {
namespace {

/// A slope of up to three times a span's secant keeps the span monotone.
double limited(double slope, double secant) {
  if (slope * secant <= 0) return 0;
  return std::copysign(std::min(std::abs(slope), 3 * std::abs(secant)), secant);
}

}  // namespace

double hermite(double from, double from_slope, double to, double to_slope, double t) {
  const double rest = 1 - t;
  return from + (to - from) * t * t * (3 - 2 * t) + t * rest * (from_slope * rest - to_slope * t);
}

Curve::Curve(std::vector<CurveKey> keys) : keys_(std::move(keys)) {}

double Curve::secant(std::size_t span) const {
  return (keys_[span + 1].value - keys_[span].value) / (keys_[span + 1].time - keys_[span].time);
}

double Curve::slope(std::size_t key) const {
  if (key == 0 || keys_[key - 1].interpolation == Interpolation::Step) return secant(key);
  if (key + 1 == keys_.size() || keys_[key].interpolation == Interpolation::Step) return secant(key - 1);
  const double before = secant(key - 1);
  const double after = secant(key);
  const double share = (keys_[key].time - keys_[key - 1].time) / (keys_[key + 1].time - keys_[key - 1].time);
  double wanted = std::lerp(before, after, share);
  if (keys_[key - 1].interpolation == Interpolation::Linear) wanted = before;
  if (keys_[key].interpolation == Interpolation::Linear) wanted = after;
  return limited(limited(wanted, before), after);
}

double Curve::at(double time) const {
  if (time <= keys_.front().time) return keys_.front().value;
  if (time >= keys_.back().time) return keys_.back().value;
  const auto next =
      static_cast<std::size_t>(std::ranges::upper_bound(keys_, time, {}, &CurveKey::time) - keys_.begin());
  const CurveKey& from = keys_[next - 1];
  const CurveKey& to = keys_[next];
  if (from.interpolation == Interpolation::Step) return from.value;
  const double span = to.time - from.time;
  const double t = (time - from.time) / span;
  if (from.interpolation == Interpolation::Linear) return std::lerp(from.value, to.value, t);
  return hermite(from.value, slope(next - 1) * span, to.value, slope(next) * span, t);
}

}  // namespace pleinair
