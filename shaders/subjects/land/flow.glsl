// How a stroke lies on the ground: its way, its curve and its foreshortening. The numbers are taste, unless they say
// otherwise.
#ifndef LAND_FLOW_GLSL
#define LAND_FLOW_GLSL

#include "paint/strokes/sketch.glsl"
#include "subjects/land/anchor.glsl"

// The way that a stroke runs over the map. It shrinks to nothing on flat ground.
vec2 flow_of(Form form, int direction) {
  const float kHalfWaySquared = 0.03;
  vec2 downhill = -form.gradient * inversesqrt(dot(form.gradient, form.gradient) + kHalfWaySquared);
  return direction == kAlongContour ? left_of(downhill) : downhill;
}

#ifdef ROUND
// How far a place is seen as part of a globe, on which no way is level.
float globe_share(vec3 position) { return smoothstep(0.02, 0.12, span_at(length(position)) / view.globe.radius); }

// Slow currents that are fixed to the globe, and that turn to run along its limb. `side` is 1 or -1.
vec2 way_on_globe(vec3 position, float side) {
  vec3 up = up_at(position), own = way_in_world(up);
  vec3 noise = solid_noise4(3.1 * own, look.strokes.seed).xyz + 0.4 * solid_noise4(9.0 * own, 7u).xyz - 0.7;
  vec3 way = cross(way_from_world(noise + 0.3 * look.day.pole), up);
  vec3 along_limb = cross(up, toward_eye(position));
  return project_step(position,
                      0.8 * way * inversesqrt(dot(way, way) + 1e-4) +
                          side * along_limb * (1.6 * dot(along_limb, along_limb) * dot(along_limb, along_limb)));
}
#endif

// Where the flow is weak or seen end-on, a level stroke takes over. Where the two cancel, the stroke fades.
// On calm ground it lies across the view.
void follow_flow(inout Sketch sketch, Anchor anchor, Form broad, int direction, float calm) {
  const float kLevelPull = 0.4;
  const vec2 kFlowTakesOver = vec2(0.05, 0.5);
  const vec2 kHasWay = vec2(0.02, 0.1);  // guard: it would spin as the way passes through 0
  vec2 level_way = vec2(either_way(sketch.identity), 0.0);
  vec2 way = level_way;
  if (direction != kFixedAngle) {
    vec2 flow = flow_of(broad, direction);
    vec3 step = vec3(flow, dot(flow, broad.gradient));
    way = project_on_ground(anchor.position, step * inversesqrt(1.0 + step.z * step.z));
    way += level_way * kLevelPull * (1.0 - ramp(kFlowTakesOver, length(way)));
    vec2 right = to_ground(view.camera.right).xy;
    vec3 across = vec3(right, dot(right, broad.gradient));
    way = mix(way, project_on_ground(anchor.position, across) * level_way.x, calm);
  }
#ifdef ROUND
  way = mix(way, way_on_globe(anchor.position, level_way.x), globe_share(anchor.position));
#endif
  sketch.presence *= ramp(kHasWay, length(way));
  sketch.direction = normalize(way + 1e-9);
}

// Where the stroke's middle stands from the line between its tips, when it follows the flow over the ground.
float sag_of(Anchor anchor, Form broad, float level, Handling handling, vec2 across) {
  const float kFarthestTexels = 3.0;  // guard: within kLookupReach
  if (handling.direction == kFixedAngle) return 0.0;
  float half_length_m = handling.half_size.x * span_at(anchor.seen.depth);
  float reach = min(half_length_m, kFarthestTexels * texel_m(level));
  vec2 flow = flow_of(broad, handling.direction);
  Form ahead = form_at(anchor.spot + flow * reach, level);
  Form behind = form_at(anchor.spot - flow * reach, level);
  // The chord's middle, for a parabola through the three.
  vec2 swerve = (flow_of(ahead, handling.direction) - flow_of(behind, handling.direction)) * 0.25 * reach;
  vec3 to_chord = vec3(swerve, 0.5 * (ahead.height + behind.height) - broad.height + dot(swerve, broad.gradient));
  return -dot(project_on_ground(anchor.position, to_chord), across) * half_length_m / (reach * reach);
}

// How far the ground's normal points along a stroke and across it, on the picture.
vec2 leaning_of(Anchor anchor, vec2 direction) {
  vec2 tilt = project_on_ground(anchor.position, normal_of(anchor.form));
  tilt *= inversesqrt(max(dot(tilt, tilt), 1.0));
  return vec2(dot(tilt, direction), dot(tilt, left_of(direction)));
}

// A layer that paints everywhere narrows less, or it would leave the ground bare.
vec2 foreshortened(Anchor anchor, Layer layer, vec2 leaning, float calm) {
  const float kOnFullLayer = 0.5, kOnLayIn = 1.1, kMostSqueeze = 0.85;
  const vec2 kIsDetail = vec2(0.0, 0.2);
  float squeeze = look.strokes.foreshortening * mix(kOnFullLayer, 1.0, ramp(kIsDetail, layer.detail)) *
                  (1.0 - clamp(anchor.facing, 0.0, 1.0));
  // The underpainting shows between the strokes of a lay-in, and so do the shapes of shadows.
  squeeze = mix(squeeze, look.strokes.foreshortening * kOnLayIn * (1.0 - clamp(anchor.facing, 0.0, 1.0)), calm);
  return 1.0 - min(squeeze, kMostSqueeze) * leaning * leaning;
}

// The metres by which the depth of the ground under a stroke may differ from its anchor's.
float slack_of(Stroke stroke, Anchor anchor, vec2 leaning) {
  // Guards: with less, uneven or tilted ground would cut into its own strokes.
  const float kLeastSlack = 0.004, kByLength = 0.5, kByTilt = 0.8, kLeastFacing = 0.13;
  vec2 half_size = vec2(length(stroke.to_tip), stroke.half_width);
  return 0.6 * sunken_by(anchor) +
         span_at(stroke.depth) * (kByLength * half_size.x + kLeastSlack +
                                  kByTilt * dot(abs(leaning), half_size) / max(anchor.facing, kLeastFacing));
}

#endif
