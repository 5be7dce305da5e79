// Whether and where a stroke stands on the sky dome.
#ifndef SKY_STROKES_GLSL
#define SKY_STROKES_GLSL

#include "lib/depth_code.glsl"
#include "lib/lattice.glsl"

struct Anchor {
  vec3 direction;
  vec2 point;
  float presence;
};

Anchor anchor_of(Site site, Layer layer) {
  float squared = dot(site.spot, site.spot);
  vec3 direction = vec3(2.0 * site.spot, 1.0 - squared) / (1.0 + squared);
  float ahead = dot(direction, view.camera.forward);
  float wanted = layer.spacing / view.camera.focal * 0.5 * (1.0 + squared) * clamp(ahead / kEvenCosine, 1e-3, 1.0);
  Anchor anchor =
      Anchor(direction, project_direction(view.camera, direction), presence_of(site, log2(wanted) - layer.lead));
  bool outside = ahead <= 0.0 || any(greaterThan(abs(anchor.point), view.half_extent + layer.reach));
  if (outside || squared > kSkyRadius * kSkyRadius) anchor.presence = 0.0;
  return anchor;
}

bool worth_placing(Site site, Layer layer) { return anchor_of(site, layer).presence > 0.0; }

#endif
