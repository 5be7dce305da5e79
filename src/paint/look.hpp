#pragma once

#include <cstdint>

#include "scene/setting.hpp"
#include "shared/look.h"

namespace pleinair {

enum class PaintOrder : std::uint8_t { Scan, Layered };
enum class Grain : std::uint8_t { Canvas, Paper };

/// The hand, the light, the air and the medium at one moment. All subjects share them.
struct Look : glsl::LookBlock {
  PaintOrder order;
  /// In degrees of heading.
  double zone_blend;
  Grain grain;
};

/// As the shaders mix it.
inline glm::vec3 mix_paint(glm::vec3 from, glm::vec3 to, float share) {
  const glm::vec3 mixed = glm::mix(glm::sqrt(from), glm::sqrt(to), share);
  return mixed * mixed;
}

/// From the scene at one moment, by day. `frame` is counted from the shot's first, and times the boil.
Look read_look(const Setting& scene, const glsl::AirLook& air, int frame);

}  // namespace pleinair
