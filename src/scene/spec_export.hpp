#pragma once

#include <string>

namespace pleinair {

/// The JSON Schema (draft 7) of "scene", "style" or "camera".
std::string json_schema(const std::string& name);

/// The same keys as a reference page in Markdown.
std::string key_reference(const std::string& name);

}  // namespace pleinair
