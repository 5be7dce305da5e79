// The runs of the plan, and what culling leaves of them.
#ifndef NATURE_RUNS_GLSL
#define NATURE_RUNS_GLSL

#include "subjects/nature/plant.glsl"

layout(std430) readonly buffer RunStorage { Run runs[]; };
// For each run, a bit for each slot that is kept, and how many are kept in the runs before it.
layout(std430) buffer KeptStorage { uvec2 kept[]; };

uint copies_of(Run run) { return run.copies & 255u; }
uint mark_in(Run run, uint slot) { return (run.first_slot + slot) / copies_of(run); }
uint copy_in(Run run, uint slot) { return (run.first_slot + slot) % copies_of(run) + (run.copies >> 8u); }

#endif
