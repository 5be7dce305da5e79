// The shadows that cards cast.
#pragma once

#include "shared/drawings.h"
#include "subjects/drawings/drawing.hpp"

namespace pleinair {

struct DrawnShadows {
  /// There is at least one, which may cast nothing.
  std::vector<glsl::ShadowCaster> casters;
  /// For the layers that they name.
  std::vector<std::shared_ptr<const Cel>> cels;
};

DrawnShadows plan_drawn_shadows(const Moment& moment, const std::deque<Drawing>& drawings);

/// For plans of up to this many drawings.
std::unique_ptr<SubjectPasses> open_drawn_shadows(GpuState& gpu, std::size_t drawings);

}  // namespace pleinair
