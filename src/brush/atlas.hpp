#pragma once

#include <glm/gtc/type_precision.hpp>
#include <map>
#include <string>
#include <vector>

#include "brush/brush.hpp"
#include "scene/setting.hpp"

namespace pleinair {

/// All the brushes that a style names, in one image. shaders/lib/stroke_varyings.glsl describes its channels.
class BrushAtlas {
 public:
  BrushAtlas(const Setting& style, int threads);

  [[nodiscard]] const Grid<glm::u8vec4>& pixels() const { return pixels_; }
  /// Rows of the atlas, one `brushes` key after another.
  [[nodiscard]] const std::vector<int>& list() const { return list_; }
  /// The start and length in list() of one of the style's `brushes` keys.
  [[nodiscard]] glm::ivec2 range_of(const Setting& brushes) const { return ranges_.at(&brushes.node()); }

 private:
  void add_key(const Setting& brushes);
  void add_entry(const Setting& entry);

  Grid<glm::u8vec4> pixels_;
  std::vector<std::function<Brush()>> rows_;
  std::map<std::string, int> row_of_name_;
  std::size_t files_ = 0;
  std::vector<int> list_;
  std::map<const Node*, glm::ivec2> ranges_;
};

/// Values about 0, from -0.5 to 0.5, as bytes about 128.
inline glm::u8vec4 centred_bytes(glm::vec4 values) {
  return glm::u8vec4(glm::clamp(values * 255.0F + 128.5F, 0.0F, 255.0F));
}

}  // namespace pleinair
