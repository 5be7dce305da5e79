#pragma once

#include "scene/node.hpp"

namespace pleinair {

/// Warns of each key that the user gave in a validated tree, and that has no effect by the `needs` of its table.
void warn_of_idle_keys(const Node& tree, const Node& spec);

/// What a key of a map's table needs, in words; empty if nothing.
std::string needs_in_words(const Node& map_spec, const Node& field);

}  // namespace pleinair
