#version 450 core
#extension GL_GOOGLE_include_directive : require
// The land's underpainting, where the style lays it in as masses. Variant: WATER leaves the water to its own subject.
#include "paint/body/masses.glsl"
#include "paint/medium.glsl"
#include "subjects/land/masses/masses.glsl"

vec3 mass_paint(vec3 position) {
  const float kDarksEdge = 0.025;  // guard, in lightness: against aliasing
  Massed mass = mass_at(position, 0.0);
  float mist = mist_at(position);
  vec3 paint = as_paint(through_air(mix_paint(mass.color, look.medium.tint, look.medium.tint_amount), position, mist));
  paint = mix_paint(paint, look.medium.paper, mass.white * (1.0 - mist));
  if (land.masses.darker_than <= 0.0) return paint;
  float lightness = sqrt(luminance(through_air(mass.color, position, mist)));
  float dark = past(land.masses.darker_than - lightness, kDarksEdge + 10.0 * view.pixel) *
               min(10.0 * land.masses.darker_than, 1.0);
  return mix_paint(paint, land.masses.darks_color, dark);
}
