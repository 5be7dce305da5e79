#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lays the batch's `first` label over the whole picture. Variants: INK lays it as the ink is, and DRAWING as a drawing
// is; CARD then keeps the labels of the nearer paint in front.
#define LAYERS kMatteSheets
#include "paint/pixels/screen.glsl"
// After `put`.
#include "paint/mattes/batch.glsl"
#ifdef INK
uniform sampler2D ink_map;
#endif
#ifdef DRAWING
#include "paint/card.glsl"
#endif
#ifdef CARD
#include "paint/mattes/sheets.glsl"
#endif

void main() {
  float covered = 1.0, own = 1.0;
  clear_coverages();
#ifdef INK
  vec2 ink = textureLod(ink_map, pixel_middle() / view.pixels, 0.0).xy;
  covered = ink.x;
  own = ink.y;
#endif
#ifdef DRAWING
  own = covered = clamp(drawn_at(point_of_pixel(pixel_middle())).a, 0.0, 1.0);
#endif
#ifdef CARD
  coverages = painted_coverages();
  own *= max(1.0 - coverages[kMatteSheets - 1].z, 0.0);
  for (int i = 0; i < kMatteSheets; ++i) coverages[i] *= covered;
#endif
  add_label(batch.first, own);
  write_mattes(covered);
}
