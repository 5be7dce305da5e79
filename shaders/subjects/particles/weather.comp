#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches each flake of snow. Its path is a closed form, so no frame needs another. The numbers are taste, unless they
// say otherwise. Variants: RAIN and LEAVES.
#include "subjects/particles/marks.glsl"

vec3 flutter_at(float phase, vec4 lots) {
  vec3 angles = vec3(1.0, 2.0, 2.0) * phase + 6.2832 * lots.xyz;
  return particles.flutter * (0.5 + lots.w) * sin(angles) * vec3(1.0, 0.6, 0.25);
}

void main() {
  uint index = uint(particles.first) + gl_GlobalInvocationID.x;
  if (index >= uint(particles.last)) return;
  uint identity = identity_of(particles.swarm, index);
  // Half of them are in the farthest box, and a sixth in the nearest.
  int sixth = int(index % 6u), box = int(sixth > 0) + int(sixth > 2), own_pace = int(index / 6u) % kWeatherPaces;
  float side = particles.box_side * pow(kBoxRatio, float(box)), phase = particles.paces[own_pace].phase;
  vec4 to_next = particles.paces[own_pace].to_next, to_previous = particles.paces[own_pace].to_previous;
  vec4 lots = fine_lots(identity, 5u), tint = fine_lots(identity, 6u);
  vec3 in_box = fract(fine_lots(identity, 2u).xyz + particles.paces[own_pace].shifts[box].xyz) - 0.5;
  vec3 steady = (in_box + kBoxAhead * view.camera.forward) * side, position = steady + flutter_at(phase, lots);

  Sketch sketch = plain_sketch(identity, project(position));
  float span = span_at(max(sketch.seen.depth, kNear));
  // One that is far off stands for many.
  float size = radius_of(particles.swarm, index) * pow(1.55, float(box)) / span;
  // Weather sets in drop by drop.
  float life = life_of(identity, 0.0);
  sketch.presence = smoothstep(0.0, 0.3, 1.3 * life - tint.w) * (1.0 - smoothstep(0.4, 0.5, length(in_box))) *
                    share_within_reach(position, sketch.seen) * (1.0 - smoothstep(0.012, 0.03, size)) *
                    smoothstep(0.04, 0.1, sketch.seen.depth / side);
  float sunlight = 1.0;
  if (sketch.presence > 0.0) {
    sketch.presence *= anchor_visibility(sketch.seen.point, anchor_ramp(sketch.seen.depth, 1.0));
    sunlight = sun_visibility(position);
  }
  sketch.steadiness = 1.0;
  sketch.tag = loose_tag(particles.label, (1.0 - sunlight) * look.light.shadows);
  sketch.mist = mist_at(position);
  sketch.albedo = particles.color;
  sketch.normal = vec3(0.0, 0.0, 1.0);
  sketch.variety = 0.3;
  float opacity = 1.0, inked = 1.0, openness = 1.0;
#if defined(LEAVES)
  float spin = phase * 2.0 + 6.2832 * lots.y, turn = 6.2832 * lots.x + 1.2 * sin(phase + 6.2832 * lots.z);
  sketch.direction = vec2(cos(turn), sin(turn));
  sketch.scale = size * vec2(1.1, 0.12 + 0.5 * abs(cos(spin)));
  sketch.normal = normalize(vec3(sin(spin) * sketch.direction, 0.8));
  sketch.albedo = min(
      particles.color * exp2(particles.swarm.variety * (2.0 * (tint.x - 0.5) * vec3(0.25, 1.1, 0.3) + tint.y - 0.5)),
      1.0);
  openness = 1.3;
#else
  // It is as long as its way over a part of a frame.
  vec2 way = project_step(position, particles.paces[own_pace].velocity) / span;
  sketch.direction = normalize(way + vec2(0.0, -1e-6));
#ifdef RAIN
  sketch.scale = vec2(size + length(way) * pow(1.55, float(box)) * (0.012 + 0.02 * tint.x), size);
  opacity = (0.45 + 0.4 * tint.y) * (1.0 - smoothstep(0.001, 0.0035, size));
#else
  sketch.scale = vec2(size + min(0.002 * length(way), 0.6 * size), size);
  inked = 0.0;
#endif
  // It is lit from all round.
  openness = 1.9;
#endif
  sketch.color = through_air(lit_surface(sketch.albedo, sketch.normal, sunlight, openness), position, sketch.mist);
  set_motion(sketch, position, steady + to_next.xyz + flutter_at(phase + to_next.w, lots),
             steady + to_previous.xyz + flutter_at(phase + to_previous.w, lots));
  store_mark(index, sketch, particles.handling, opacity, inked, 0.01 * span);
}
