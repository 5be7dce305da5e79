// What each particle is by lot.
#ifndef PARTICLES_SWARM_GLSL
#define PARTICLES_SWARM_GLSL

#include "shared/hash.h"
#include "shared/particles.h"

uint identity_of(Swarm swarm, uint index) { return scramble(index + swarm.seed); }

// Four numbers in (0, 1). Eight bits each would put a million particles on a grid.
vec4 fine_lots(uint identity, uint throw_number) {
  uint first = scramble(identity + 0x9e3779b9u * throw_number), second = scramble(first);
  return (vec4(uvec4(first, first >> 16, second, second >> 16) & 0xFFFFu) + 0.5) / 65536.0;
}

// Most are small. The first has exactly its size, so that one alone is as its keys say.
float radius_of(Swarm swarm, uint index) {
  float lot = fine_lots(identity_of(swarm, index), 1u).x;
  return swarm.radius * (index == 0u ? 1.0 : exp2(swarm.variety * mix(-1.6, 1.0, lot * sqrt(lot))));
}

// In frames from `start`.
int birth_of(Swarm swarm, uint index) { return int(float(index) / float(swarm.count) * float(swarm.over)); }

#endif
