#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches the stroke of each puff, or one of its copies: a dab on it, or a part of the outline. The numbers are taste,
// unless they say otherwise.
#include "paint/items.glsl"
#include "paint/strokes/hiding.glsl"
#include "paint/strokes/sketch.glsl"
#include "paint/strokes/store.glsl"
#include "subjects/clouds/cloud.glsl"

// Each gives a direction, and a size in radii.
void lay_billow(inout Sketch sketch, Cloud cloud, Puff puff, vec3 position) {
  // Guard: the part that is added keeps a way up on a picture that looks straight down or up.
  vec2 upward =
      normalize(vec2(view.camera.right.z, view.camera.up.z) + vec2(0.0, pow(abs(view.camera.forward.z), 8.0) + 1e-6));
  float steep = abs(toward_eye(position).z);
  float height = mix(puff.squash * cloud.stretch, 1.0, steep * steep);
  // Its crisp side faces out of the cloud. A flat one stays level.
  vec2 outward = project_step(position, turned_by(cloud.turn, puff.outward));
  outward *= inversesqrt(max(dot(outward, outward), 1.0));
  sketch.direction = -left_of(normalize(upward + 0.85 * smoothstep(0.35, 0.8, height) * outward));
  sketch.scale = vec2(1.25, 1.1 * height);
}

// As an ellipse that lies level is seen.
void lay_fibre(inout Sketch sketch, Cloud cloud, Puff puff, vec3 position) {
  const float kThinnest = 0.022;
  vec3 way = turned_by(cloud.turn, puff.normal);
  vec2 along = project_step(position, way), across = project_step(position, vec3(left_of(way.xy), 0.0)) * puff.squash;
  vec2 longest = along * dot(along, along) + across * dot(across, along);
  // Guard: seen end on, it would spin.
  sketch.presence *= smoothstep(0.01, 0.05, length(along));
  sketch.direction = normalize(longest + 1e-12);
  vec2 normal = left_of(sketch.direction);
  sketch.scale = vec2(length(vec2(dot(along, sketch.direction), dot(across, sketch.direction))),
                      length(vec2(dot(along, normal), dot(across, normal)))) +
                 kThinnest;
  sketch.sag = 0.12 * signed_dice(sketch.identity, kFirstSubjectThrow).x;
}

// One of the dabs that fill a stroke, in an order that spreads the first few evenly.
void become_dab(inout Sketch sketch, uint number) {
  const vec2 kEvenSteps = vec2(0.7548777, 0.5698403);
  vec2 place = fract(dice(sketch.identity, kFirstSubjectThrow + 1u).xy + kEvenSteps * float(number));
  vec2 within = sqrt(place.x) * vec2(cos(6.2832 * place.y), sin(6.2832 * place.y)) * 0.8 * sketch.scale;
  sketch.seen.point += sketch.direction * within.x + left_of(sketch.direction) * within.y;
  sketch.identity = scramble(sketch.identity + number);
  sketch.presence *= wanted_for_value(sketch.identity, all_clouds.dabs, sketch.color);
  sketch.direction = normalize(sketch.direction + vec2(2.0, 0.0));
  sketch.scale = vec2(1.0);
  sketch.variety = 0.6;
  sketch.steadiness = sketch.sag = 0.0;
}

void become_outline(inout Stroke stroke) {
  float width = all_clouds.outline * (1.0 - 0.6 * stroke.mist);
  stroke.to_tip *= 1.0 + width / length(stroke.to_tip);
  stroke.center += left_of(normalize(stroke.to_tip)) * width;
  stroke.color = look.ink.color;
  stroke.streak = vec3(0.0);
  // Through paint that is fading, it would show as a grey smudge.
  stroke.opacity = smoothstep(0.85, 1.0, stroke.opacity / max(all_clouds.marks.opacity, 0.01)) * look.ink.opacity *
                   (1.0 - 0.5 * stroke.mist);
}

// What it meets, it fades into over about its own size. So a cloud wraps a peak with a soft edge.
void set_in_cloud(inout Stroke stroke, float radius, bool fibre) {
  vec2 hidden_by = radius * (fibre ? vec2(0.6, -0.9) : vec2(1.7, 0.5));
  stroke.hidden = code_ramp(stroke.depth - hidden_by.x, stroke.depth - hidden_by.y);
  stroke.overhanging = code_ramp(stroke.depth + 2.0 * radius, stroke.depth + 3.0 * radius);
  vec2 corner = half_bounds(stroke) + look.strokes.ragged + view.pixel;
  if (tiles_under(stroke.center - corner, stroke.center + corner).farthest <= start_of(stroke.hidden))
    stroke.opacity = 0.0;
}

