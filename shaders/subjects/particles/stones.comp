#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches each stone: its shadow, and then its mass, or a stroke on each face of its body. The numbers are taste.
// Variants: GROUNDED; FACETED, if it has a body.
#include "subjects/particles/marks.glsl"
#include "subjects/particles/stone.glsl"

// A mark that lies in a plane.
struct Touch {
  vec3 position;
  vec3 normal;
  vec3 along;
  vec2 half_size;
  float presence;
};

Touch shadow_of(Tumbler stone) {
  vec3 normal = stone.ground_normal, away = normal * dot(normal, look.light.sun) - look.light.sun;
  return Touch(stone.position - vec3(0.0, 0.0, stone.clearance) + away * stone.radius * 0.7, normal,
               normalize(view.camera.right - normal * dot(normal, view.camera.right) + 1e-6),
               stone.radius * vec2(1.7, 1.3),
               smoothstep(0.0006, 0.002, stone.radius / span_at(max(project(stone.position).depth, kNear))));
}

#ifdef FACETED
Touch touch_of(Tumbler stone, int face) {
  mat3 corners = face_of(stone, face);
  // It lies along an edge and a little over it, so that no edge is ruled.
  vec4 lots = fine_lots(stone.identity, 8u + uint(face));
  vec3 normal = normal_of(corners), along = corners[1] - corners[0] + (lots.x - 0.5) * (corners[2] - corners[0]);
  float size = stone.radius / span_at(max(project(stone.position).depth, kNear));
  return Touch(stone.position + corners * mix(vec3(0.36, 0.36, 0.28), vec3(0.55, 0.38, 0.07), lots.y), normal,
               normalize(along + 1e-15), length(along) * vec2(0.4 + 0.25 * lots.z, 0.1 + 0.22 * lots.w),
               smoothstep(0.05, 0.3, dot(normal, toward_eye(stone.position))) * smoothstep(0.001, 0.003, size));
}
#else
Touch touch_of(Tumbler stone, int face) {
  vec3 along = view.camera.right * cos(0.5 * stone.angle) + view.camera.up * sin(0.5 * stone.angle);
  return Touch(stone.position, toward_eye(stone.position), along, stone.radius * vec2(1.0, 0.85), 1.0);
}
#endif

void main() {
  uint index = uint(particles.first) + gl_GlobalInvocationID.x;
  if (index >= uint(particles.last)) return;
  Tumbler stone = tumbler_of(index);
#ifdef GROUNDED
  report_missing_block(kShadowLookups);
#endif
  Seen middle = project(stone.position);
  float span = span_at(max(middle.depth, kNear));
  float in_sight = smoothstep(0.0, 0.3 * radius_of(particles.swarm, index), stone.radius) *
                   anchor_visibility(project(stone.position + 0.4 * stone.radius * stone.ground_normal).point,
                                     anchor_ramp(middle.depth - 1.5 * stone.radius, 0.3));
  int mark = 0;
  do {
    // One that has a single mark has no shadow.
    bool is_shadow = mark == 0 && particles.marks > 1;
    Touch touch = is_shadow ? shadow_of(stone) : touch_of(stone, max(mark - 1, 0));
    Sketch sketch = plain_sketch(scramble(stone.identity + uint(mark)), project(touch.position));
    vec2 seen = project_step(touch.position, touch.along);
    float across = abs(dot(touch.normal, toward_eye(touch.position))) / max(length(seen), 0.2);
    sketch.direction = normalize(seen + 1e-6);
    sketch.scale = touch.half_size / span * clamp(vec2(length(seen), across), 0.2, 1.0);
    sketch.steadiness = 1.0;
    sketch.presence = in_sight * touch.presence;
    sketch.variety = 1.0 - stone.mist;
    sketch.albedo = stone.albedo;
    sketch.mist = stone.mist;
    sketch.tag = tag_of(stone);
#ifdef FACETED
    sketch.normal = normalize(touch.normal + 1.5 * (touch.position - stone.position) / (stone.radius + 1e-9));
    sketch.mottle = 5.0 * signed_dice(sketch.identity, kFirstSubjectThrow).xyz * vec3(1.0, 1.0, 0.6);
    sketch.color = lit_stone(stone, sketch.normal);
    float inked = inked_share(stone, sketch.color, touch.normal), slack = 0.4 * stone.radius;
#else
    sketch.normal = normalize(touch.normal + 0.7 * touch.along + vec3(0.0, 0.0, 0.6));
    sketch.color = lit_stone(stone, sketch.normal);
    float inked = 1.0, slack = 1.2 * stone.radius;
#endif
    float opacity = 1.0;
    if (is_shadow) {
      sketch.color = through_air(look.light.shade * vec3(0.07, 0.09, 0.1), stone.position, stone.mist);
      opacity = (0.4 + 0.3 * stone.sunlight * look.light.shadows) *
                (1.0 - smoothstep(stone.radius, 5.0 * stone.radius + 1e-6, stone.clearance));
      sketch.tag = loose_tag(kNoLabel, 1.0);
      inked = 1.0;
      slack = stone.radius;
    }
    set_motion(sketch, touch.position, touch.position + stone.to_next, touch.position + stone.to_previous);
    // All shadows are painted before any stone.
    int slot = particles.marks == 1 || is_shadow
                   ? int(index)
                   : particles.swarm.count + int(index) * (particles.marks - 1) + mark - 1;
    store_mark(uint(slot), sketch, is_shadow ? particles.shadow_handling : particles.handling, opacity, inked,
               max(slack, 0.004 * span));
  } while (++mark < particles.marks);
}
