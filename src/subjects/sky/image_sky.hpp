#pragma once

#include "paint/request.hpp"
#include "subjects/stage.hpp"

namespace pleinair {

Picture read_sky_image(const Setting& sky, const ColorPipeline& colors);

/// `sky.image`, shown as it is.
std::unique_ptr<Subject> make_image_sky(const Stage& stage);

}  // namespace pleinair