void main() {
  const vec2 kFibreOpacities = vec2(0.27, 0.3);
  uint index = item_among(uint(all_clouds.count));
  ListedPuff item = listed[index];
  Cloud cloud = clouds[item.cloud];
  Puff puff = puffs[item.puff];
  bool fibre = cloud.kind >= kStreak, dab = item.copy > 0u && item.copy != kOutlineCopy;
  vec3 position = on_cloud(cloud, puff.center), to_eye = way_in_shape(cloud, toward_eye(position));
  float radius = puff.radius * cloud.width;

  Sketch sketch = plain_sketch(scramble(cloud.identity + item.puff), project(position));
  // Guard: it fades before it reaches the camera's own plane, where it would fly off the picture.
  float ahead = is_orthographic() ? sketch.seen.depth / radius : sketch.seen.depth / length(position);
  sketch.presence = smoothstep(0.1, 0.25, ahead);
  if (fibre)
    lay_fibre(sketch, cloud, puff, position);
  else
    lay_billow(sketch, cloud, puff, position);
  sketch.scale *= radius / span_at(max(sketch.seen.depth, kNear));
  sketch.steadiness = 0.7;
  sketch.variety = all_clouds.variety;

  // One that hangs under its parent is lit by its top, and brushed softly, or it would be a dark pock.
  bool hangs = puff.level > 0 && puff.outward.z < -0.1;
  vec3 shown =
      (puff.level == 0 ? to_eye : vec3(puff.outward.xy, max(puff.outward.z, 0.5))) * vec3(1.0, 1.0, puff.squash);
  vec3 normal = puff.level == 0 ? normalize(to_eye + 4.0 * (puff.center - vec3(0.0, 0.0, 0.06)) + 1e-6) : puff.normal;
  sketch.mist = cloud_mist(cloud, position);
  vec3 color = fibre ? lit_fibre(cloud) : lit_cloud(cloud, puff.center + shown * puff.radius, normal, position);
  sketch.color = cloud_in_air(color, cloud, position, sketch.mist);
  sketch.albedo = vec3(1.0);
  sketch.normal = fibre ? vec3(0.0, 0.0, 1.0) : turned_by(cloud.turn, normal);
  // A streak may run from overhead to the horizon.
  if (!fibre) sketch.tag = tag_of_thing(cloud.foot, 0u, 0.0);
  set_motion(sketch, position, position + cloud.to_next, position + cloud.to_previous);

  bool soft = fibre || hangs || puff.squash < 0.3;
  Handling handling = all_clouds.handling[dab ? kCloudDabsTouch : soft ? kWispsTouch : kBillowsTouch];
  if (dab)
    become_dab(sketch, item.copy);
  else
    sketch.scale /= nominal_size(sketch.identity, handling);
  if (!fibre) sketch.seen.depth = max(sketch.seen.depth - 0.5 * radius * puff.squash, kNear);
  Stroke stroke = load_brush(sketch, dab ? all_clouds.dabs : all_clouds.marks, handling);
  stroke.streak *= 0.5 * min(all_clouds.variety, 1.0) * (1.0 - sketch.mist);
  stroke.opacity *= item.presence * smoothstep(0.0, 0.6, cloud.presence) * (1.0 - look.air.inside_cloud * 0.7);
  if (fibre) stroke.opacity *= cloud.kind == kStreak ? kFibreOpacities.x : kFibreOpacities.y;
  // Seen along their length, streaks would stand on the sky like flames.
  if (cloud.kind == kStreak) stroke.opacity *= mix(0.3, 1.0, pow(abs(sketch.direction.x), 4.0));
  if (item.copy == kOutlineCopy) become_outline(stroke);
  // Only the puffs on its rim are drawn round, or it would be a heap of circles.
  float inner = puff.level == 0 ? smoothstep(0.02, 0.04, sketch.scale.x * handling.half_size.x)
                                : smoothstep(0.4, 0.6, dot(puff.outward, to_eye));
  if (item.copy == kOutlineCopy) stroke.opacity *= soft ? 0.0 : 1.0 - inner;
  blend_halvings(stroke);
  set_in_cloud(stroke, radius, fibre);
  if (is_own_item(index)) store(index, stroke);
}
