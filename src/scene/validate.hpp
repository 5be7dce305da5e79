#pragma once

#include "scene/node.hpp"

namespace pleinair {

/// Checks a tree against its table of keys, and returns it in one canonical form: defaults filled in, keys in
/// the table's order, keyframes in time order, choices in lower case, colors as three sRGB numbers, and paths
/// resolved from the file that names them. The first fault is a located InputError.
Node validated(const Node& node, const Node& spec);

/// Sorts the items of a list by their `frame`, and refuses two at one frame.
void sort_by_frame(Node& keys);

}  // namespace pleinair
