#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finishes the picture over the user's sky, which is shown as it is.
#include "paint/finish.glsl"
#include "shared/sky.h"

layout(std140) uniform SkyImageUniforms { SkyImageBlock aim; };
uniform sampler2D sky_image;

vec4 image_toward(vec3 direction) {
  const float kLeastAhead = 1e-3;  // guard: behind a flat backdrop, its border goes on
  vec3 local = in_view_axes(aim.camera, direction);
  bool panorama = aim.camera.focal == 0.0;
  vec2 place =
      panorama ? vec2(atan(local.x, local.z), asin(clamp(local.y, -1.0, 1.0))) : local.xy / max(local.z, kLeastAhead);
  // The level comes from the lens, since screen derivatives would jump at a panorama's seam.
  float texels_a_pixel = view.pixel / view.camera.focal * float(textureSize(sky_image, 0).x) / aim.span.x;
  return textureLod(sky_image, 0.5 + vec2(1.0, -1.0) * place / aim.span, log2(texels_a_pixel));
}

void main() {
  vec4 paint = under_lamp(paint_here());
  put(0, inked(paint + image_toward(ray_through(point_of_pixel(pixel_middle()))) * (1.0 - paint.a)));
}
