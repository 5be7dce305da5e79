#include "subjects/country/trails.hpp"

#include "camera/place.hpp"
#include "subjects/country/palette.hpp"

namespace pleinair {

glm::dvec2 WorldTrail::at(double along) const {
  const glm::dvec2 way(shape.way);
  return start + way * along + glm::dvec2(-way.y, way.x) * double{glsl::trail_stray(shape, static_cast<float>(along))};
}

double WorldTrail::metres_from(glm::dvec2 spot) const {
  const double along = std::clamp(glm::dot(spot - start, glm::dvec2(shape.way)), 0.0, double{shape.metres});
  return glm::distance(spot, at(along)) - shape.half_width;
}

WorldTrail trail_between(glm::dvec2 from, glm::dvec2 to, double width, double bends) {
  const double metres = glm::distance(from, to);
  return {from,
          {.start = {},
           .way = metres > 0 ? (to - from) / metres : glm::dvec2(1, 0),
           .color = {},
           .metres = static_cast<float>(metres),
           .half_width = static_cast<float>(width / 2),
           .bends = static_cast<float>(bends),
           .own_color = 0}};
}

std::vector<WorldTrail> read_trails(const Setting& scene, const Terrain& terrain) {
  constexpr float kLongestMetres = 5000;
  std::vector<WorldTrail> trails;
  if (!has_nature(scene) || !has_masses(scene)) return trails;
  for (const Setting& item : scene["nature"]["trails"].items()) {
    WorldTrail trail = trail_between(resolve_place(item["from"], &terrain), resolve_place(item["to"], &terrain),
                                     item["width"].number(), item["bends"].number());
    if (trail.shape.metres > kLongestMetres)
      item.location().fail("this trail's ends are {:.0f} m apart, and the limit is {} m; split it in parts",
                           trail.shape.metres, kLongestMetres);
    if (!item["color"].is_auto()) {
      trail.shape.color = item["color"].linear_color();
      trail.shape.own_color = 1;
    }
    trails.push_back(trail);
  }
  return trails;
}

}  // namespace pleinair
