#pragma once

#include "scene/node.hpp"

namespace pleinair {

/// The table of "scene", "style" or "camera" with the defaults that a user gets, which for a style are those of the
/// default preset. Where the table's own differs, it is kept as `bare_default`.
Node published_spec(const std::string& name);

/// The JSON Schema (draft 7) of "scene", "style" or "camera".
std::string json_schema(const std::string& name);

/// The same keys as a reference page in Markdown.
std::string key_reference(const std::string& name);

}  // namespace pleinair
