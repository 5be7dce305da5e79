#version 450 core
#extension GL_GOOGLE_include_directive : require
// Takes each stone from one frame to the next. Within a step the ground is a plane, against which the flight and the
// moment of a bounce are exact. Variant: without GROUNDED there is no ground.
#include "shared/terrain.h"
#include "subjects/particles/swarm.glsl"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform FallUniforms { FallBlock fall; };
layout(std430) writeonly buffer StoneStorage { Stone stones[]; };
uniform samplerBuffer earlier_stones;

#ifdef GROUNDED
uniform sampler2DArray field_map;

// The slope, and then the height. It is filtered here, since a GPU's own weights have only 8 bits.
vec3 ground_in(int field, vec2 spot) {
  vec2 unbounded = fall.fields[field].xy + spot * fall.fields[field].zw;
  vec2 texel = clamp(unbounded, 0.0, float(kFieldBlocksAcross * kBlockTexels) - 0.01);
  vec2 block = floor(texel / float(kBlockTexels)),
       within = texel - block * float(kBlockTexels) + float(kHeightApron) - 0.5;
  vec4 corners =
      textureGather(field_map, vec3((floor(within) + 1.0) / float(kHeightSide),
                                    float(field * kFieldBlocks) + block.y * float(kFieldBlocksAcross) + block.x)) -
      fall.source_height;
  vec2 share = fract(within), rows = mix(corners.wx, corners.zy, share.x);
  vec2 slope =
      vec2(mix(corners.z - corners.w, corners.y - corners.x, share.y), rows.y - rows.x) * fall.fields[field].zw;
  return vec3(slope * vec2(equal(texel, unbounded)), mix(rows.x, rows.y, share.y));
}

vec3 ground_at(vec2 spot) {
  // Guard: in texels from the source, within which a field is whole.
  const float kWhole = float(kBlockTexels) - 2.0;
  vec2 texels = abs(spot) * fall.fields[0].zw;
  float place = clamp(0.5 * log2(max(max(texels.x, texels.y), 1.0) / kWhole) + 1.0, 0.0, float(kStoneFields - 1));
  int field = int(place);
  return mix(ground_in(field, spot), ground_in(min(field + 1, kStoneFields - 1), spot),
             smoothstep(0.8, 1.0, fract(place)));
}
#else
vec3 ground_at(vec2 spot) { return vec3(0.0, 0.0, -1e9); }
#endif

vec3 in_ball(vec3 lots) {
  float z = 2.0 * lots.x - 1.0, angle = 6.2831853 * lots.y;
  return vec3(sqrt(1.0 - z * z) * vec2(cos(angle), sin(angle)), z) * pow(lots.z, 1.0 / 3.0);
}

Stone newborn(uint index) {
  uint identity = identity_of(fall.swarm, index);
  return Stone(fall.source_radius * in_ball(fine_lots(identity, 2u).xyz), 0.0,
               fall.swarm.velocity + fall.spread * in_ball(fine_lots(identity, 3u).xyz), 0.0);
}

void fly(inout vec3 move, inout vec3 velocity, float seconds) {
  move += (velocity - vec3(0.0, 0.0, 0.5 * kGravity * seconds)) * seconds;
  velocity.z -= kGravity * seconds;
}

vec3 slowed(vec3 velocity, float by) { return velocity * max(1.0 - by / max(length(velocity), 1e-9), 0.0); }

// Its move over one step, as the ground under it sees it. `gap` is along the normal.
vec3 move_over(vec3 normal, float gap, inout vec3 velocity) {
  // A ball that starts to spin gives up this share of what one that slides would.
  const float kGrip = 2.0 / 7.0;
  float pull = kGravity * normal.z, rising = dot(velocity, normal);
  float arriving = sqrt(rising * rising + 2.0 * pull * gap);
  float flown = min((rising + arriving) / pull, fall.step_seconds), left = fall.step_seconds - flown;
  vec3 move = vec3(0.0);
  fly(move, velocity, flown);
  if (left <= 0.0) return move;

  float rebound = fall.bounce * arriving;
  // A hop that would end within a step is no hop.
  bool hops = rebound > pull * fall.step_seconds;
  vec3 along = slowed(velocity - normal * dot(velocity, normal),
                      fall.friction * (hops ? kGrip * (arriving + rebound) : arriving));
  if (hops) {
    velocity = along + normal * rebound;
    fly(move, velocity, left);
    return move;
  }
  velocity = slowed(along + (normal * pull - vec3(0.0, 0.0, kGravity)) * left, fall.friction * pull * left);
  return move + 0.5 * (along + velocity) * left;
}

void main() {
  uint index = gl_GlobalInvocationID.x;
  if (index >= uint(fall.swarm.count)) return;
  vec4 first = texelFetch(earlier_stones, 2 * int(index)), second = texelFetch(earlier_stones, 2 * int(index) + 1);
  bool is_new = fall.age <= birth_of(fall.swarm, index);
  Stone stone = is_new ? newborn(index) : Stone(first.xyz, first.w, second.xyz, second.w);
  float radius = radius_of(fall.swarm, index), rise = 0.0;
  int step = is_new ? fall.steps : 0;
  // Its last round only lifts it out of the ground.
  do {
    vec3 ground = ground_at(stone.position.xy), normal = normalize(vec3(-ground.xy, 1.0));
#ifdef GROUNDED
    // The fields are those of the step's end. Guard: a rise that is only rounding would make a stone creep.
    if (step == 0) rise = ground.z - (stone.position.z - stone.clearance);
    if (abs(rise) < 2e-4 + 1e-6 * abs(stone.position.z)) rise = 0.0;
#endif
    float height = ground.z - rise * (1.0 - float(step) / float(fall.steps));
    stone.position.z = max(stone.position.z, height + radius / normal.z);
    stone.clearance = stone.position.z - height;
    if (step < fall.steps) {
      vec3 lift = vec3(0.0, 0.0, rise / float(fall.steps)), velocity = stone.velocity - lift / fall.step_seconds;
      vec3 move = move_over(normal, max(stone.clearance * normal.z - radius, 0.0), velocity);
      stone.position += move + lift;
      stone.velocity = velocity + lift / fall.step_seconds;
      // Taste: a fast spin would flicker.
      stone.turned += min(length(move.xy) / radius, 9.0 * fall.step_seconds);
    }
  } while (++step <= fall.steps);
  stones[index] = stone;
}
