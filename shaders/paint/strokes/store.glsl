// Puts a stroke in its subject's StrokeList.
#ifndef PAINT_STROKES_STORE_GLSL
#define PAINT_STROKES_STORE_GLSL

#include "paint/depth_code.glsl"
#include "paint/globe.glsl"
#include "paint/look.glsl"
#include "paint/strokes/rectangle.glsl"
#include "paint/tags.glsl"
#include "paint/tally.glsl"

layout(std140) uniform StrokeListUniforms { StrokeListBlock list; };
layout(std430) writeonly buffer StrokeStorage { Stroke strokes[]; };

// The size of the part of its bounds that lies in the picture; below 0 if none does.
vec2 size_in_picture(Stroke stroke) {
  return min(stroke.center + half_bounds(stroke), view.half_extent) -
         max(stroke.center - half_bounds(stroke), -view.half_extent);
}

bool shows(Stroke stroke) { return stroke.opacity > 0.0 && all(greaterThan(size_in_picture(stroke), vec2(0.0))); }

// For a backdrop's strokes, which are painted under all else.
bool is_behind_solid_bodies(Stroke stroke) {
  return tiles_under(stroke.center - half_bounds(stroke), stroke.center + half_bounds(stroke)).see_through == 0.0;
}

void count_stroke(Stroke stroke, float coats) {
  Rectangle rectangle = rectangle_of(stroke);
  vec2 sides = 2.0 * vec2(length(stroke.to_tip), rectangle.half_breadth) * rectangle.reach;
  vec2 inside = size_in_picture(stroke) / (2.0 * half_bounds(stroke));
  uint area = uint(coats * sides.x * sides.y * inside.x * inside.y / kTallyArea + 0.5);
  atomicAdd(tally.strokes, 1u);
  if (atomicAdd(tally.area, area) > ~area) atomicAdd(tally.area_wraps, 1u);
}

// In a mirror's picture, a stroke fades as its middle sinks through the mirror.
float above_mirror(Stroke stroke) {
  if (view.is_mirrored == 0 || stroke.depth >= kEmptyDepth) return 1.0;
  float size = stroke.half_width * span_at(stroke.depth);
  return smoothstep(-size, 0.0, height_above_eye(unproject(stroke.center, stroke.depth)) - view.mirror_above);
}

// One that does not show is stored too, and costs no fragments.
void store(uint index, Stroke stroke) {
  expect(index < uint(strokes.length()));
  stroke.opacity *= above_mirror(stroke) * (1.0 - look.air.buried) * share_kept(stroke.tag.stand, stroke.depth);
  if (shows(stroke)) {
    bool second_coat = list.two_coats != 0 && stroke.overhang > 0.0;
    if (second_coat && !may_overhang(stroke)) {
      stroke.overhang = 0.0;
      second_coat = false;
    }
    if (view.is_mirrored == 0 && view.near_cut.band <= 0.0) count_stroke(stroke, second_coat ? 2.0 : 1.0);
  } else {
    stroke.opacity = 0.0;
  }
  strokes[index] = stroke;
}

#endif
