#include "subjects/nature/keep_clear.hpp"

#include "camera/place.hpp"
#include "core/log.hpp"
#include "subjects/country/palette.hpp"
#include "subjects/nature/flora.hpp"

namespace pleinair {
namespace {

/// The most that `height` keys multiply a plant by, on any frame.
double greatest_height(const Setting& section) {
  constexpr double kMostOfKey = 4;
  if (section.is_none()) return 0;
  return section["height"].node().is_scalar() ? section["height"].number() : kMostOfKey;
}

double tallest_wild(const Scene& scene, const Kinds& kinds) {
  double tallest = 0;
  for (std::size_t i = 0; i < kGroups; ++i) {
    const auto group = static_cast<Group>(i);
    for (const MixItem& item : kinds.mix(group))
      tallest = std::max(tallest, kinds[item.kind].heights.y * greatest_height(scene["nature"][section_of(group)]));
  }
  return tallest;
}

/// Whether ground within `reach` may come within `metres` of a position's height. It asks coarse levels first, so that
/// a high flight loads few blocks.
bool is_low(const Country& country, const Ground& ground, glm::dvec3 position, double reach, double metres) {
  const Terrain& terrain = country.terrain();
  if (position.z - metres > ground.highest() || !terrain.is_painted(position)) return false;
  const bool may_be = std::ranges::all_of(std::array{3, 0}, [&](int coarser) {
    const int level = country.planted_level() + coarser;
    const double side = std::max(2 * reach, coarser > 0 ? 16 * pow2(level) * terrain.cell_m() : 0);
    return position.z - metres <= heights_around(ground, position, side, country.planted_level()).y;
  });
  // Those bounds are loose on a slope, so the ground itself is asked, unless there is too much of it.
  constexpr int kMostSteps = 12;
  const double step = 0.5 * pow2(country.planted_level()) * terrain.cell_m();
  const double steps = std::ceil(reach / step);
  if (!may_be || steps > kMostSteps) return may_be;
  bool low = false;
  for_each_cell(glm::ivec2(2 * static_cast<int>(steps) + 1), [&](int x, int y) {
    const glm::dvec2 spot = glm::dvec2(position) + (glm::dvec2(x, y) - steps) * step;
    // Guard: a step covers the ground between the spots, and finer levels.
    low = low || position.z - metres - step <= ground.height_at(spot, country.planted_level());
  });
  return low;
}

void add_path(std::vector<Gap>& gaps, const CameraPath& path, const Country& country, double margin, double tallest) {
  // A camera that has moved less than this makes no new gap.
  constexpr double kStep = 0.5;
  const Globe* globe = country.terrain().globe();
  glm::dvec3 last = on_map(path.at(path.first_frame).position, globe);
  for (int frame = path.first_frame; frame <= path.last_frame; ++frame) {
    const glm::dvec3 next = on_map(path.at(frame).position, globe);
    const bool jumps = frame == path.first_frame || std::ranges::binary_search(path.cuts, frame) ||
                       (globe != nullptr && globe->chart_of(last) != globe->chart_of(next));
    if (!jumps && frame < path.last_frame && glm::distance(last, next) < kStep) continue;
    if (jumps) last = next;
    const glm::dvec3 lowest(glm::mix(last, next, 0.5).x, glm::mix(last, next, 0.5).y, std::min(last.z, next.z));
    const auto ground = country.terrain().at(frame);
    if (is_low(country, *ground, lowest, glm::distance(last, next) + margin + tallest / 2, tallest + 1))
      gaps.push_back({last, next, kStep, margin, lowest.z - ground->lift_at(lowest), false});
    last = next;
  }
}

/// All that a card passes through in the shot.
void add_walk(std::vector<Gap>& gaps, const Drawing& drawing, const CameraPath& shot, const Terrain& terrain,
              double margin) {
  const Setting keys = drawing.keys_at(0);
  const double height = keys["height"].number();
  const auto add = [&](glm::dvec3 from, glm::dvec3 to, int frame) {
    const double unedited = std::min(from.z, to.z) - terrain.at(frame)->lift_at(to);
    gaps.push_back({from, to, height / 2, margin, unedited - keys["pivot"].pair().y * height, true});
  };
  const int first = drawing.moves() ? shot.first_frame : 0;
  glm::dvec3 last = drawing.foot_at(first);
  add(last, last, first);
  for (int frame = first + 1; drawing.moves() && frame <= shot.last_frame; ++frame) {
    const glm::dvec3 next = drawing.foot_at(frame);
    if (frame == shot.last_frame || glm::distance(last, next) > height / 2) add(std::exchange(last, next), next, frame);
  }
}

}  // namespace

Canopy canopy_of(const Scene& scene, const Country* country) {
  if (country == nullptr || !has_nature(scene.at(0))) return {};
  const QuietLog told_by_the_subject;
  const auto kinds = std::make_shared<const Kinds>(scene, *country);
  const auto flora = std::make_shared<const Flora>(scene, *country, *kinds, std::vector<Gap>());
  const bool any_placed = !scene["nature"]["placed"].items().empty();
  return [country, kinds, flora, any_placed, tallest = tallest_wild(scene, *kinds)](glm::dvec3 position, int frame,
                                                                                    double enough) {
    // Guard: wider than the gap that a path makes, so that no tree is cleared which the camera has risen over.
    constexpr double kReach = 8;
    double above = enough;
    const bool low = is_low(*country, *country->terrain().at(frame), position, kReach + tallest / 2, tallest + enough);
    if (!low && !any_placed) return above;
    const auto pass_over = [&](const Plant& plant) {
      const double reach = plant.radius + kReach * std::min(plant.height / 10.0, 1.0);
      if (glm::distance(glm::dvec2(plant.foot), glm::dvec2(position)) < reach)
        above = std::min(above, position.z - plant.foot.z - plant.height);
    };
    const Flora::Growth growth = flora->at(frame);
    std::ranges::for_each(growth.sowing().placed, pass_over);
    for (const Stand stand : {Stand::Trees, Stand::Bushes}) {
      if (low) growth.for_each_standing(stand, glm::dvec2(position) - kReach, glm::dvec2(position) + kReach, pass_over);
    }
    return above;
  };
}

std::vector<Gap> gaps_kept_clear(const Scene& scene, const Country& country, const Kinds& kinds,
                                 const CameraPath& own_camera, const Drawings& drawings) {
  const Setting keys = scene["nature"]["keep_clear"];
  const double margin = keys["margin"].number();
  const double tallest = tallest_wild(scene, kinds);
  std::vector<Gap> gaps;
  if (keys["cameras"].is_auto()) add_path(gaps, own_camera, country, margin, tallest);
  if (keys["cameras"].node().is_list()) {
    const Canopy canopy = canopy_of(scene, &country);
    for (const Setting& source : keys["cameras"].items()) {
      if (!source.has("file")) source.location().fail("this camera has no 'file'; name the file of its path");
      add_path(gaps, load_camera(scene, source, &country.terrain(), canopy), country, margin, tallest);
    }
  }
  for (const Drawing& drawing : drawings.all()) {
    if (keys["drawings"].boolean() && drawing.stands()) add_walk(gaps, drawing, own_camera, country.terrain(), margin);
  }
  return gaps;
}

}  // namespace pleinair
