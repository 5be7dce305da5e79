// Footpaths worn into the ground. The numbers are taste, unless they say otherwise.
#ifndef LAND_MASSES_TRAILS_GLSL
#define LAND_MASSES_TRAILS_GLSL

#include "subjects/land/masses/lay.glsl"

struct Trodden {
  vec3 albedo;
  // Of bare earth.
  float share;
};

// What a pixel covers along a level direction, so that a line thins to nothing and does not break up.
float pixel_across(Lay lay, vec2 direction) {
  vec3 to_eye = eye_from_ground(lay.position);
  return 1.3 * view.pixel * span_at(length(lay.position)) *
         (1.0 + abs(dot(to_eye.xy, direction)) / max(dot(normal_of(lay.broad), to_eye), 0.01));
}

// `inside` is the metres from its edge, and `blur` is as wide as a pixel there.
Trodden with_bare_ground(Trodden trodden, Lay lay, vec4 color, float inside, float half_width, float blur) {
  Noises noises = lay.noises;
  float ragged = (0.25 * noises.broad.x + 0.2 * noises.middle.y + 0.08 * noises.fine.y) *
                 (1.0 - 0.75 * look.medium.bare) * min(half_width, 0.06 * lay.span);
  inside += ragged;
  blur += 0.5 * lay.edge * half_width;
  float bare = color.a * (past(inside, blur) - past(min(inside, half_width) - 2.0 * half_width, blur));
  // The turf is dry beside it, and stands as a dark lip over it. From afar it is one clean line.
  float near = smoothstep(1.5, 6.0, half_width / blur);
  float worn = 0.3 * near * past(inside + 0.8 * half_width + 2.0 * ragged, 2.0 * blur) * color.a;
  float lip = near * (1.0 - past(inside - half_width * (0.14 + 0.14 * noises.middle.x), blur));
  float damp = past(noises.broad.z + 0.7 * noises.middle.z + 0.3 * noises.fine.z - 0.4, 3.0 * lay.edge);
  float grit = past(noises.fine.w - 0.9, 3.0 * lay.edge) - past(noises.fine.x - 1.05, 3.0 * lay.edge);
  vec3 earth = color.rgb * exp2(lip * smoothstep(-0.5, 0.6, noises.middle.w) * vec3(-0.8, -0.75, -0.6) +
                                damp * vec3(-0.3, -0.36, -0.3) + 0.3 * near * grit);
  return Trodden(mix_paint(mix_paint(trodden.albedo, color.rgb, worn), earth, bare), max(trodden.share, bare));
}

Trodden trodden_in(Lay lay, vec3 around) {
  vec3 usual = mix_paint(vec3(0.64, 0.5, 0.26), min(around * vec3(1.25, 1.45, 1.7) + 0.06, 0.85),
                         smoothstep(1.05, 1.5, around.r / max(around.g, 1e-3)));
  Trodden trodden = Trodden(around, 0.0);
  int i = 0;
  do {
    Trail trail = land.masses.trails[i];
    vec3 color = mix(usual, trail.color, trail.own_color);
    vec2 offset = from_eye_on_map(lay.spot) - trail.start;
    float along = dot(offset, trail.way), on = clamp(along, 0.0, trail.metres), stray = trail_stray(trail, on);
    vec2 way = normalize(trail.way + left_of(trail.way) * 4.0 * (trail_stray(trail, on + 0.25) - stray));
    float aside = (dot(offset, left_of(trail.way)) - stray) * dot(way, trail.way);
    float inside = trail.half_width * (1.0 + 0.15 * sin(0.9 * on)) - length(vec2(aside, along - on));
    trodden =
        with_bare_ground(trodden, lay, vec4(color, 1.0), inside, trail.half_width, pixel_across(lay, left_of(way)));
  } while (++i < land.masses.trail_count);
  return trodden;
}

#endif
