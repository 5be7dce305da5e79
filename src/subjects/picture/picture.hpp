// A scene whose `picture` is all that there is to paint.
#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// Its frames have the picture's size, unless it gives one. Any other scene comes back as it is.
Scene sized_to_picture(Scene scene);

/// A camera that stands still for as many frames as the picture has.
CameraPath picture_camera(const Scene& scene);

std::unique_ptr<Subject> make_picture(const Stage& stage);

}  // namespace pleinair
