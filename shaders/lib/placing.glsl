// What strokes on the land and on the sky have in common: jitter, fading, the brush, and the two colours.
#ifndef PLACING_GLSL
#define PLACING_GLSL

#include "lib/found.glsl"
#include "lib/lattice.glsl"
#include "lib/medium.glsl"
#include "lib/rectangle.glsl"
#include "lib/tally.glsl"
#include "lib/view.glsl"

layout(std430, binding = kSiteBuffer) readonly buffer SiteStorage { uint sites[]; };
layout(std430, binding = kStrokeBuffer) writeonly buffer StrokeStorage { Stroke strokes[]; };
layout(std430, binding = kBrushListBuffer) readonly buffer BrushListStorage { int brush_list[]; };

bool is_listed(uint index) { return index < min(found.sites, uint(pass.capacity)); }

Site listed_site(uint index) { return site_at(tiles[sites[index] / kCellsOfTile], sites[index] % kCellsOfTile); }

// The n-th four of a stroke's random numbers.
vec4 dice(Site site, uint n) { return random4(scramble(site.seed + n * 0x9e3779b9u)); }

vec2 turned(vec2 vector, float angle) { return vector * cos(angle) + vec2(-vector.y, vector.x) * sin(angle); }

// A Brownian path within -1 and 1, built by midpoint displacement, so that any step needs none before it.
vec3 wander(Site site) {
  vec3 sum = vec3(0.0);
  float total = 0.0;
  for (int octave = 0; octave < 4; ++octave) {
    uint knot = uint(look.strokes.boil_step >> octave) * 4u + uint(octave) + 16u;
    float share = float(look.strokes.boil_step & ((1 << octave) - 1)) / float(1 << octave);
    float weight = exp2(0.5 * float(octave));
    sum += weight * (mix(dice(site, knot), dice(site, knot + 4u), share).xyz * 2.0 - 1.0);
    total += weight;
  }
  return sum / total;
}

// How far a stroke of a detail layer is wanted, where the picture has this much small contrast.
float wanted_for_detail(Site site, Layer layer, float contrast) {
  if (layer.detail == 0.0) return 1.0;
  float needed = layer.detail * 0.085 * (0.15 + 1.7 * dice(site, 1u).x);
  return smoothstep(needed, needed + 0.018, contrast);
}

// Hatching builds up where the scene is darker than the layer's limit.
float wanted_for_value(Site site, Layer layer, vec3 color) {
  if (layer.darker_than >= 1.0) return 1.0;
  return smoothstep(0.0, 0.05, layer.darker_than - 0.16 * dice(site, 1u).y - sqrt(luminance(color)));
}

vec3 shifted(vec3 color, float value, vec2 hue) {
  const vec3 kWarmer = vec3(0.6, 0.0, -0.8);
  const vec3 kGreener = vec3(-0.35, 0.22, -0.3);
  // The same ratio shows more on a light colour.
  float restraint = 1.0 - 0.72 * min(sqrt(luminance(color)), 1.0);
  vec3 tinted = color * exp2(2.0 * restraint * (hue.x * kWarmer + hue.y * kGreener));
  return tinted * exp2(2.0 * restraint * value) * (luminance(color) + 1e-5) / (luminance(tinted) + 1e-5);
}

struct Sketch {
  vec2 point;
  vec2 direction;
  // Multiplies the handling's size.
  vec2 scale;
  // Of the middle from the line between the tips, as a share of half the length.
  float sag;
  float presence;
  vec3 color;
  // Multiplies the jitter of its colour.
  float variety;
  // How much of its jitter it shares with its neighbours, besides its own.
  float mottling;
};

