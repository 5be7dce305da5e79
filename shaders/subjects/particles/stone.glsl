// A stone as one picture has it. The numbers are taste, unless they say otherwise. Variant: GROUNDED sets it on the
// land as that is drawn.
#ifndef PARTICLES_STONE_GLSL
#define PARTICLES_STONE_GLSL

#include "paint/tags.glsl"
#include "subjects/particles/life.glsl"
#ifdef GROUNDED
#include "subjects/land/maps.glsl"
#endif

// On the frames around this picture, on the next picture, and on the previous one.
uniform samplerBuffer earlier_stones;
uniform samplerBuffer later_stones;
uniform samplerBuffer next_stones;
uniform samplerBuffer previous_stones;

struct Tumbler {
  uint identity;
  vec3 to_next;
  vec3 to_previous;
  vec3 position;
  float clearance;
  vec3 ground_normal;
  // It grows from nothing, and shrinks to nothing.
  float radius;
  float angle;
  vec3 axis;
  vec3 albedo;
  float sunlight;
  float mist;
};

// They fall over the map, which a round world turns and shrinks.
vec3 off_map(vec3 way) { return vec3(particles.source_axis * way.x + left_of(particles.source_axis) * way.y, way.z); }

// The fields that it fell through are not the ground that is drawn, so it keeps its clearance, and not its height.
void seat(inout Tumbler stone) {
#ifdef GROUNDED
  vec2 spot = nearest_on_land(find_spot(stone.position));
  vec2 inside = min(from_eye_on_map(spot) - ground.painted_low, ground.painted_high - from_eye_on_map(spot));
  Lookup at = look_up(spot, finest_map_level(spot));
  Form form = form_at(at);
  float drawn = over_spot(spot, form.height).z, radius = stone.radius;
  float flying = smoothstep(2.0 * radius, 2.0 * radius + ground.cell_m, stone.clearance);
  // On the ground it is bedded in a little.
  stone.position.z = max(mix(drawn + stone.clearance - 0.4 * radius, stone.position.z, flying), drawn + 0.6 * radius);
  stone.clearance = stone.position.z - drawn;
  stone.ground_normal = off_map(normal_of(form) * vec3(vec2(1.0 / length(particles.source_axis)), 1.0));
  stone.radius *= lit_at(at).solidity * smoothstep(0.0, 4.0 * radius, min(inside.x, inside.y));
#endif
}

Tumbler tumbler_of(uint index) {
  int texel = 2 * int(index);
  vec4 state = mix(texelFetch(earlier_stones, texel), texelFetch(later_stones, texel), particles.between);
  float turned = mix(texelFetch(earlier_stones, texel + 1).w, texelFetch(later_stones, texel + 1).w, particles.between);
  uint identity = identity_of(particles.swarm, index);
  vec4 lots = fine_lots(identity, 5u);
  vec3 tint = exp2(particles.swarm.variety * ((lots.w - 0.5) * 1.1 + (lots.z - 0.5) * vec3(0.35, 0.0, -0.45)));
  Tumbler stone =
      Tumbler(identity, off_map(texelFetch(next_stones, texel).xyz - state.xyz),
              off_map(texelFetch(previous_stones, texel).xyz - state.xyz), particles.source + off_map(state.xyz),
              state.w, vec3(0.0, 0.0, 1.0), radius_of(particles.swarm, index), turned + 6.2832 * lots.z,
              normalize(vec3(lots.xy - 0.5, 0.01)), min(particles.color * tint, 1.0), 1.0, 0.0);
  Seen seen = project(stone.position);
  float life = life_of(identity, float(birth_of(particles.swarm, index))) * share_within_reach(stone.position, seen) *
               smoothstep(stone.radius, 2.0 * stone.radius, seen.depth);
  if (life > 0.0) {
    seat(stone);
    stone.sunlight = sun_visibility(vec3(stone.position.xy, min(stone.position.z + stone.radius, particles.high.z)));
  }
  stone.radius *= life;
  stone.mist = mist_at(stone.position);
  return stone;
}

Tag tag_of(Tumbler stone) {
  return tag_of_thing(stone.position, particles.label, (1.0 - stone.sunlight) * look.light.shadows);
}

// One of an icosahedron's twelve: a pole, five and five round it, and the other pole. Each stone's are shaken.
vec3 corner_of(Tumbler stone, int corner) {
  vec4 lots = fine_lots(stone.identity, 40u + uint(corner)), shape = fine_lots(stone.identity, 6u);
  float angle = 1.2566 * float(corner) + (corner > 5 ? 0.6283 : 0.0), side = corner > 5 ? -1.0 : 1.0;
  vec3 own = corner % 11 == 0 ? vec3(0.0, 0.0, side) : vec3(0.894 * cos(angle), 0.894 * sin(angle), 0.447 * side);
  own = (own * (0.9 + 0.25 * lots.w) + 0.4 * (lots.xyz - 0.5)) * mix(vec3(1.0), vec3(1.25, 0.95, 0.7), shape.x);
  return stone.radius *
         (mix(stone.axis * dot(stone.axis, own), own, cos(stone.angle)) + cross(stone.axis, own) * sin(stone.angle));
}

// From its middle, and anticlockwise from outside.
mat3 face_of(Tumbler stone, int face) {
  int first = face % 5, second = (face + 1) % 5, band = face / 5;
  ivec3 corners = band == 0   ? ivec3(0, 1 + first, 1 + second)
                  : band == 1 ? ivec3(1 + first, 6 + first, 1 + second)
                  : band == 2 ? ivec3(1 + second, 6 + first, 6 + second)
                              : ivec3(11, 6 + second, 6 + first);
  return mat3(corner_of(stone, corners.x), corner_of(stone, corners.y), corner_of(stone, corners.z));
}

vec3 normal_of(mat3 face) { return normalize(cross(face[1] - face[0], face[2] - face[0]) + vec3(0.0, 0.0, 1e-15)); }

// Its underside takes the light that the ground throws up.
vec3 lit_stone(Tumbler stone, vec3 normal) {
  vec3 color = lit_surface(stone.albedo, normal, stone.sunlight, 1.25) +
               stone.albedo * look.light.sunlight * look.light.direct * stone.sunlight * 0.09 * max(-normal.z, 0.0);
  return through_air(with_darks_lifted(color, stone.position, 0.6), stone.position, stone.mist);
}

// How far the pen fills a face in: where it is dark, and where it turns away into the outline.
float inked_share(Tumbler stone, vec3 color, vec3 normal) {
  return 1.0 - smoothstep(0.33, 0.39, sqrt(luminance(color))) *
                   smoothstep(0.38, 0.48, dot(normal, toward_eye(stone.position)));
}

#endif
