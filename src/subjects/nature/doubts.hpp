#pragma once

#include "subjects/nature/kinds.hpp"

namespace pleinair {

/// Warns of keys that are valid, but leave nothing to be seen.
void warn_of_unseen_plants(const Scene& scene, const Country& country, const Kinds& kinds);

}  // namespace pleinair
