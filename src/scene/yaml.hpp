#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "scene/node.hpp"

namespace pleinair {

/// Parses one YAML document, with aliases and merge keys expanded. Duplicate keys, a second document and
/// input past the limits are located InputErrors. Without `has_lines`, locations name the origin alone.
Node parse_yaml(const std::string& text, Origin origin, bool has_lines = true);

Node read_yaml_file(const std::filesystem::path& file);

/// A file built into the program, by its path in the repository.
Node read_embedded_yaml(const std::string& name);

/// A node on one line, in YAML's flow style. `scalar_text` spells each scalar.
std::string flow_yaml(const Node& node, const std::function<std::string(const Node&)>& scalar_text);

}  // namespace pleinair
