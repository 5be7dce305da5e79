#include "subjects/nature/doubts.hpp"

#include "camera/place.hpp"
#include "core/log.hpp"
#include "terrain/edits/ground.hpp"

namespace pleinair {
namespace {

bool lies_off_land(const Setting& place, const Terrain& terrain, double reach) {
  const glm::dvec2 spot(resolve_place(place, &terrain));
  const glm::dvec2 half = terrain.world_from_samples(terrain.painted_max());
  const double apart = glm::distance(spot, glm::clamp(spot, -half, half));
  if (apart <= reach) return false;
  warn(fmt::format("{}: this is {:.0f} m outside the land; check the coordinates and their signs",
                   place.location().text(), apart));
  return true;
}

bool is_misplaced(const Setting& item, const Terrain& terrain, const Kinds& kinds) {
  if (lies_off_land(item["position"], terrain, 0)) return true;
  const glm::dvec3 foot = resolve_place(item["position"], &terrain);
  const double depth = terrain.at(item.frame())->height_at(foot) - foot.z;
  // A keyed height may start at 0.
  const double height =
      std::max<double>(item.number_if("height").value_or(0), kinds[kinds.index_of(item["kind"])].heights.x);
  if (depth < height) return false;
  warn(fmt::format(
      "{}: this plant's foot is {:.0f} m under the ground; write {{x: ..., y: ...}} to stand it on the ground",
      item["position"].location().text(), depth));
  return true;
}

void check_mix(const Setting& mix, glm::dvec2 shares_of_land) {
  const std::vector<Setting> items = mix.items();
  const bool grows = std::ranges::any_of(items, [&](const Setting& item) {
    const glm::dvec2 heights = item["heights"].pair();
    return item["share"].number() > 0 && heights.x <= shares_of_land.y && heights.y >= shares_of_land.x;
  });
  if (grows) return;
  warn(
      fmt::format("{}: nothing in this mix grows here; a kind needs a share above 0, and `heights` that reach into "
                  "{:.2f} to {:.2f}, which are shares of style.palette.heights and not metres",
                  mix.location().text(), shares_of_land.x, shares_of_land.y));
}

}  // namespace

void warn_of_unseen_plants(const Scene& scene, const Country& country, const Kinds& kinds) {
  const Terrain& terrain = country.terrain();
  const Setting nature = scene["nature"];
  // One of thousands is enough.
  for (const Setting& item : nature["placed"].items()) {
    if (is_misplaced(item, terrain, kinds)) break;
  }
  for (const Setting& item : nature["clearings"].items()) {
    if (lies_off_land(item["center"], terrain, item["radius"].number())) break;
  }
  for (const Setting& item : nature["trails"].items()) {
    if (lies_off_land(item["from"], terrain, 0) || lies_off_land(item["to"], terrain, 0)) break;
  }
  const glm::dvec2 span = country.palette(0).heights;
  const glm::dvec2 shares = (glm::dvec2(terrain.shape().lowest, terrain.shape().highest) - span.x) / (span.y - span.x);
  for (const char* section : {"trees", "grass", "rocks"}) {
    if (!nature[section].is_none() && nature[section].has("mix")) check_mix(nature[section]["mix"], shares);
  }
}

}  // namespace pleinair
