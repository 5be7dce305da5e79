#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

std::unique_ptr<Subject> make_models(const Stage& stage);

}  // namespace pleinair
