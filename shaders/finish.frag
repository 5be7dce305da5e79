#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lays the canvas over the backdrop, lights its relief and inks it. Variants: CUT finishes a plate, which has no
// backdrop; SKY_IMAGE reads the backdrop from the user's image; INK adds the lines; SPOT makes the lamp a spot.
#include "lib/relief.glsl"
#include "lib/view.glsl"

layout(binding = kInputUnit) uniform sampler2D canvas;
layout(binding = kInputUnit + 1) uniform sampler2D relief;
layout(binding = kInputUnit + 2) uniform sampler2D ink;
layout(binding = kSkyImageUnit) uniform sampler2D sky_image;

layout(location = 0) noperspective in vec3 backdrop;
layout(location = 1) in vec2 uv;
layout(location = 0) out vec4 picture;

vec4 image_backdrop(vec2 point) {
  vec3 local = in_view_axes(look.sky.image, sky_ray(point));
  bool panorama = look.sky.image.focal == 0.0;
  vec2 place = panorama ? vec2(atan(local.x, local.z), asin(clamp(local.y, -1.0, 1.0))) : local.xy / max(local.z, 1e-3);
  // The level comes from the lens, since screen derivatives would jump at a panorama's seam.
  float texels_a_pixel =
      view.camera.pixel / view.camera.focal * float(textureSize(sky_image, 0).x) / look.sky.image_span.x;
  return textureLod(sky_image, 0.5 + vec2(1.0, -1.0) * place / look.sky.image_span, log2(texels_a_pixel));
}

void main() {
  vec2 point = point_of_pixel(gl_FragCoord.xy);
  picture = textureLod(canvas, uv, 0.0);
  picture.a = min(picture.a, 1.0);
#if !defined(CUT) && !defined(SKY_IMAGE)
  if (look.sky.kind == kPaintedSky) picture = vec4(picture.rgb + backdrop * (1.0 - picture.a), 1.0);
#endif
  if (look.relief.strength > 0.0) {
    vec2 light = relief_light(paint_normal(textureLod(relief, uv, 0.0)), point, look.relief);
    picture.rgb = picture.rgb * light.x + light.y * picture.a;
  }
#if !defined(CUT) && defined(SKY_IMAGE)
  picture += image_backdrop(point) * (1.0 - picture.a);
#endif
#ifdef INK
  // All ink covers the plate, but only its own ink adds to it.
  vec2 inked = textureLod(ink, uv, 0.0).xy;
  picture = picture * (1.0 - inked.x) + vec4(look.ink.color, 1.0) * inked.y;
#endif
}
