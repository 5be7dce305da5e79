#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace pleinair {

enum class Interpolation : std::uint8_t { Smooth, Linear, Step };

struct CurveKey {
  double time = 0;
  double value = 0;
  /// Of the span that starts at this key.
  Interpolation interpolation = Interpolation::Smooth;
};

/// A keyframed number. It passes exactly through its keys, stays between each two neighbouring ones,
/// and holds the end values outside them.
class Curve {
 public:
  /// Needs at least one key, in strictly rising time.
  explicit Curve(std::vector<CurveKey> keys);

  [[nodiscard]] double at(double time) const;

 private:
  [[nodiscard]] double secant(std::size_t span) const;
  [[nodiscard]] double slope(std::size_t key) const;

  std::vector<CurveKey> keys_;
};

/// A cubic over t in [0, 1], from its end values and end slopes.
double hermite(double from, double from_slope, double to, double to_slope, double t);

}  // namespace pleinair
