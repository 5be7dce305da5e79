#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches each mark that culling kept, or one of its copies: a dab on it, or a part of its outline. The numbers are
// taste, unless they say otherwise.
#include "paint/items.glsl"
#include "paint/strokes/hiding.glsl"
#include "paint/strokes/store.glsl"
#include "subjects/nature/mark_color.glsl"

layout(local_size_x = kGroupSize) in;
// A plant, and a mark with the number of its copy.
layout(std430) readonly buffer ListedStorage { uvec2 listed[]; };
layout(std430) readonly buffer CountStorage { Counts counts; };

// Each of these gives a direction and a size that is still in metres.
void lay_along(inout Sketch sketch, Seated plant, Mark mark, Laid laid) {
  const float kShortest = 0.6;
  vec3 along = on_plant(plant, mark.position + 0.02 * mark.along) - laid.position;
  vec2 seen = project_step(laid.position, normalize(along));
  // Guard: seen end on, it would spin.
  sketch.presence *= smoothstep(0.01, 0.1, length(seen));
  sketch.direction = normalize(seen + 1e-9);
  sketch.scale =
      vec2(mix(kShortest * min(laid.size.x, 1.5 * laid.size.y), laid.size.x, min(length(seen), 1.0)), laid.size.y);
}

// As a disc on its plane is seen.
void lay_on_plane(inout Sketch sketch, Laid laid) {
  const float kThinnest = 0.14;
  vec3 to_eye = toward_eye(laid.position);
  // Guard: the part that is added keeps a disc that faces the eye from spinning.
  vec2 tilt = project_step(laid.position, laid.normal - to_eye * dot(laid.normal, to_eye));
  sketch.presence *= smoothstep(0.0, 0.05, length(tilt));
  sketch.direction = -left_of(normalize(tilt + 1e-9));
  sketch.scale = laid.size * vec2(1.0, max(abs(dot(laid.normal, to_eye)), kThinnest));
}

void shape_mark(inout Sketch sketch, Seated plant, Mark mark, Laid laid) {
  if (mark.lie == kAlongLine) {
    lay_along(sketch, plant, mark, laid);
  } else if (mark.lie == kOnPlane) {
    lay_on_plane(sketch, laid);
  } else {
    // Leaves fall away round their mass. From above, a crown is as deep as it is wide.
    vec2 outward = project_step(laid.position, laid.normal);
    sketch.direction =
        turned(vec2(1.0, 0.0), -0.55 * outward.x) * (mark.touch == kCrownsTouch ? 1.0 : either_way(laid.identity));
    sketch.scale = vec2(laid.size.x, mix(laid.size.y, 0.8 * laid.size.x, 0.5 * abs(toward_eye(laid.position).z)));
  }
  sketch.scale *= 0.5 / span_at(laid.seen.depth);
  sketch.sag = mark.sag * sketch.direction.x;
  sketch.steadiness = mark.steadiness;
  vec2 sun = project_step(laid.position, look.light.sun) * max(mark.sunward, 0.0);
  vec2 across = left_of(sketch.direction);
  sketch.seen.point +=
      mark.lie == kAlongLine ? across * dot(sun, across) * 0.6 * sketch.scale.y : sun * 0.4 * sketch.scale;
}

// One of the dabs that fill a mark, in an order that spreads the first few evenly.
void become_dab(inout Sketch sketch, Standing plant, uint number) {
  const vec2 kEvenSteps = vec2(0.7548777, 0.5698403);
  float room = min(kDabsOnMark * sketch.scale.x * sketch.scale.y / (nature.dabs.spacing * nature.dabs.spacing),
                   most_dabs(plant, span_of(plant), nature.dabs.spacing));
  vec4 lots = dice(sketch.identity, kMarkThrow + 1u);
  vec2 place = fract(lots.xy + kEvenSteps * float(number));
  vec2 within = sqrt(place.x) * vec2(cos(6.2832 * place.y), sin(6.2832 * place.y)) * 0.8 * sketch.scale;
  sketch.seen.point += sketch.direction * within.x + left_of(sketch.direction) * within.y;
  sketch.identity = scramble(sketch.identity + number);
  sketch.presence *= smoothstep(0.0, 0.3, room - float(number - 1u) - 0.7 * lots.z) *
                     wanted_for_value(sketch.identity, nature.dabs, sketch.color);
  sketch.scale =
      vec2(min(1.0, 1.3 * max(sketch.scale.x, sketch.scale.y) / nature.handling[kDabsTouch].half_size.x), 1.0);
  sketch.variety = 1.4;
  sketch.steadiness = sketch.sag = 0.0;
}

