// From a particle's sketch to its stroke.
#ifndef PARTICLES_MARKS_GLSL
#define PARTICLES_MARKS_GLSL

#include "paint/strokes/hiding.glsl"
#include "paint/strokes/sketch.glsl"
#include "paint/strokes/store.glsl"
#include "subjects/particles/life.glsl"

// Taste, in frame heights. What is thinner than the finest brush is painted with that, and more faintly.
const float kFinestMark = 0.0009;

void store_mark(uint index, Sketch sketch, Handling handling, float opacity, float inked, float slack) {
  Layer layer = particles.layer;
  vec2 drawn = max(sketch.scale, max(kFinestMark, 0.7 * view.pixel));
  layer.opacity = opacity * sqrt(sketch.scale.x * sketch.scale.y / (drawn.x * drawn.y));
  // On bare paper only ink shows.
  layer.own_color = inked * look.medium.bare;
  sketch.scale = drawn;
  Stroke stroke = load_brush(sketch, layer, handling);
  blend_halvings(stroke);
  set_among_bodies(stroke, slack);
  store(index - uint(particles.first), stroke);
}

#endif
