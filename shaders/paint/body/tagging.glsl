// For the vertex and fragment shaders of any body. Variants: STANDS writes its stand; LABELS writes its label and its
// shadow; BEYOND dissolves a thing that leaves a complete plate.
#ifndef PAINT_BODY_TAGGING_GLSL
#define PAINT_BODY_TAGGING_GLSL

#include "paint/tags.glsl"

#if defined(STANDS) || defined(LABELS)
#define TAGS
#endif

// Guard: a float would round kSurveyed, so that is stored as -1.
vec2 stored_form(Tag tag, uint first_label) {
#ifdef STANDS
  return tag.stand;
#else
  return vec2(tag.label == kSurveyed ? -1.0 : float(first_label + tag.label), tag.shadow);
#endif
}

#ifdef LABELS
layout(std140) uniform MatteUniforms { MatteBlock batch; };
vec2 stored_form(Tag tag) { return stored_form(tag, uint(batch.first)); }
#else
vec2 stored_form(Tag tag) { return stored_form(tag, 0u); }
#endif

// Loose bodies make room for a plate in their own way.
float body_kept(Tag tag) { return goes_whole(view.near_cut, tag.stand) ? thing_beyond(view.near_cut, tag.stand) : 1.0; }

// A body cannot be blended, so it keeps that share of its samples, dithered over the pixels.
int samples_kept(float share, vec2 pixel) {
  const vec2 kEvenSteps = vec2(0.7548777, 0.5698403);
  return (1 << int(4.0 * share + 0.999 * fract(dot(floor(pixel), kEvenSteps)))) - 1;
}

#endif
