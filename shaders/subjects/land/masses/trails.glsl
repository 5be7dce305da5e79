// Footpaths worn into the ground. The numbers are taste, unless they say otherwise.
#ifndef LAND_MASSES_TRAILS_GLSL
#define LAND_MASSES_TRAILS_GLSL

#include "subjects/land/masses/lay.glsl"

struct Trodden {
  vec3 albedo;
  // Of bare earth.
  float share;
};

Trodden trodden_in(Lay lay, vec3 around) {
  Noises noises = lay.noises;
  vec3 to_eye = toward_eye(lay.position);
  float pixel_m = 1.3 * view.pixel * span_at(length(lay.position));
  vec3 usual = mix_paint(vec3(0.64, 0.5, 0.26), min(around * vec3(1.25, 1.45, 1.7) + 0.06, 0.85),
                         smoothstep(1.05, 1.5, around.r / max(around.g, 1e-3)));
  Trodden trodden = Trodden(around, 0.0);
  int i = 0;
  do {
    Trail trail = land.masses.trails[i];
    vec3 color = mix(usual, trail.color, trail.own_color);
    vec2 offset = lay.position.xy - trail.start;
    float along = dot(offset, trail.way), on = clamp(along, 0.0, trail.metres), stray = trail_stray(trail, on);
    vec2 way = normalize(trail.way + left_of(trail.way) * 4.0 * (trail_stray(trail, on + 0.25) - stray));
    float aside = (dot(offset, left_of(trail.way)) - stray) * dot(way, trail.way);
    // Guard: what a pixel covers across it, so that it thins to nothing and does not break up.
    float blur = pixel_m * (1.0 + abs(dot(to_eye.xy, left_of(way))) / max(dot(normal_of(lay.broad), to_eye), 0.01));
    float ragged = (0.25 * noises.broad.x + 0.2 * noises.middle.y + 0.08 * noises.fine.y) *
                   (1.0 - 0.75 * look.medium.bare) * min(trail.half_width, 0.06 * lay.span);
    float inside = trail.half_width * (1.0 + 0.15 * sin(0.9 * on)) + ragged - length(vec2(aside, along - on));
    blur += 0.5 * lay.edge * trail.half_width;
    float bare = past(inside, blur) * min(trail.half_width / blur, 1.0);
    // The turf is dry beside it, and stands as a dark lip over it.
    float worn =
        0.3 * past(inside + 0.8 * trail.half_width + 2.0 * ragged, 2.0 * blur) * min(trail.half_width / blur, 1.0);
    float lip = 1.0 - past(inside - trail.half_width * (0.14 + 0.14 * noises.middle.x), blur);
    float damp = past(noises.broad.z + 0.7 * noises.middle.z + 0.3 * noises.fine.z - 0.4, 3.0 * lay.edge);
    float grit = past(noises.fine.w - 0.9, 3.0 * lay.edge) - past(noises.fine.x - 1.05, 3.0 * lay.edge);
    vec3 earth = color * exp2(lip * smoothstep(-0.5, 0.6, noises.middle.w) * vec3(-0.8, -0.75, -0.6) +
                              damp * vec3(-0.3, -0.36, -0.3) + 0.3 * grit);
    trodden = Trodden(mix_paint(mix_paint(trodden.albedo, color, worn), earth, bare), max(trodden.share, bare));
  } while (++i < land.masses.trail_count);
  return trodden;
}

#endif
