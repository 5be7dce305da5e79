#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lays each blot of each plant that casts a shadow onto its shade map.
#include "paint/look.glsl"
#include "subjects/nature/plant.glsl"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform ShadeUniforms { ShadeBlock shade; };
layout(std140) uniform CastingUniforms { CastingBlock casting; };
// A plant, a blot and a map.
layout(std430) readonly buffer CasterStorage { uvec4 casters[]; };
layout(std430) readonly buffer BlotStorage { Blot blots[]; };
layout(std430) writeonly buffer CastStorage { CastBlot cast_blots[]; };

vec4 end_of(Seated plant, int map, vec3 point, float radius) {
  vec3 position = on_plant(plant, point);
  vec2 in_plane = vec2(dot(position, shade.across), dot(position, shade.upward));
  return vec4((in_plane - shade.corners[map].xy) / shade_texel(map), dot(position, look.light.sun),
              radius * plant.standing.width * plant.standing.presence / shade_texel(map));
}

void main() {
  const float kBareCrown = 0.22;     // taste: the shadow of twigs
  const float kFleckInRadii = 0.14;  // taste
  if (gl_GlobalInvocationID.x >= uint(casting.count)) return;
  uvec4 caster = casters[gl_GlobalInvocationID.x];
  Seated plant = plants[caster.x];
  Blot blot = blots[caster.y];
  int map = int(caster.z);
  // Guard: the drawn ground is known only in the picture, and a shadow must not jump as its plant enters.
  plant.standing.foot.z = plant.planned_z;
  float texels = plant.standing.width * nature.kinds[plant.standing.kind].spread / shade_texel(map);
  float strength = mix(mix(kBareCrown, 1.0, nature.kinds[plant.standing.kind].leaves), 1.0, blot.solidity) *
                   smoothstep(kLeastBlotTexels, 2.0 * kLeastBlotTexels, texels) * plant.standing.presence;
  cast_blots[gl_GlobalInvocationID.x] =
      CastBlot(end_of(plant, map, blot.from, blot.from_radius), end_of(plant, map, blot.to, blot.to_radius),
               end_of(plant, map, vec3(0.0), 0.0).xy, strength, (1.0 - blot.solidity) * kFleckInRadii * texels);
}
