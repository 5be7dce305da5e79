#include "paint/aovs.hpp"

#include <algorithm>

namespace pleinair {

bool has_kind(const std::vector<Aov>& aovs, Aov::Kind kind) { return std::ranges::count(aovs, kind, &Aov::kind) > 0; }

std::vector<Aov> read_aovs(const Setting& names) {
  using enum Aov::Kind;
  // Blender has the way back first, and then the way forward, negated.
  const glm::mat4 as_blenders({0, 0, -1, 0}, {0, 0, 0, -1}, {1, 0, 0, 0}, {0, 1, 0, 0});
  std::vector<Aov> aovs = {
      {"paint_normal", Direction, {"paint_normal.X", "paint_normal.Y", "paint_normal.Z"}, 0, 0, false},
      {"normal", Direction, {"normal.X", "normal.Y", "normal.Z"}, 1, 0, true},
      {"depth", Depth, {"Z"}, 3, 3, false},
      {"position", Position, {"position.X", "position.Y", "position.Z"}, 3, 0, false},
      {"motion", Motion, {"forward.u", "forward.v", "backward.u", "backward.v"}, 4, 0, false},
      {"albedo", Color, {"albedo.R", "albedo.G", "albedo.B"}, 2, 0, true},
      {"mist", Share, {"mist.A"}, 1, 3, true},
      {"ink", Share, {"ink.A"}, 2, 3, false},
      {"sky", Share, {"sky.A"}, 0, 3, false},
      {"shadow", Shadow, {"shadow.A"}, 5, 0, false},
      {"cryptomatte", Mattes, {}, 0, 0, false},
      {"vector", Motion, {"Vector.X", "Vector.Y", "Vector.Z", "Vector.W"}, 4, 0, false, as_blenders}};
  constexpr unsigned kFirstNine = (1U << 9U) - 1;
  std::vector<std::pair<std::string_view, unsigned>> masks = {{"all", kFirstNine}};
  for (std::size_t i = 0; i < aovs.size(); ++i) masks.emplace_back(aovs[i].name, 1U << i);
  unsigned wanted = 0;
  for (const Setting& name : names.items()) wanted |= name.choice(masks);

  std::vector<Aov> chosen;
  for (std::size_t i = 0; i < aovs.size(); ++i) {
    if ((wanted >> i & 1U) != 0) chosen.push_back(aovs[i]);
  }
  return chosen;
}

}  // namespace pleinair
