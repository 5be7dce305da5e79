#include "render/aovs.hpp"

#include <algorithm>

namespace pleinair {

std::vector<Aov> requested_aovs(const Scene& scene) {
  std::vector<Aov> aovs = {{"paint_normal", {"paint_normal.X", "paint_normal.Y", "paint_normal.Z"}, 0, 0},
                           {"normal", {"normal.X", "normal.Y", "normal.Z"}, 1, 0, true},
                           {"depth", {"Z"}, 3, 3, false, true},
                           {"position", {"position.X", "position.Y", "position.Z"}, 3, 0, false, true},
                           {"motion", {"forward.u", "forward.v", "backward.u", "backward.v"}, 4, 0, false, true},
                           {"albedo", {"albedo.R", "albedo.G", "albedo.B"}, 2, 0, true},
                           {"mist", {"mist.A"}, 1, 3, true},
                           {"ink", {"ink.A"}, 2, 3},
                           {"sky", {"sky.A"}, 0, 3}};
  const std::vector<Setting> names = scene["output"]["aovs"].items();
  std::erase_if(aovs, [&](const Aov& aov) {
    return std::ranges::none_of(names, [&](const Setting& name) { return name.is(aov.name) || name.is("all"); });
  });
  return aovs;
}

}  // namespace pleinair
