#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches each stroke of the sky. The numbers are taste, unless they say otherwise.
#include "paint/lattice/place.glsl"
#include "subjects/sky/anchor.glsl"
#include "subjects/sky/clouds.glsl"

layout(std140) uniform SkyStrokeUniforms { SkyStrokeBlock sky_strokes; };

#ifdef CLEAR
const bool kCalm = true;
#else
const bool kCalm = false;
#endif

// Two ways along the dome: level, and toward the zenith.
struct Tangents {
  vec3 level;
  vec3 up;
};

// The sky at a stroke and around it.
struct Glance {
  vec3 color;
  // Against its neighbours, and against the backdrop.
  float contrast;
  // Of its lightness, along each tangent.
  vec2 change;
};

Tangents tangents_at(vec3 direction) {
  const float kAtZenith = 1e-9;  // guard: any way will do there
  vec3 level = normalize(vec3(left_of(direction.xy), 0.0) + kAtZenith);
  return Tangents(level, cross(direction, level));
}

Glance glance_at(vec3 direction, Tangents tangents, Layer layer) {
  const float kStrideInSpacings = 1.2;
  const int kHere = 0, kBeside = 1, kAbove = 2, kBackdrop = 3;
  float stride = kStrideInSpacings * layer.spacing / view.camera.focal;
  vec3 seen[kBackdrop + 1];
  float contrast = 0.0;
  // One loop keeps the shader quick to compile.
  for (int i = kHere; i <= (layer.detail > 0.0 ? kBackdrop : kAbove); ++i) {
    vec3 aside = (i == kBeside ? tangents.level : tangents.up) * (i == kBeside || i == kAbove ? stride : 0.0);
    float octaves = i == kBackdrop ? backdrop_octaves() : cloud_octaves(layer.spacing) - float(i != kHere);
    seen[i] = perceived(painted_sky(normalize(direction + aside), octaves, i == kBackdrop ? backdrop_erosion() : 0.0));
    contrast = max(contrast, distance(seen[kHere], seen[i]));
  }
  vec2 change = vec2(luminance(seen[kBeside]), luminance(seen[kAbove])) - luminance(seen[kHere]);
  return Glance(seen[kHere] * seen[kHere], contrast, change);
}

// Strokes lie level at the horizon, sweep in slow waves above it, and lean along the edges of clouds.
float slant_of(Site site, vec3 direction, vec2 change) {
  const float kLean = 1.2, kFaintestEdgeSquared = 0.002;
  const float kWavesToRadius = 9.0, kWaveMiddle = 0.42, kWaveRadians = kCalm ? 0.45 : 1.3;
  const uint kWaveSalt = 77u;
  const vec2 kAboveHorizon = vec2(0.0, 0.2);
  float lean = -kLean * change.x * change.y / (dot(change, change) + kFaintestEdgeSquared);
  float wave = (noise4(site.spot * kWavesToRadius, look.strokes.seed + kWaveSalt).x - kWaveMiddle) * kWaveRadians;
  return (wave + lean) * ramp(kAboveHorizon, abs(above_horizon(direction)));
}

// Toward bare canvas the strokes drop out one by one.
float left_on_canvas(uint identity, vec3 direction) {
  const float kSpread = 0.7, kFade = 0.25;
  return smoothstep(0.0, kFade, 1.0 - bare_canvas(direction) - kSpread * lots_of(identity).edge);
}

#ifdef ROUND
// From above, the rim is thinner than a stroke, and would flicker as strokes pass through it.
float clear_of_rim(vec3 direction, Layer layer) {
  float reach = layer.reach / view.camera.focal * look.rim.squeeze, elevation = passing_of(direction).elevation;
  float too_thin = smoothstep(1.5, 5.0, look.rim.squeeze);
  return 1.0 - too_thin * (1.0 - smoothstep(0.5 + 0.4 * reach, 1.3 + reach, elevation));
}
#endif

Stroke stroke_at(Site site, Layer layer) {
  const float kVariety = kCalm ? 0.3 : 0.55;
  const float kMottle = 0.6, kSmallerAtEdges = 0.3;
  const vec2 kIsEdge = vec2(0.03, 0.2);
  Anchor anchor = anchor_of(site, layer);
  Tangents tangents = tangents_at(anchor.direction);
  Glance glance = glance_at(anchor.direction, tangents, layer);
  float slant = slant_of(site, anchor.direction, glance.change);
  vec3 along = (tangents.level * cos(slant) + tangents.up * sin(slant)) * either_way(site.identity);

  Sketch sketch = plain_sketch(site.identity, Seen(anchor.point, kEmptyDepth));
  sketch.color = glance.color;
  sketch.presence = anchor.presence * wanted_for_detail(site.identity, layer, glance.contrast) *
                    wanted_for_value(site.identity, layer, glance.color) *
                    left_on_canvas(site.identity, anchor.direction);
#ifdef ROUND
  sketch.presence *= clear_of_rim(anchor.direction, layer);
#endif
  sketch.direction = way_on_picture(anchor.direction, along);
  sketch.scale = vec2(1.0 - kSmallerAtEdges * ramp(kIsEdge, glance.contrast));
  sketch.variety = kVariety;
  sketch.mottle = kMottle * mottle_at(site);

  Stroke stroke = load_brush(sketch, layer, sky_strokes.handling[site.layer]);
  if (kCalm) stroke.streak *= 0.4;
  if (stroke.opacity > 0.0 && is_behind_solid_bodies(stroke)) stroke.opacity = 0.0;
  return stroke;
}
