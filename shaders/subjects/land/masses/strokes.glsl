// Strokes over the masses. The numbers are taste, unless they say otherwise.
#ifndef LAND_MASSES_STROKES_GLSL
#define LAND_MASSES_STROKES_GLSL

#include "subjects/land/anchor.glsl"
#include "subjects/land/masses/masses.glsl"

// The masses under a stroke.
struct Footing {
  vec3 color;
  // The most by which the colour around its anchor differs from that, and the least share of its luminance there.
  float contrast;
  float darkest;
  float turning;
  float trodden;
  vec4 matter;
  float in_sun;
};

// The spots that it tries are fixed to the ground for as long as its own size allows.
Footing footing_of(Site site, Anchor anchor) {
  const float kBlur = 0.07;
  const float kFarthestTexels = 4.0;  // guard: within kLookupReach
  float reach =
      min(0.45 * exp2(float(site.level)) * ground.cell_m, kFarthestTexels * texel_m(finest_map_level(site.spot)));
  Footing footing = Footing(vec3(0.0), 0.0, 1.0, 0.0, 0.0, vec4(0.0), 1.0);
  vec2 way = vec2(0.0);
  int i = 0;
  do {
    vec2 step = nearest_on_land(site.spot + way * reach) - site.spot;
    vec3 moved = from_ground(vec3(step, dot(step, anchor.form.gradient))) * ground_scale;
    Massed mass = mass_in(lay_at(anchor.position + moved, site.spot + step, kBlur));
    footing.color = i == 0 ? mass.color : footing.color;
    footing.contrast = max(footing.contrast, distance(perceived(mass.color), perceived(footing.color)));
    footing.darkest = min(footing.darkest, luminance(mass.color) / (luminance(footing.color) + 1e-4));
    footing.turning += 0.25 * mass.turning;
    footing.trodden = i == 0 ? mass.trodden : footing.trodden;
    footing.matter = i == 0 ? mass.matter : footing.matter;
    footing.in_sun = i == 0 ? mass.in_sun : footing.in_sun;
    way = i == 0 ? vec2(0.8, 0.6) : -0.5 * way + 0.866 * left_of(way);
  } while (++i < 4);
  return footing;
}

// How far a stroke lets the masses show. Small ones draw on their edges, and do not.
float glaze_for(Footing footing, Layer layer, float mist) {
  float crossing = mix(0.7, 1.0, smoothstep(0.015, 0.09, footing.contrast));
  return land.masses.restraint * max(crossing, max(mist, look.medium.bare)) * smoothstep(0.008, 0.015, layer.spacing) *
         (1.0 - layer.own_color);
}

#endif
