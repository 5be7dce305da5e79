#pragma once

#include "shared/edits.h"
#include "terrain/edits/outline.hpp"

namespace pleinair {

/// The most by which edits may move the ground.
struct EditRange {
  /// It may be levelled to any height between these, and then be moved down and up by the next two.
  float floor = std::numeric_limits<float>::max();
  float ceiling = std::numeric_limits<float>::lowest();
  float down = 0;
  float up = 0;
  /// Is added to the rise over run.
  float slope = 0;

  /// After the edits that it holds.
  void add(const EditRange& next) {
    *this = {std::min(floor, next.floor), std::max(ceiling, next.ceiling), down + next.down, up + next.up,
             slope + next.slope};
  }
  [[nodiscard]] TileBounds widened(TileBounds bounds) const {
    return {std::min(bounds.low, floor) - down, std::max(bounds.high, ceiling) + up, bounds.slope + slope};
  }
};

/// One edit at one moment.
struct GroundEdit {
  /// As its keys say, with nothing left out for a level's sake.
  glsl::Edit rule;
  /// Null for a morph, which is everywhere.
  std::shared_ptr<const Outline> outline;
  double drawn_m;
  /// Of all the above.
  std::uint64_t hash = 0;

  [[nodiscard]] int kind() const { return static_cast<int>(rule.kind); }
  [[nodiscard]] bool is_water() const;
  [[nodiscard]] bool has_color() const { return rule.color.a > 0; }

  /// What a level with such texels can hold of it. What is narrower is widened, and made lower to keep its volume. Its
  /// reach is 0 if nothing is left.
  [[nodiscard]] glsl::Edit filtered(float texel_m) const;
  /// On this level and all finer ones, where it has these levels. A morph has none.
  [[nodiscard]] EditRange range(const glsl::Edit& on_level, glm::dvec2 levels) const;
};

}  // namespace pleinair
