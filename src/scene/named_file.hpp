#pragma once

#include "scene/setting.hpp"

namespace pleinair {

/// The built-in YAML file of this name in a folder of configs/, validated by a table.
Node built_in_file(const std::string& folder, const std::string& name, const std::string& table);

/// The same, or the file that the key names.
Node read_named_file(const Setting& name, const std::string& folder, const std::string& table);

}  // namespace pleinair
