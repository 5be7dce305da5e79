#pragma once

#include "scene/spec.hpp"

namespace pleinair::testing {

/// For each key under a map of a key table, an assignment that gives it another value than it has in `tree`.
std::vector<std::string> changes_of_keys(const Node& spec, const Node& tree, const std::string& prefix);

}  // namespace pleinair::testing
