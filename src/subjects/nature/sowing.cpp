#include "subjects/nature/sowing.hpp"

#include "camera/place.hpp"
#include "core/limits.hpp"
#include "core/noise.hpp"

namespace pleinair {
namespace {

Stand stand_of(Group group) {
  if (group == Group::Trees) return Stand::Trees;
  return group == Group::Scrub || group == Group::Boulders ? Stand::Bushes : Stand::Cover;
}

/// So that crowns about touch. It goes by frame 0, since a lattice that changed would move every tree.
double tree_cell(const Scene& scene, const Kinds& kinds) {
  constexpr double kRadiiApart = 1.35;  // taste
  constexpr double kLeastMetres = 1.5;
  double sum = 0;
  double total = 0;
  for (const MixItem& item : kinds.mix(Group::Trees)) {
    const Kind& kind = kinds[item.kind];
    sum += item.share * kind.spread * (kind.heights.x + kind.heights.y) / 2;
    total += item.share;
  }
  if (total == 0) return kLeastMetres;
  // In steps, so that most small changes to the mix leave the trees where they are.
  const double metres = kRadiiApart * sum / total * scene["nature"]["trees"]["height"].number();
  return std::max(std::exp2(std::round(2 * std::log2(metres)) / 2), kLeastMetres);
}

Sowing::Amounts read_amounts(const Scene& scene, double time, const Country& country, const Kinds& kinds) {
  const Setting nature = scene.at(time)["nature"];
  const int planted = country.planted_level();
  const auto level_of = [&](double texel_m) {
    return std::clamp(static_cast<int>(std::lround(std::log2(texel_m / country.terrain().cell_m()))), kFinestLevel,
                      planted);
  };
  Sowing::Amounts amounts{
      .seed = scramble(static_cast<std::uint32_t>(nature["seed"].integer())),
      .outliers = nature["trees"].is_none() ? 0 : nature["trees"]["outliers"].real(),
      .density = {},
      .height = {},
      .layouts = {{{tree_cell(scene, kinds), planted, 0, 0}, {3.4, level_of(8), 0, 0}, {0.22, level_of(2), 0, 0}}}};
  for (std::size_t i = 0; i < kGroups; ++i) {
    const auto group = static_cast<Group>(i);
    if (kinds.mix(group).empty()) continue;
    const Setting section = nature[section_of(group)];
    const bool among_grass = group == Group::Scrub || group == Group::Flowers || group == Group::Reeds;
    amounts.density.at(i) = section["density"].real() * (among_grass ? section[kGroupKeys.at(i)].real() : 1) *
                            country.biome()["plants"][kGroupKeys.at(i)]["amount"].real();
    amounts.height.at(i) = section["height"].real();
    StandLayout& layout = amounts.layouts.at(static_cast<std::size_t>(stand_of(group)));
    for (const MixItem& item : kinds.mix(group)) {
      const float height = kinds[item.kind].heights.y * amounts.height.at(i);
      layout.tallest = std::max(layout.tallest, height);
      layout.widest = std::max(layout.widest, height * kinds[item.kind].spread);
    }
  }
  return amounts;
}

glsl::PaletteBlock rules_alone(glsl::PaletteBlock palette) {
  for (glsl::RampStop& stop : palette.ramp) stop = {};
  for (glsl::MaterialRule& rule : palette.rules) rule.color = rule.second_color = {};
  for (glm::vec4& clearing : palette.clearings) clearing = {};
  palette.sunny_color = {};
  palette.sunny_amount = palette.photo = palette.photo_brightness = palette.snow_height = 0;
  palette.clearing_count = 0;
  return palette;
}

/// As wild crowns are, but no further than keeps a tree's shape.
void narrow_to_fit(std::vector<Plant>& plants) {
  constexpr float kNarrowest = 0.6F;
  std::ranges::stable_sort(plants, {}, [](const Plant& plant) { return plant.foot.x; });
  const std::vector<Plant> whole = plants;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    const auto meet = [&](std::size_t j) {
      if (std::abs(whole[j].foot.x - whole[i].foot.x) >= 2 * whole[i].radius) return false;
      const auto apart = static_cast<float>(glm::distance(glm::dvec2(whole[i].foot), glm::dvec2(whole[j].foot)));
      for (const auto& [own, other] : {std::pair(i, j), std::pair(j, i)}) {
        // A bush or a stone stands under the crown.
        if (whole[other].height < 0.3F * whole[own].height || whole[own].height < 0.3F * whole[other].height) continue;
        const float room = room_beside(whole[own].radius, whole[other].radius, apart);
        plants[own].radius = std::min(plants[own].radius, std::max(room, kNarrowest * whole[own].radius));
      }
      return true;
    };
    for (std::size_t j = i + 1; j < whole.size() && meet(j);) ++j;
    for (std::size_t j = i; j > 0 && meet(j - 1);) --j;
  }
}

std::vector<Plant> read_placed(const Setting& nature, const Terrain& terrain, const Kinds& kinds) {
  std::vector<Plant> plants;
  std::uint32_t count = 0;
  for (const Setting& item : nature["placed"].items()) {
    const int index = kinds.index_of(item["kind"]);
    const Kind& kind = kinds[index];
    const std::uint32_t identity = scramble(scramble(++count) + static_cast<std::uint32_t>(item["seed"].integer()));
    const float usual = glm::mix(kind.heights.x, kind.heights.y, Dice(identity).between(0.35F, 0.85F));
    const float height = item.has("height") ? item["height"].real() : usual;
    if (height <= 0) continue;
    plants.push_back({resolve_place(item["position"], &terrain),
                      height,
                      height * kind.spread,
                      {},
                      glsl::kAlways,
                      0,
                      identity,
                      index});
  }
  narrow_to_fit(plants);
  return plants;
}

}  // namespace

float room_beside(float radius, float other_radius, float apart) {
  const float share = radius * radius / (radius * radius + other_radius * other_radius);
  return std::min(radius, std::max(apart * share, apart - other_radius));
}

float Sowing::tallest() const {
  float most = 0;
  for (const StandLayout& layout : amounts.layouts) most = std::max(most, layout.tallest);
  for (const Plant& plant : placed) most = std::max(most, plant.height);
  return most;
}

Sowing read_sowing(const Scene& scene, double time, const Country& country, const Kinds& kinds) {
  const Setting keys = scene.at(time);
  Sowing sowing{country.terrain().at(time),           read_amounts(scene, time, country, kinds),
                rules_alone(country.palette(time)),   read_placed(keys["nature"], country.terrain(), kinds),
                read_trails(keys, country.terrain()), {}};
  for (const Clearing& clearing : read_clearings(keys, country.terrain()))
    sowing.gaps.push_back({clearing.center, clearing.center, clearing.radius, 0, -limits::kCoordinateM, true,
                           std::min(0.5 * clearing.radius, 40.0)});
  for (const WorldTrail& trail : sowing.trails) {
    constexpr double kPieceMetres = 2.5;
    for (int piece = 0; piece * kPieceMetres <= trail.shape.metres; ++piece) {
      const double end = std::min((piece + 1) * kPieceMetres, double{trail.shape.metres});
      sowing.gaps.push_back(
          {trail.at(piece * kPieceMetres), trail.at(end), trail.shape.half_width, 0, -limits::kCoordinateM, false});
    }
  }
  for (const Plant& plant : sowing.placed)
    sowing.gaps.push_back({plant.foot, plant.foot, plant.radius, 0, -limits::kCoordinateM, true});
  return sowing;
}

}  // namespace pleinair
