#pragma once

#include <map>
#include <string_view>

namespace pleinair {

/// The shaders, presets, key tables and reference pictures built into the program, by their path in the repository.
const std::map<std::string_view, std::string_view>& embedded_files();

}  // namespace pleinair
