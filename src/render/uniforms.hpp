#pragma once

#include "brush/atlas.hpp"
#include "plan/frame_plan.hpp"
#include "shared/blocks.h"

namespace pleinair {

/// With its position measured from `origin`.
glsl::Camera camera_uniforms(const Pose& pose, glm::dvec3 origin);

/// How far the viewport reaches past the picture. Few triangles then need clipping, which llvmpipe does slowly.
glm::ivec2 guard_band(glm::ivec2 pixels);

/// All but the part that addresses the GPU cache.
glsl::ViewBlock view_uniforms(const View& view, const Terrain& terrain, glm::ivec2 pixels);

/// From the scene at one moment.
glsl::PaletteBlock palette_uniforms(const Setting& scene, const Terrain& terrain);

/// `sky_image_size` is that of the user's sky, if there is one. `frame` times the boil.
glsl::LookBlock look_uniforms(const Setting& scene, const Terrain& terrain, const FramePlan& plan,
                              const BrushAtlas& atlas, glm::ivec2 sky_image_size, int frame);

/// What `auto` stands for in `style.palette.heights`.
glm::dvec2 automatic_palette_heights(const Terrain& terrain);

/// What `auto` stands for in `haze.distance` and `haze.height`.
glm::dvec2 automatic_haze(const Terrain& terrain);

}  // namespace pleinair
