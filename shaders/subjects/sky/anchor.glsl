// Whether and where a stroke stands on the dome. Culling and placing both ask here, so they cannot disagree.
#ifndef SKY_ANCHOR_GLSL
#define SKY_ANCHOR_GLSL

#include "paint/globe.glsl"
#include "paint/lattice/sites.glsl"
#include "shared/sky.h"

struct Anchor {
  vec3 direction;
  vec2 point;
  float presence;
};

Anchor anchor_of(Site site, Layer layer) {
  float squared_radius = dot(site.spot, site.spot);
#ifdef ROUND
  const float kRim = 1.0;
  vec3 direction = way_from_world(dome_direction(site.spot) * (site.chart == 0 ? vec3(1.0) : vec3(-1.0, 1.0, -1.0)));
#else
  const float kRim = kSkyRadius;
  vec3 direction = dome_direction(site.spot);
#endif
  vec2 point = project_direction(view.camera, direction);
  float ahead = dot(direction, view.camera.forward);
  float wanted = dome_spacing(layer.spacing / view.camera.focal, squared_radius, ahead);
  bool absent = ahead <= 0.0 || is_outside(point, layer.reach) || squared_radius > kRim * kRim;
  return Anchor(direction, point, absent ? 0.0 : presence_of(site, log2(wanted) - layer.lead));
}

#endif
