#pragma once

#include <filesystem>
#include <functional>
#include <glm/glm.hpp>
#include <optional>
#include <string>
#include <vector>

#include "core/curve.hpp"
#include "core/digest.hpp"
#include "scene/node.hpp"

namespace pleinair {

/// A view of a validated value at one moment, at which its keyframes are evaluated.
/// It must not outlive the tree.
class Setting {
 public:
  explicit Setting(const Node& node, double frame = 0) : node_(&node), frame_(frame) {}

  [[nodiscard]] const Node& node() const { return *node_; }
  [[nodiscard]] const Location& location() const { return node_->location; }

  [[nodiscard]] bool has(std::string_view key) const { return node_->find(key) != nullptr; }
  [[nodiscard]] Setting operator[](std::string_view key) const { return Setting(node_->at(key), frame_); }
  [[nodiscard]] std::vector<Setting> items() const;

  [[nodiscard]] bool is(std::string_view word) const { return node_->is_scalar() && node_->text == word; }
  [[nodiscard]] const std::string& text() const { return node_->text; }
  [[nodiscard]] double number() const;
  [[nodiscard]] float real() const { return static_cast<float>(number()); }
  [[nodiscard]] int integer() const { return static_cast<int>(number()); }
  [[nodiscard]] glm::dvec2 pair() const;
  [[nodiscard]] glm::dvec3 vector() const;
  [[nodiscard]] glm::vec3 linear_color() const;
  [[nodiscard]] Interpolation interpolation() const;

  [[nodiscard]] std::optional<double> number_if(std::string_view key) const;
  /// Empty without the key.
  [[nodiscard]] std::string text_if(std::string_view key) const;

  /// Adds every value below this one, as it is at this moment. `name_file` stands in for each path.
  void add_to(Digest& digest, const std::function<std::string(const std::filesystem::path&)>& name_file) const;

 private:
  [[nodiscard]] bool keyframed() const;
  [[nodiscard]] double component(std::optional<std::size_t> index) const;

  const Node* node_;
  double frame_;
};

}  // namespace pleinair
