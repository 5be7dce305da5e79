// What a body's fragments write. CARRY must not change the picture, so its part is invariant.
#ifndef PAINT_BODY_LAYERS_GLSL
#define PAINT_BODY_LAYERS_GLSL

layout(location = 0) invariant out vec4 underpainting;
#if defined(RESERVE) || defined(MASSES)
layout(location = 1) invariant out vec2 shares;
#endif
#ifdef CARRY
layout(location = 2) out vec4 carried_albedo;
layout(location = 3) out vec4 carried_normal_and_mist;
#endif

#endif
