// Stones, snow, rain and leaves.
#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// They are two subjects, since grass stands before stones and weather falls before all.
std::unique_ptr<Subject> make_stones(const Stage& stage);
std::unique_ptr<Subject> make_weather(const Stage& stage);

}  // namespace pleinair
