#pragma once

#include <filesystem>
#include <functional>
#include <glm/glm.hpp>
#include <optional>
#include <string>
#include <vector>

#include "core/curve.hpp"
#include "core/digest.hpp"
#include "core/precondition.hpp"
#include "scene/node.hpp"

namespace pleinair {

/// A view of a validated value at one moment, at which its keyframes are evaluated.
/// It must not outlive the tree. Asking for a key or a word that its table does not list is a std::logic_error.
class Setting {
 public:
  explicit Setting(const Node& node, double frame = 0) : node_(&node), frame_(frame) {}

  [[nodiscard]] const Node& node() const { return *node_; }
  [[nodiscard]] double frame() const { return frame_; }
  [[nodiscard]] const Location& location() const { return node_->location; }

  [[nodiscard]] bool has(std::string_view key) const;
  [[nodiscard]] Setting operator[](std::string_view key) const { return Setting(node_->at(key), frame_); }
  [[nodiscard]] std::vector<Setting> items() const;

  /// What its word stands for. `meanings` has each word of the table.
  template <class Meaning>
  [[nodiscard]] Meaning choice(const std::vector<std::pair<std::string_view, Meaning>>& meanings) const {
    std::vector<std::string_view> words;
    words.reserve(meanings.size());
    for (const auto& entry : meanings) words.push_back(entry.first);
    return meanings[index_among(words)].second;
  }
  [[nodiscard]] bool is_none() const { return is_word("none"); }
  [[nodiscard]] bool is_auto() const { return is_word("auto"); }
  [[nodiscard]] bool boolean() const { return is_word("true"); }
  [[nodiscard]] const std::string& text() const { return node_->text; }
  [[nodiscard]] double number() const;
  [[nodiscard]] float real() const { return static_cast<float>(number()); }
  [[nodiscard]] int integer() const { return static_cast<int>(number()); }
  [[nodiscard]] glm::dvec2 pair() const;
  [[nodiscard]] glm::dvec3 vector() const;
  [[nodiscard]] glm::vec3 linear_color() const;
  [[nodiscard]] Interpolation interpolation() const;

  /// Whether it, or any value below it, has keyframes.
  [[nodiscard]] bool has_keyframes() const;

  [[nodiscard]] std::optional<double> number_if(std::string_view key) const;
  /// Empty without the key.
  [[nodiscard]] std::string text_if(std::string_view key) const;

  /// Adds this value as it is at this moment, but for keys below it that say `fingerprint: false`. `name_file` stands
  /// in for each path.
  void add_to(Digest& digest, const std::function<std::string(const std::filesystem::path&)>& name_file) const;

 private:
  [[nodiscard]] bool is_word(std::string_view word) const { return node_->is_scalar() && node_->text == word; }
  [[nodiscard]] std::size_t index_among(const std::vector<std::string_view>& words) const;
  [[nodiscard]] bool keyframed() const;
  [[nodiscard]] double component(std::optional<std::size_t> index) const;

  const Node* node_;
  double frame_;
};

}  // namespace pleinair
