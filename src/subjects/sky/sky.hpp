#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// The backdrop: a painted dome, or the user's image. Null for `sky: none`.
std::unique_ptr<Subject> make_sky(const Stage& stage);

}  // namespace pleinair
