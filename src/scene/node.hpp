#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/error.hpp"

namespace pleinair {

/// A file or a command-line flag that values come from.
struct Origin {
  std::string name;
  /// What its relative paths start from.
  std::filesystem::path folder;
  /// A preset or a table inside the program, which the user did not write.
  bool built_in = false;
};

struct Location {
  std::shared_ptr<const Origin> origin;
  /// From 1; 0 where there are no lines.
  int line = 0;
  int column = 0;

  /// "scene.yaml:12:3"
  [[nodiscard]] std::string text() const;

  template <class... Args>
  [[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) const {
    throw InputError("{}: {}", text(), fmt::format(format, std::forward<Args>(args)...));
  }
};

/// A YAML value that remembers where it was written.
struct Node {
  enum class Kind : std::uint8_t { Null, Scalar, List, Map };

  Kind kind = Kind::Null;
  std::string text;
  /// The entries of a list or a map. Those of a map have keys.
  std::vector<Node> items;
  std::string key;
  Location location;
  Location key_location;

  // Set by validation.
  /// On a scalar that names a file.
  bool is_path = false;
  bool in_fingerprint = true;
  /// The keys that its table lists, or the words that it was chosen from.
  std::shared_ptr<const std::vector<std::string>> vocabulary;

  [[nodiscard]] bool is_map() const { return kind == Kind::Map; }
  [[nodiscard]] bool is_list() const { return kind == Kind::List; }
  [[nodiscard]] bool is_scalar() const { return kind == Kind::Scalar; }

  /// Whether the user wrote its key, and not a preset or a table of defaults.
  [[nodiscard]] bool given() const { return key_location.origin && !key_location.origin->built_in; }

  [[nodiscard]] const Node* find(std::string_view name) const;
  [[nodiscard]] Node* find(std::string_view name);
  /// For keys that validation guarantees.
  [[nodiscard]] const Node& at(std::string_view name) const;

  /// Adds or replaces a map's entry.
  Node& set(const std::string& name, Node value);
  void erase(std::string_view name);
};

/// Lays `top` over `base`: maps merge key by key, and anything else replaces.
Node overlay(Node base, const Node& top);

/// The spelling under which a key is stored: `colour` and `centre` become `color` and `center`.
std::string canonical_key(std::string key);

}  // namespace pleinair
