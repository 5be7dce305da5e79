// From a sketch, which is what a subject wants, to a stroke, which is what the painter's hand makes of it: jitter,
// fading, the brush, and the two colours.
#ifndef PAINT_STROKES_SKETCH_GLSL
#define PAINT_STROKES_SKETCH_GLSL

#include "paint/medium.glsl"
#include "paint/strokes/dice.glsl"
#include "paint/tags.glsl"
#include "paint/tally.glsl"
#include "shared/brush.h"

layout(std430) readonly buffer BrushListStorage { int brush_list[]; };

struct Sketch {
  // The same on every frame, and different from its neighbours'.
  uint identity;
  // Of its anchor.
  Seen seen;
  // A unit vector on the picture.
  vec2 direction;
  // Multiplies the handling's size.
  vec2 scale;
  // Of the middle from the line between the tips, as a share of half the length.
  float sag;
  // From 0 to 1: how far it keeps its direction against the style's jitter.
  float steadiness;
  // How far it has faded in, from 0 to 1.
  float presence;
  // Lit, and seen through the air.
  vec3 color;
  // Multiplies the jitter of its colour.
  float variety;
  // Jitter of value and of two hues that it shares with its neighbours, besides its own.
  vec3 mottle;
  // For AOVs.
  vec3 normal;
  vec3 albedo;
  float mist;
  // As in a Stroke; set_motion fills them in.
  vec2 to_next;
  vec2 to_previous;
  Tag tag;
};

// A level, straight, black one that stands still, is loose, and has its subject's first label.
Sketch plain_sketch(uint identity, Seen seen) {
  return Sketch(identity, seen, vec2(1.0, 0.0), vec2(1.0), 0.0, 0.0, 1.0, vec3(0.0), 1.0, vec3(0.0), vec3(0.0),
                vec3(0.0), 0.0, vec2(0.0), vec2(0.0), loose_tag(0u, 0.0));
}

// From where its anchor is now, on the next frame and on the previous one. Its StrokeList must say that it moves.
void set_motion(inout Sketch sketch, vec3 now, vec3 next, vec3 previous) {
  sketch.to_next = point_seen_by(view.next, next) - point_seen_by(view.next, now);
  sketch.to_previous = point_seen_by(view.previous, previous) - point_seen_by(view.previous, now);
}

// How far a stroke of a detail layer is wanted, where the picture has this much small contrast.
float wanted_for_detail(uint identity, Layer layer, float contrast) {
  // Taste.
  const float kContrastPerDetail = 0.085;
  const float kLeastLot = 0.15, kLotSpread = 1.7;
  const float kFade = 0.018;
  if (layer.detail == 0.0) return 1.0;
  float needed = layer.detail * kContrastPerDetail * (kLeastLot + kLotSpread * lots_of(identity).detail);
  return smoothstep(needed, needed + kFade, contrast);
}

// Hatching builds up where the scene is darker than the layer's limit.
float wanted_for_value(uint identity, Layer layer, vec3 color) {
  const float kBuildUp = 0.16, kFade = 0.05;  // taste: in lightness
  if (layer.darker_than >= 1.0) return 1.0;
  return smoothstep(0.0, kFade, layer.darker_than - kBuildUp * lots_of(identity).value - sqrt(luminance(color)));
}

vec2 turned(vec2 vector, float angle) { return vector * cos(angle) + left_of(vector) * sin(angle); }

struct Stray {
  vec2 shift;
  float turn;
};

// The boil: a Brownian path, built by midpoint displacement, so that any step needs none before it.
Stray stray_of(uint identity) {
  const int kOctaves = 4;
  if (look.strokes.boil <= 0.0) return Stray(vec2(0.0), 0.0);
  vec3 sum = vec3(0.0);
  float total = 0.0;
  for (int octave = 0; octave < kOctaves; ++octave) {
    uint knot = uint(look.strokes.boil_step >> octave) * uint(kOctaves) + uint(octave) + kFirstBoilThrow;
    float share = float(look.strokes.boil_step & ((1 << octave) - 1)) / float(1 << octave);
    float weight = exp2(0.5 * float(octave));
    sum += weight * (mix(dice(identity, knot), dice(identity, knot + uint(kOctaves)), share).xyz * 2.0 - 1.0);
    total += weight;
  }
  vec3 strayed = sum / total * look.strokes.boil;
  return Stray(strayed.xy, strayed.z);
}

