// Between positions and the map. A spot is metres on the map from under the camera. Variant: with ROUND the map has two
// charts, and spots are on the one in use, from its origin. No form here loses digits near the camera.
#ifndef PAINT_CHARTS_GLSL
#define PAINT_CHARTS_GLSL

#include "paint/globe.glsl"

#ifdef ROUND
Chart chart = view.globe.home;

Chart chart_numbered(int index) { return index == 0 ? view.globe.home : view.globe.abroad; }

void use_chart(int index) { chart = chart_numbered(index); }

// Above 0 on the home side of the seam.
float seam_side(vec3 position) { return dot(position, way_from_world(vec3(0.0, 0.0, 1.0))) + view.globe.above_seam; }

int chart_under(vec3 position) { return seam_side(position) < 0.0 ? 1 : 0; }

vec2 times(vec2 a, vec2 b) { return vec2(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x); }
vec2 conjugate(vec2 a) { return vec2(a.x, -a.y); }

// Two complex numbers, whose ratio is the spot in a stereographic view from under the camera.
vec4 spinor_of(vec2 spot) {
  vec2 seams = spot / (2.0 * view.globe.radius);
  return vec4(times(chart.numerator.xy, seams) + chart.numerator.zw,
              times(chart.denominator.xy, seams) + chart.denominator.zw);
}

// The metres on the ground to one on the map.
float scale_at(vec2 spot) {
  vec4 spinor = spinor_of(spot);
  return 1.0 / dot(spinor, spinor);
}

// Straight to the spot under the camera, at sea level.
float aside_of(vec2 spot) { return 2.0 * view.globe.radius * length(spinor_of(spot).xy) * sqrt(scale_at(spot)); }

vec3 over_spot(vec2 spot, float height) {
  vec4 spinor = spinor_of(spot);
  vec3 turned = vec3(times(spinor.xy, conjugate(spinor.zw)), -dot(spinor.xy, spinor.xy));
  return turned * (2.0 * (view.globe.radius + height) * scale_at(spot)) +
         vec3(0.0, 0.0, height - view.camera.position.z);
}

// Columns: the map's x and y there, and up.
mat3 axes_over(vec2 spot) {
  vec4 spinor = normalize(spinor_of(spot));
  vec2 a = spinor.xy, b = spinor.zw;
  vec3 east = vec3(conjugate(times(b, b)) - times(a, a), -2.0 * times(a, b).x);
  vec3 up = vec3(2.0 * times(a, conjugate(b)), dot(b, b) - dot(a, a));
  return mat3(east, cross(up, east), up);
}

vec2 spot_on(Chart on, vec3 position) {
  vec3 outward = from_center(position);
  float rise = length(outward) + outward.z;
  vec2 over = times(on.denominator.zw, position.xy) - on.numerator.zw * rise;
  vec2 under = on.numerator.xy * rise - times(on.denominator.xy, position.xy);
  float size = 1.0 / max(max(abs(under.x), abs(under.y)), 1e-6);  // guard: their squares would overflow
  return times(over * size, conjugate(under * size)) * (2.0 * view.globe.radius / dot(under * size, under * size));
}

vec2 spot_under(vec3 position) { return spot_on(chart, position); }

// The metres on the map by which a spot lies past the seam.
float past_seam(vec2 spot) {
  return (chart.past_seam + dot(2.0 * chart.origin + spot, spot)) /
         (length(chart.origin + spot) + 2.0 * view.globe.radius);
}

// For patterns that are fixed to the map. It is the same wherever the camera is.
vec2 map_spot(vec3 position) {
  Chart own = chart_numbered(chart_under(position));
  return own.origin + spot_on(own, position);
}

// From the camera's own spot, whichever chart that is on.
vec2 from_eye_on_map(vec2 spot) { return spot + chart.from_eye; }

int chart_in_use() { return chart.index; }
#else
void use_chart(int index) {}
int chart_under(vec3 position) { return 0; }
float scale_at(vec2 spot) { return 1.0; }
vec3 over_spot(vec2 spot, float height) { return vec3(spot, height - view.camera.position.z); }
vec2 spot_under(vec3 position) { return position.xy; }
vec2 map_spot(vec3 position) { return position.xy + view.camera.position.xy; }
vec2 from_eye_on_map(vec2 spot) { return spot; }
int chart_in_use() { return 0; }
#endif

// It also puts the chart that holds the position in use.
vec2 find_spot(vec3 position) {
  use_chart(chart_under(position));
  return spot_under(position);
}

#endif
