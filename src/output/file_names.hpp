#pragma once

#include <string>
#include <vector>

namespace pleinair {

/// Users' names as parts of file names or of nodes: ASCII letters, digits and underscores, and no two alike.
std::vector<std::string> plain_names(const std::vector<std::string>& names);

}  // namespace pleinair
