// A scene whose `picture` is all that there is to paint.
#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// Null for any other scene.
std::shared_ptr<const Reel> reel_of(const Scene& scene);

/// Its frames have the picture's size, unless it gives one. Any other scene comes back as it is.
Scene sized_to_picture(Scene scene, const Reel* reel);

/// A camera that stands still for as many frames as the picture has.
CameraPath picture_camera(const Scene& scene, const Reel& reel);

std::unique_ptr<Subject> make_picture(const Stage& stage);

}  // namespace pleinair