// Lighter by `value`, and warmer and greener by `hue`.
vec3 shifted(vec3 color, float value, vec2 hue) {
  // Taste.
  const vec3 kWarmer = vec3(0.6, 0.0, -0.8);
  const vec3 kGreener = vec3(-0.35, 0.22, -0.3);
  const float kRestraintOnLights = 0.72;  // the same ratio shows more on a light colour
  const float kStops = 2.0;
  const float kDarkest = 1e-5;  // guard: black would divide by 0
  float stops = kStops * (1.0 - kRestraintOnLights * min(sqrt(luminance(color)), 1.0));
  vec3 tinted = color * exp2(stops * (hue.x * kWarmer + hue.y * kGreener));
  return tinted * exp2(stops * value) * (luminance(color) + kDarkest) / (luminance(tinted) + kDarkest);
}

// Half the size that a stroke has whatever the camera does.
vec2 nominal_size(uint identity, Handling handling) {
  const float kOwnWidth = 0.6;  // taste: how far its width varies apart from its length
  vec2 larger = signed_dice(identity, kFormThrow).xy;
  return handling.half_size * (1.0 + look.strokes.size_jitter * vec2(larger.x, mix(larger.x, larger.y, kOwnWidth)));
}

void shape_stroke(inout Stroke stroke, Sketch sketch, Layer layer, Handling handling) {
  // Taste. A stroke comes in by growing, and is soon opaque: half-faded paint would look like a ghost.
  const vec2 kFirstSize = vec2(0.6, 0.35);
  const float kOpaqueFrom = 0.55;
  const float kBendJitter = 0.4, kBoilTurn = 0.5;
  // Guards: StrokeLayer's reach counts on a shift below 1 spacing in all, and on a bend below the root of this.
  const float kBoilShift = 0.7;
  const float kMostBendSquared = 2.0;

  vec4 form = signed_dice(sketch.identity, kFormThrow);
  float turn = form.z * (1.0 - sketch.steadiness), curl = form.w * (1.0 - sketch.steadiness);
  Stray stray = stray_of(sketch.identity);
  vec2 half_size = nominal_size(sketch.identity, handling) * sketch.scale * mix(kFirstSize, vec2(1.0), sketch.presence);
  vec2 axis = turned(sketch.direction, handling.angle + look.strokes.angle_jitter * turn + kBoilTurn * stray.turn);
  float bend =
      (sketch.sag + kBendJitter * look.strokes.angle_jitter * curl) * look.strokes.curve * half_size.x / half_size.y;

  stroke.center = sketch.seen.point + stray.shift * layer.spacing * kBoilShift;
  stroke.to_tip = axis * half_size.x;
  stroke.half_width = half_size.y;
  stroke.bend = bend * inversesqrt(1.0 + bend * bend / kMostBendSquared);
  stroke.opacity = layer.opacity * smoothstep(0.0, kOpaqueFrom, sketch.presence);
  stroke.overhang = layer.overhang;
}

