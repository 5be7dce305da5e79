#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <string>
#include <vector>

#include "scene/setting.hpp"

namespace pleinair {

struct Aov {
  /// What its values are, which decides how files hold them.
  enum class Kind : std::uint8_t { Share, Color, Direction, Depth, Position, Motion, Shadow, Mattes };

  std::string name;
  Kind kind;
  /// Mattes have none of these three: they come from a frame's ranks.
  std::vector<std::string> channels;
  /// Where shaders/paint/aovs.frag puts it.
  std::size_t sheet;
  std::size_t first_component;
  /// Whether bodies and strokes are drawn again to blend it.
  bool carried;
  /// From the four components of its sheet to those that a file holds.
  glm::mat4 arrangement{1};

  /// Whether it comes from the depth of the nearest paint, and needs full floats.
  [[nodiscard]] bool geometric() const { return kind == Kind::Depth || kind == Kind::Position || kind == Kind::Motion; }
};

bool has_kind(const std::vector<Aov>& aovs, Aov::Kind kind);

/// Those that `output.aovs` names, each once, in a fixed order.
std::vector<Aov> read_aovs(const Setting& names);

}  // namespace pleinair
