#version 450 core
#extension GL_GOOGLE_include_directive : require
// Keeps the marks of each run that may show. It errs wide: one that is dropped would have painted nothing.
#include "paint/strokes/hiding.glsl"
#include "subjects/nature/marks.glsl"
#include "subjects/nature/runs.glsl"

layout(local_size_x = kGroupSize) in;

bool may_show(Seated plant, uint index, bool behind) {
  // Guards: for jitter, bending and the shift toward the sun; and against long loops under large marks.
  const float kReach = 0.8, kMostTested = 0.05;
  Mark mark = marks[index];
  Laid laid = lay_mark(plant, mark, index, behind);
  float reach = kReach * max(laid.size.x, laid.size.y) / span_at(max(laid.seen.depth, kNear)) +
                margin_of_copies(nature.dabs, nature.handling[kDabsTouch], nature.outline);
  if (laid.presence <= 0.0 || is_outside(laid.seen.point, reach)) return false;
  if (reach > kMostTested) return true;
  Stroke stroke;
  stroke.depth = laid.seen.depth;
  set_among_bodies(stroke, slack_of(plant.standing, mark, laid));
  return tiles_under(laid.seen.point - reach - vec2(0.0, look.strokes.ragged), laid.seen.point + reach).farthest >
         start_of(stroke.hidden);
}

void main() {
  if (gl_GlobalInvocationID.x >= uint(nature.run_count)) return;
  Run run = runs[gl_GlobalInvocationID.x];
  Seated plant = plants[run.plant];
  uint bits = 0u;
  for (uint slot = 0u; slot < run.count;) {
    uint copies = min(copies_of(run) - (run.first_slot + slot) % copies_of(run), run.count - slot);
    if (may_show(plant, mark_in(run, slot), copy_in(run, slot) >= kBehind)) bits |= ((1u << copies) - 1u) << slot;
    slot += copies;
  }
  kept[gl_GlobalInvocationID.x].x = bits;
}
