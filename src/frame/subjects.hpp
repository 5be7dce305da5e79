#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// Every subject that a scene can have, in the order that their strokes are painted.
std::vector<SubjectMaker> known_subjects();

}  // namespace pleinair
