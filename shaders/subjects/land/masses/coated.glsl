// The colors that edits paint, with edges as sharp as a pixel.
#ifndef LAND_MASSES_COATED_GLSL
#define LAND_MASSES_COATED_GLSL

#include "subjects/land/masses/trails.glsl"

// As in a Coat.
uniform sampler2DArray coat_color_map;
uniform sampler2DArray coat_edge_map;

// In texels.
float past_edge(vec4 edge) {
  // Guard: halfway between two lines the way from them is 0 too. The plain way past them errs by no more than this.
  const float kMostError = 0.55;
  return mix(max(length(edge.xy) - edge.w, edge.z - kMostError), edge.z, smoothstep(1.0, 2.0, edge.w));
}

// From 0 to 1: how near a line lies that is much thinner than these maps' texels.
float near_thin_coat(Lookup at) {
  vec4 edge = read_map(coat_edge_map, at);
  return min(3.0 * read_map(coat_color_map, at).a, 1.0) * (1.0 - smoothstep(0.9, 1.8, edge.z)) *
         (1.0 - smoothstep(0.4, 1.0, edge.w));
}

Trodden coated_in(Lay lay, vec3 around) {
  float level = existing_level(max(finest_map_level(lay.spot) + 0.1, lay.fine_level - 1.0));
  Lookup at = look_up(lay.spot, level);
  vec4 fine = textureLod(coat_edge_map, at.fine, 0.0), coarse = textureLod(coat_edge_map, at.coarse, 0.0);
  vec2 weights = ground.cell_m * exp2(floor(level)) * vec2(1.0 - at.share, 2.0 * at.share);
  float texel = weights.x + weights.y, outside = dot(vec2(past_edge(fine), past_edge(coarse)), weights);
  vec4 edge = fine * weights.x + coarse * weights.y, color = read_map(coat_color_map, at);
  // Guard: its verge and its blur must end where the maps still know its edge.
  color.a *= 1.0 - smoothstep(1.2, 2.2, outside / texel);
  float blur = 0.8 * pixel_across(lay, edge.xy / max(length(edge.xy), 1e-3 * texel));
  return with_bare_ground(Trodden(around, 0.0), lay, vec4(color.rgb * color.rgb, color.a), -outside,
                          min(edge.w, max(texel, min(0.02 * lay.span, 2.0 * texel))),
                          min(blur, max(edge.w, 1.5 * texel)));
}

#endif
