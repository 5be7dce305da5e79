// What the items of `particles` are, on any frame.
#pragma once

#include "shared/particles.h"
#include "subjects/stage.hpp"

namespace pleinair {

enum class ParticleKind : std::uint8_t { Stones, Snow, Rain, Leaves };

struct ParticleItem {
  const Node* keys;
  ParticleKind kind;
  glsl::Swarm swarm;
  /// In frames. Weather may have no start.
  double start;
  double end;
  double fade;
  /// Of stones.
  glm::dvec3 source;
  glsl::FallBlock fall;

  /// Whether any of it shows.
  [[nodiscard]] bool is_alive(double time) const {
    return swarm.count > 0 && time > start - 1 && time < end && Setting(*keys, time)["amount"].number() > 0;
  }
};

std::vector<ParticleItem> read_particles(const Stage& stage);

}  // namespace pleinair
