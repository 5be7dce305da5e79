#pragma once

#include "subjects/particles/swarms.hpp"

namespace pleinair {

/// One item in one picture.
struct SwarmPlan {
  std::size_t index;
  glsl::ParticleBlock block;
  /// Of stones: the previous picture's frame, the two around this one, and the next picture's.
  std::array<int, 4> frames;
};

struct ParticlesPlan {
  std::vector<SwarmPlan> swarms;
  std::size_t strokes = 0;
  std::size_t bodies = 0;
};

/// In the world, around all of an item that can show.
Box particle_bounds(const ParticleItem& item, const Stage& stage, double time);

/// The metres that the wind has carried weather since frame 0.
glm::dvec3 weather_run(const Stage& stage, double time);

/// Its own `velocity`, summed over the frames since frame 0.
glm::dvec3 drift_of(const ParticleItem& item, double time);

/// Unlit.
glm::vec3 particle_color(const ParticleItem& item, const Stage& stage, double time);

ParticlesPlan plan_particles(const Moment& moment, std::span<const ParticleItem> items, const Stage& stage);

}  // namespace pleinair