// A plant's marks are first painted in ink, each a little aside. What its paint then leaves of them is its outline.
void become_outline(inout Stroke stroke, Standing plant, uint number) {
  float turn = 2.0944 * float(number) - 1.5708;
  float weight =
      mix(0.35, 1.0, smoothstep(0.01, 0.2, size_of(plant))) * (1.0 - 0.6 * stroke.mist) * (number == 0u ? 1.0 : 0.7);
  stroke.center += vec2(cos(turn), sin(turn)) * nature.outline * weight;
  stroke.color = look.ink.color;
  stroke.streak = vec3(0.0);
  stroke.opacity *= look.ink.opacity * (1.0 - 0.7 * stroke.mist);
}

// On bare paper a small tree has no room for an outline. It is a spot of the darks, or in the light is left out. Grass
// is a few flicks of the pen.
void spot(inout Stroke stroke, Standing plant, Mark mark, vec3 color, bool is_copy) {
  vec4 lots = dice(plant.identity, kMarkThrow);
  float spotted =
      1.0 - smoothstep(0.0, 0.006,
                       size_of(plant) * (nature.kinds[plant.kind].is_stone != 0 ? 3.0 : 1.0) - 0.022 - 0.02 * lots.w);
  float dark = share_of_darks(color * mix(0.36, 0.58, plant.crowding));
  if (is_blades(plant, mark)) {
    spotted = 1.0;
    dark = step(mark.openness, 0.75) * smoothstep(0.0, 0.008, min(size_of(plant), 0.07) - 0.012 - 0.4 * lots.w);
  }
  spotted *= look.medium.bare * min(10.0 * nature.darker_than, 1.0);
  stroke.color = mix(stroke.color, nature.dark_color, spotted);
  stroke.opacity *= mix(1.0, is_copy ? 0.0 : dark, spotted);
}

void main() {
  const float kSeenFromWithin = 0.8, kContactOpacity = 0.75, kFarShadowOpacity = 0.8;
  uint index = item_among(counts.dispatch.w);
  Seated plant = plants[listed[index].x];
  uint mark_index = listed[index].y >> kCopyBits, copy = listed[index].y % kBehind;
  bool behind = (listed[index].y & kBehind) != 0u;
  Mark mark = marks[mark_index];
  Laid laid = lay_mark(plant, mark, mark_index, behind);
  if (behind) mark.openness *= kSeenFromWithin;

  Sketch sketch = plain_sketch(laid.identity, laid.seen);
  sketch.presence = laid.presence;
  shape_mark(sketch, plant, mark, laid);
  color_mark(sketch, plant, mark, laid);
  // Guard: culling errs wider than the land is loaded.
  if (!is_outside(laid.seen.point, kShadowMargin)) report_missing_block(kPlantLookups);
  vec3 still = laid.position - swayed(plant.standing, plant.lean, mark.position.z);
  vec3 rise = vec3(0.0, plant.standing.rise);
  set_motion(sketch, laid.position, still + rise.xxy + swayed(plant.standing, plant.next_lean, mark.position.z),
             still + rise.xxz + swayed(plant.standing, plant.previous_lean, mark.position.z));

  bool dab = copy > 0u && copy < kFirstOutline;
  Handling handling = nature.handling[dab ? kDabsTouch : mark.touch];
  if (dab)
    become_dab(sketch, plant.standing, copy);
  else
    sketch.scale /= mix(vec2(1.0), nominal_size(sketch.identity, handling), 0.5 + 0.5 * mark.steadiness);
  Stroke stroke = load_brush(sketch, dab ? nature.dabs : nature.marks, handling);
  if (!dab) stroke.color = with_darks(stroke.color, sketch.color);
  spot(stroke, plant.standing, mark, sketch.color, copy > 0u);
  // The marks of a far wood run together.
  stroke.streak *= 1.0 - mix(0.4, 0.85, look.medium.wash) * farness_of(plant.standing) * plant.standing.crowding;
  // So do those of a stone's face, or it would be thatched.
  if (mark.touch == kStoneTouch) stroke.streak *= 0.25;
  if (is_shadow(mark)) stroke.opacity *= mark.shows == kFarShadow ? kFarShadowOpacity : kContactOpacity;
  if (copy >= kFirstOutline) become_outline(stroke, plant.standing, copy - kFirstOutline);
  blend_halvings(stroke);
  set_among_bodies(stroke, slack_of(plant.standing, mark, laid));
  if (is_own_item(index)) store(index, stroke);
}
