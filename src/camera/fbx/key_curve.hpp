#pragma once

#include "camera/fbx/document.hpp"

namespace pleinair::fbx {

/// An AnimationCurve: one number over time, in seconds.
class KeyCurve {
 public:
  KeyCurve(const Object& curve, const Document& document);

  [[nodiscard]] bool empty() const { return keys_.empty(); }
  /// These need a key.
  [[nodiscard]] double at(double seconds) const;
  [[nodiscard]] glm::dvec2 span() const { return {keys_.front().time, keys_.back().time}; }
  [[nodiscard]] bool varies() const;

  /// False if the file leaves part of its shape between frames to rules that are not published.
  [[nodiscard]] bool exact_at(double fps) const;

 private:
  struct Key {
    double time = 0;
    double value = 0;
    std::uint32_t flags = 0;
    /// At both ends of the span that starts here: the slopes, and how far the handles reach as shares of the span.
    glm::dvec2 slopes{0};
    glm::dvec2 reaches{1.0 / 3};
  };

  void read_tangents(const Record& record, bool spells_float_bits);
  [[nodiscard]] double automatic_slope(std::size_t index) const;

  std::vector<Key> keys_;
  bool extrapolates_;
};

}  // namespace pleinair::fbx
