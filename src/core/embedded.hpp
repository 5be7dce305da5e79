#pragma once

#include <map>
#include <string_view>

namespace pleinair {

/// The shaders, presets and key tables built into the program, by their path in the repository.
const std::map<std::string_view, std::string_view>& embedded_files();

}  // namespace pleinair
