#pragma once

#include <array>
#include <span>
#include <vector>

#include "shared/clouds.h"

namespace pleinair {

/// The puffs that make one form of cloud, from the largest level to the smallest. Those of level 0 are its lobes.
struct CloudShape {
  struct Level {
    std::uint32_t first;
    std::uint32_t count;
    float largest_radius;
  };

  std::vector<Level> levels;
  /// Its height, and the radius of a circle around it as seen from above, as shares of its width.
  float top = 0;
  float reach = 0;
};

/// A few shapes of each kind of cloud, the same on every machine.
class ShapeBook {
 public:
  /// Made on first use.
  static const ShapeBook& get();

  [[nodiscard]] const std::vector<glsl::Puff>& puffs() const { return puffs_; }
  [[nodiscard]] std::span<const glsl::Puff> puffs(const CloudShape::Level& level) const {
    return std::span(puffs_).subspan(level.first, level.count);
  }
  /// `tall`, from 0 to 1, chooses among heaps from the flattest to the tallest.
  [[nodiscard]] const CloudShape& shape(int kind, float tall) const;

 private:
  ShapeBook();

  void add(int kind, const std::vector<std::vector<glsl::Puff>>& levels);

  std::vector<glsl::Puff> puffs_;
  std::array<std::vector<CloudShape>, glsl::kCloudKinds> shapes_;
};

}  // namespace pleinair
