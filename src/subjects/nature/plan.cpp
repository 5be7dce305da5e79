#include "subjects/nature/plan.hpp"

#include <ranges>

#include "paint/sun_plane.hpp"

namespace pleinair {
namespace {

/// A plant's wood, or all the rest of it, with its place in the order.
struct Turn {
  double key;
  std::uint32_t identity;
  std::uint32_t plant;
  bool wood;
  /// If not, it paints only its shadow.
  bool kept;
};

/// Seen from above, crowns are discs that do not overlap. The squared length of the tangent from the eye to each disc
/// orders them far to near, and two change places only when the eye is on the line between them, from where neither
/// covers the other. Turning the camera changes nothing.
std::vector<Turn> painting_order(const std::vector<Sighting>& sightings, const Pose& pose, const NaturePlan& plan,
                                 const FigureBook& book) {
  constexpr double kFarBehind = 1e6;
  const glm::dvec2 eye = pose.orthographic() ? -kFarBehind * glm::dvec2(pose.forward) : glm::dvec2(0);
  std::vector<Turn> turns;
  turns.reserve(sightings.size());
  for (std::uint32_t i = 0; i < sightings.size(); ++i) {
    if (!sightings[i].shows) continue;
    const glsl::Standing& plant = plan.plants[i];
    const glm::dvec2 away = glm::dvec2(plant.foot) - eye;
    const bool kept = sightings[i].kept > 0;
    const double squared = glm::dot(away, away);
    if (book.page(plant.kind, plant.identity).marks(FigurePart::Wood, plant.detail).count > 0)
      turns.push_back({squared, plant.identity, i, true, kept});
    turns.push_back({squared - sightings[i].radius * sightings[i].radius, plant.identity, i, false, kept});
  }
  std::ranges::sort(turns, [](const Turn& a, const Turn& b) {
    return a.key != b.key ? a.key > b.key : std::tie(a.identity, a.wood) > std::tie(b.identity, b.wood);
  });
  return turns;
}

void add_runs(NaturePlan& plan, std::uint32_t plant, IndexRange marks, std::uint32_t first_copy, std::uint32_t copies) {
  const std::uint32_t end = (marks.first + marks.count) * copies;
  for (std::uint32_t slot = marks.first * copies; slot < end; slot += glsl::kRunSlots)
    plan.runs.push_back({plant, slot, std::min(end - slot, glsl::kRunSlots), first_copy << 8U | copies});
  plan.slots += std::size_t{marks.count} * copies;
}

void add_turn(NaturePlan& plan, const Turn& turn, const FigureBook& book, const Pose& pose) {
  const glsl::Standing& plant = plan.plants[turn.plant];
  const glsl::KindLook& kind = plan.nature.kinds[plant.kind];
  const FigureBook::Page& page = book.page(plant.kind, plant.identity);
  std::uint32_t copies = 1;
  if (plan.nature.dabs.spacing > 0) {
    const double span = pose.span_at(glm::length(plant.foot + glm::vec3(0, 0, plant.height / 2)));
    copies += static_cast<std::uint32_t>(
        std::ceil(glsl::most_dabs(plant, static_cast<float>(span), plan.nature.dabs.spacing)));
  }
  const auto add = [&](FigurePart part, bool wanted, bool outlined, std::uint32_t side = 0) {
    if (!wanted) return;
    const IndexRange marks = page.marks(part, plant.detail - (side == 0 ? 0 : glsl::kBehindCoarser));
    if (outlined && plan.nature.outline > 0)
      add_runs(plan, turn.plant, marks, side + glsl::kFirstOutline, glsl::kOutlineCopies);
    add_runs(plan, turn.plant, marks, side, copies);
  };
  add(FigurePart::Crown, turn.wood && kind.leaves > 0 && plant.detail > glsl::kBehindComes, true, glsl::kBehind);
  add(FigurePart::Wood, turn.wood, true);
  add(FigurePart::Twigs, !turn.wood && kind.leaves < glsl::kTwigsShowBelow, false);
  add(FigurePart::Crown, !turn.wood && kind.leaves > 0, true);
  add(FigurePart::Blooms, !turn.wood && kind.blooms > 0, false);
  add(FigurePart::Skirt, !turn.wood && plan.nature.skirts > 0, false);
}

void list_strokes_and_bodies(NaturePlan& plan, const std::vector<Turn>& turns, const FigureBook& book,
                             const Pose& pose) {
  for (const Turn& turn : turns) {
    const glsl::Standing& plant = plan.plants[turn.plant];
    if (!turn.wood && glsl::has_foot(plant))
      add_runs(plan, turn.plant, book.page(plant.kind, plant.identity).marks(FigurePart::Foot, plant.detail), 0, 1);
  }
  for (const Turn& turn : turns) {
    if (turn.kept) add_turn(plan, turn, book, pose);
  }
  // Near to far, so that the depth test spares the hidden fragments.
  for (const Turn& turn : std::views::reverse(turns)) {
    const glsl::Standing& plant = plan.plants[turn.plant];
    const IndexRange masses = book.page(plant.kind, plant.identity).masses(plant.detail);
    for (std::uint32_t i = 0; turn.kept && !turn.wood && i < masses.count; ++i)
      plan.masses.emplace_back(turn.plant, masses.first + i);
  }
}

glsl::ShadeBlock aim_shade_maps(const SunPlane& plane) {
  const glm::dvec2 in_plane = plane.eye;
  glsl::ShadeBlock shade{.across = plane.across, .has_casters = 0, .upward = plane.upward, .corners = {}};
  for (int map = 0; map < glsl::kShadeMaps; ++map) {
    const double texel = glsl::shade_texel(map);
    shade.corners[map] = glm::vec4((glm::round(in_plane / texel) - 0.5 * glsl::kShadeTexels) * texel - in_plane, 0, 0);
  }
  return shade;
}

void list_blots(NaturePlan& plan, const std::vector<Sighting>& sightings, const FigureBook& book) {
  for (std::uint32_t i = 0; i < sightings.size(); ++i) {
    if (!sightings[i].casts) continue;
    const glsl::Standing& plant = plan.plants[i];
    const IndexRange blots = book.page(plant.kind, plant.identity).blots();
    const glm::vec2 in_plane(glm::dot(plant.foot, plan.shade.across), glm::dot(plant.foot, plan.shade.upward));
    const float outside = glm::length(in_plane) - 1.5F * (plant.height + sightings[i].radius);
    for (int map = 0; map < glsl::kShadeMaps && blots.count > 0; ++map) {
      if (outside > glsl::shade_radius(map) || sightings[i].radius < glsl::kLeastBlotTexels * glsl::shade_texel(map))
        continue;
      const IndexRange used = map == 0 ? IndexRange{blots.first + 1, blots.count - 1} : IndexRange{blots.first, 1};
      for (std::uint32_t blot = 0; blot < used.count; ++blot)
        plan.blots.at(static_cast<std::size_t>(map)).emplace_back(i, used.first + blot);
      plan.shade.has_casters = 1;
    }
  }
}

}  // namespace

void add_rises(NaturePlan& plan, const Moment& moment, const Terrain& terrain) {
  const std::array grounds = {terrain.at(moment.time), terrain.at(moment.next_time), terrain.at(moment.previous_time)};
  if (grounds[1]->digest() == grounds[0]->digest() && grounds[2]->digest() == grounds[0]->digest()) return;
  plan.rises = true;
  const Pose& pose = moment.view.pose;
  for (glsl::Standing& plant : plan.plants) {
    const glm::dvec2 spot = moment.view.on_map(plant.foot);
    const double level = std::round(std::log2(0.004 * pose.span_at(glm::length(plant.foot) + 0.1) / terrain.cell_m()));
    const double now = grounds[0]->height_at(spot, level);
    plant.rise = {grounds[1]->height_at(spot, level) - now, grounds[2]->height_at(spot, level) - now};
  }
}

NaturePlan plan_nature(const Moment& moment, const glsl::NatureBlock& nature, const FigureBook& book,
                       const std::vector<Sighting>& sightings) {
  const Pose& pose = moment.view.pose;
  NaturePlan plan{nature, aim_shade_maps(SunPlane(moment.look, moment.view))};
  plan.plants.reserve(sightings.size());
  for (const Sighting& sighting : sightings) plan.plants.push_back(sighting.standing);
  list_strokes_and_bodies(plan, painting_order(sightings, pose, plan, book), book, pose);
  list_blots(plan, sightings, book);
  plan.nature.plant_count = static_cast<int>(plan.plants.size());
  plan.nature.run_count = static_cast<int>(plan.runs.size());
  plan.nature.mass_count = static_cast<int>(plan.masses.size());
  return plan;
}

}  // namespace pleinair
