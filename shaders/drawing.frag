#version 450 core
#extension GL_GOOGLE_include_directive : require
// Slips a drawing between the paint that is nearer than it and all the rest.
#include "lib/air.glsl"

layout(binding = kInputUnit) uniform sampler2D drawing;
// The nearer paint's part of the picture.
layout(binding = kInputUnit + 1) uniform sampler2D nearer;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 added;
layout(location = 0, index = 1) out vec4 covered;

void main() {
  vec2 point = point_of_pixel(gl_FragCoord.xy);
  vec2 place = (point - pass.rectangle.xy) / (pass.rectangle.zw - pass.rectangle.xy);
  vec4 card = texture(drawing, vec2(place.x, 1.0 - place.y)) * pass.weight;
  vec4 front = vec4(0.0);
  if (pass.in_world != 0) {
    front = textureLod(nearer, uv, 0.0);
    vec3 position = unproject(point, pass.cut_depth);
    // Light with no alpha is hazed as the faintest glaze would be.
    float cover = max(card.a, 1e-6);
    if (card != vec4(0.0)) card.rgb = through_air(card.rgb / cover, position, mist_at(position)) * cover;
  }
  added = card * (1.0 - front.a) + front * card.a;
  covered = vec4(card.a);
}
