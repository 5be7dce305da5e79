#version 450 core
#extension GL_GOOGLE_include_directive : require
// Loads a brush for each of a picture's marks.
#include "paint/strokes/sketch.glsl"
#include "paint/strokes/store.glsl"
#include "subjects/picture/picture.glsl"

layout(local_size_x = kGroupSize) in;

layout(std430) readonly buffer PictureMarkStorage { PictureMark marks[]; };

void main() {
  // Taste: edges leave most marks smaller than their layer's, and a softer brush does not shimmer on them.
  const float kUsualSize = 0.7;
  // Guard: a streak may add as much again.
  const float kBrightestPaint = 0.25 * kBrightestHalf;
  uint index = gl_GlobalInvocationID.x;
  if (index >= uint(marks.length())) return;
  PictureMark mark = marks[index];
  Layer layer = picture.layers[mark.layer];
  Handling handling = picture.handlings[mark.layer];
  handling.angle = 0.0;
  handling.half_size *= kUsualSize * picture.size.y;
  float range = range_of(mark.color);

  Sketch sketch = plain_sketch(mark.identity, Seen(mark.center * picture.size.y, kEmptyDepth));
  sketch.direction = mark.direction;
  sketch.scale = mark.half_size * picture.size.y / nominal_size(mark.identity, handling);
  sketch.sag = mark.sag;
  sketch.steadiness = 1.0;
  vec3 color = mark.color.rgb / range;
  // Taste: calm paint is thin and even, and a pen leaves a calm blue nearly bare, however deep it is.
  float liveliness = 1.0 - 0.3 * mark.calm;
  vec3 hatched = mix(color, vec3(2.4 * brightest(color)), mark.calm);
  sketch.color = mix(color, lifted(color), mark.color.a / range);
  sketch.variety = picture.variety * liveliness;
  sketch.presence = mark.presence * wanted_for_value(mark.identity, layer, hatched);
  Stroke stroke = load_brush(sketch, layer, handling);

  range = min(mix(range, mark.color.a, max(layer.own_color, look.medium.bare)), kBrightestPaint);
  stroke.color *= range;
  // Taste: so many grainy washes on each other would look like mould.
  stroke.streak *= range * liveliness * (1.0 - 0.7 * look.medium.wash);
  stroke.opacity *= mix(liveliness, 1.0, max(layer.own_color, picture.ground_bare));
  stroke.hidden = vec2(-1.0, 1.0);
  thin_to_clear(stroke, 1.0 - min(mark.color.a, 1.0));
  store(index, stroke);
}
