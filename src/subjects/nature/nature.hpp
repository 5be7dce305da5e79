#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// Trees, grass and rocks. It needs the land among the shot's subjects.
std::unique_ptr<Subject> make_nature(const Stage& stage);

}  // namespace pleinair