void mix_colors(inout Stroke stroke, Sketch sketch, Layer layer) {
  const float kStreakValue = -0.5, kStreakHue = 0.7;  // taste
  const float kDarkestPaper = 0.01;                   // guard: black paper would divide by 0
  vec3 jitter = sketch.variety * (signed_dice(sketch.identity, kMixingThrow).xyz + sketch.mottle);
  vec3 color = shifted(sketch.color, look.strokes.value_jitter * jitter.x, look.strokes.hue_jitter * jitter.yz);
  vec3 paint = mix(as_paint(color), layer.color, layer.own_color);
  vec3 loaded = shifted(paint, kStreakValue, (dice(sketch.identity, kBrushThrow).xy - 0.5) * kStreakHue) - paint;
  // More of a transparent pigment multiplies itself (Bousseau and others, 2006).
  vec3 denser = paint * (min(paint / max(look.medium.paper, kDarkestPaper), 1.0) - 1.0);
  stroke.color = paint;
  stroke.streak = mix(loaded, denser, look.medium.wash) * look.strokes.streaks * (1.0 - look.medium.bare);
}

int pick_brush(uint identity, Handling handling) {
  const float kTowardCoarser = 0.8;  // taste: a softer brush, against one that shimmers
  int choice = min(int(dice(identity, kBrushThrow).z * float(handling.brush_count)), handling.brush_count - 1);
  // Going by the size that no camera changes, the halving never switches.
  float halving =
      floor(log2(float(kBrushWidth) * view.pixel / (2.0 * nominal_size(identity, handling).y)) + kTowardCoarser);
  return brush_list[handling.first_brush + choice] << kHalvingBits | int(clamp(halving, 0.0, float(kBrushLevels - 1)));
}

// For a stroke whose size on the picture changes by more than a little. Its StrokeList must say that it resizes.
void blend_halvings(inout Stroke stroke) {
  const float kTowardCoarser = 0.1;  // taste, as above
  vec2 texels = vec2(kBrushLength, kBrushWidth) * view.pixel / (2.0 * vec2(length(stroke.to_tip), stroke.half_width));
  float halving = clamp(log2(sqrt(texels.x * texels.y)) + kTowardCoarser, 0.0, float(kBrushLevels - 1));
  int finer = int((ceil(halving) - halving) * 255.0 + 0.5);
  stroke.brush =
      finer << (kHalvingBits + kRowBits) | (stroke.brush >> kHalvingBits) << kHalvingBits | int(ceil(halving));
}

// A glaze adds its streaks and relief to what lies under it, and covers hardly any of that. `darkest` is the least
// share of its own luminance that it may meet there. Its StrokeList must say that it glazes, and not that it resizes.
void thin_to_glaze(inout Stroke stroke, float glaze, float darkest) {
  stroke.streak *= mix(1.0, darkest, glaze);
  stroke.overhang *= 1.0 - glaze;
  stroke.brush |= int(glaze * 255.0 + 0.5) << (kHalvingBits + kRowBits);
}

// Its paint stands for something see-through: it covers what lies under it as any other does, and that share of it
// counts as backdrop. Its StrokeList must say that it clears, and neither that it resizes nor that it glazes.
void thin_to_clear(inout Stroke stroke, float clear) {
  stroke.brush |= int(clear * 255.0 + 0.5) << (kHalvingBits + kRowBits);
}

// A stroke that stands in the world still needs set_among_bodies.
Stroke load_brush(Sketch sketch, Layer layer, Handling handling) {
  expect(handling.brush_count > 0 && min(handling.half_size.x, handling.half_size.y) > 0.0);
  expect(sketch.presence >= 0.0 && sketch.presence <= 1.0);
  expect(sketch.presence == 0.0 || abs(length(sketch.direction) - 1.0) < 0.01);
  Stroke stroke;
  shape_stroke(stroke, sketch, layer, handling);
  mix_colors(stroke, sketch, layer);
  stroke.brush = pick_brush(sketch.identity, handling);
  stroke.identity = sketch.identity;
  stroke.hidden = stroke.overhanging = vec2(0.0);
  stroke.normal = sketch.normal;
  stroke.mist = sketch.mist;
  stroke.albedo = sketch.albedo;
  stroke.depth = sketch.seen.depth;
  stroke.to_next = sketch.to_next;
  stroke.to_previous = sketch.to_previous;
  stroke.tag = sketch.tag;
  return stroke;
}

#endif
