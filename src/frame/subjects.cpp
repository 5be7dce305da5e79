#include "frame/subjects.hpp"

#include "subjects/land/land.hpp"
#include "subjects/nature/nature.hpp"
#include "subjects/sky/sky.hpp"

namespace pleinair {

std::vector<SubjectMaker> known_subjects() { return {make_land, make_nature, make_sky}; }

}  // namespace pleinair
