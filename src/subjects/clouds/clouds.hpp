#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// Clouds and fog that stand in the world. Null unless a painted sky has some.
std::unique_ptr<Subject> make_clouds(const Stage& stage);

}  // namespace pleinair