// Sets all but a stroke's depth limits and the values that it carries to AOVs.
Stroke load_brush(Site site, Layer layer, Handling handling, Sketch sketch) {
  vec4 form = dice(site, 2u) * 2.0 - 1.0;
  vec4 mixing = dice(site, 3u) * 2.0 - 1.0;
  vec4 second = dice(site, 4u);
  vec3 strayed = look.strokes.boil > 0.0 ? wander(site) * look.strokes.boil : vec3(0.0);

  vec2 nominal = handling.half_size * (1.0 + look.strokes.size_jitter * vec2(form.x, mix(form.x, form.y, 0.6)));
  // A stroke comes in by growing, and is soon opaque: half-faded paint would look like a ghost.
  vec2 half_size = nominal * sketch.scale * mix(vec2(0.6, 0.35), vec2(1.0), sketch.presence);
  float opacity = layer.opacity * smoothstep(0.0, 0.55, sketch.presence);
  vec2 axis = turned(sketch.direction, handling.angle + look.strokes.angle_jitter * form.z + 0.5 * strayed.z);
  float bend = (sketch.sag + 0.4 * look.strokes.angle_jitter * form.w) * look.strokes.curve * half_size.x / half_size.y;
  bend *= inversesqrt(1.0 + bend * bend / 2.0);

  vec3 shared_jitter =
      cell_noise(ivec2(site.cell >> 2), vec2(site.cell & 3u) / 4.0, uint(site.level) + look.strokes.seed).xyz * 2.0 -
      1.0;
  vec3 jitter = sketch.variety * (mixing.xyz + sketch.mottling * shared_jitter);
  vec3 color = shifted(sketch.color, look.strokes.value_jitter * jitter.x, look.strokes.hue_jitter * jitter.yz);
  vec3 paint = mix(as_paint(color), layer.color, layer.own_color);
  vec3 loaded = shifted(paint, -0.5, (second.xy - 0.5) * 0.7) - paint;
  // More of a transparent pigment multiplies itself (Bousseau and others, 2006).
  vec3 denser = paint * (min(paint / max(look.medium.paper, 0.01), 1.0) - 1.0);
  vec3 streak = mix(loaded, denser, look.medium.wash) * look.strokes.streaks * (1.0 - look.medium.bare);

  // Going by the size that no camera changes, the brush's level never switches.
  float atlas_level = floor(log2(float(kBrushWidth) * view.camera.pixel / (2.0 * nominal.y)) + 0.8);
  int brush =
      brush_list[handling.first_brush + min(int(second.z * float(handling.brush_count)), handling.brush_count - 1)];

  Stroke stroke;
  stroke.frame = vec4(sketch.point + strayed.xy * layer.spacing * 0.7, axis * half_size.x);
  stroke.shape = vec4(half_size.y, bend, opacity, 1.0);
  stroke.color = vec4(paint, float(brush) + mixing.w * 0.49 + 0.5);
  stroke.streak = vec4(streak, clamp(atlas_level, 0.0, float(kBrushLevels - 1)) + second.w * 0.99);
  return stroke;
}

// Half the size of the upright rectangle around a stroke.
vec2 half_bounds(Stroke stroke) {
  vec2 across = normalize(stroke.frame.wz) * stroke.shape.x * (1.0 + 0.5 * abs(stroke.shape.y));
  return abs(stroke.frame.zw) + abs(across) + 3.0 * view.camera.pixel;
}

// Keeps a stroke if it shows.
void store(uint index, Stroke stroke) {
  vec2 shown = min(stroke.frame.xy + half_bounds(stroke), view.half_extent) -
               max(stroke.frame.xy - half_bounds(stroke), -view.half_extent);
  if (stroke.shape.z <= 0.0 || min(shown.x, shown.y) <= 0.0) return;
  strokes[index] = stroke;
  uint tile = sites[index] / kCellsOfTile;
  atomicOr(found_tiles[tile].shown[sites[index] / kRowCells % kRowCells], 1u << (sites[index] % kRowCells));
  atomicOr(found_tiles[tile].any_shown, 1u);

  Rectangle rectangle = rectangle_of(stroke);
  vec2 sides = 2.0 * vec2(length(stroke.frame.zw), rectangle.half_breadth) * rectangle.reach;
  vec2 inside = shown / (2.0 * half_bounds(stroke));
  atomicAdd(tally.strokes, 1u);
  uint area = uint(sides.x * sides.y * inside.x * inside.y / kTallyArea + 0.5);
  if (atomicAdd(tally.area, area) > ~area) atomicAdd(tally.area_wraps, 1u);
}

#endif
