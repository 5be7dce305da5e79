// The numbers are taste, unless they say otherwise. Each threshold is a fade of size, so that keyed settings grow and
// shrink plants.
#include "subjects/nature/wild.hpp"

#include "core/noise.hpp"
#include "shared/drifts.h"
#include "shared/materials.h"

namespace pleinair {
namespace {

using glm::smoothstep;

constexpr int kHighestRank = 12;

float open_share(const Habitat& habitat) { return std::max(1 - habitat.rock - habitat.snow, 0.0F); }

}  // namespace

Wild::Wild(const Sowing& sowing, const Kinds& kinds, HabitatReader habitats, Stand stand)
    : sowing_(sowing),
      kinds_(kinds),
      terrain_(sowing.ground->terrain()),
      habitats_(std::move(habitats)),
      stand_(stand),
      cell_m_(sowing.layout(stand).cell_m),
      footings_(*sowing.ground, sowing.layout(stand).level),
      salt_(sowing.amounts.seed + 64 * static_cast<std::uint32_t>(stand)),
      filled_(1 - std::pow(0.26F, sowing.density(Group::Trees))) {}

glm::ivec2 Wild::chosen_child(glm::ivec2 cell, int level) const {
  const std::uint32_t bits = glsl::hash_cell(cell, salt_ + static_cast<std::uint32_t>(level));
  return 2 * cell + glm::ivec2(bits & 1U, bits >> 1U & 1U);
}

glm::ivec2 Wild::heir_of(glm::ivec2 cell, int level) const {
  for (; level > 0; --level) cell = chosen_child(cell, level);
  return cell;
}

int Wild::rank_of(glm::ivec2 cell) const {
  int rank = 0;
  for (; rank < kHighestRank && chosen_child(cell >> 1, rank + 1) == cell; ++rank) cell >>= 1;
  return rank;
}

Wild::Site Wild::site_in(glm::ivec2 cell) const {
  const std::uint32_t identity = glsl::hash_cell(cell, salt_);
  // Guard: kWidestCrown counts on sites that keep this far inside their cells.
  const glm::vec2 within = 0.1F + 0.8F * glm::vec2(glsl::random4(identity));
  return {cell, (glm::dvec2(cell) + glm::dvec2(within)) * cell_m_, identity, glsl::random4(scramble(identity))};
}

glm::vec4 Wild::noise(glm::dvec2 spot, double metres, std::uint32_t salt) const {
  // Turned, so that no drift lines up with the lattice.
  return glsl::noise4(glm::dmat2(0.8, 0.6, -0.6, 0.8) * spot / metres, sowing_.amounts.seed + 1000 + salt);
}

Wild::Offer Wild::offer_to_trees(const Site& site, const Habitat& habitat) const {
  const glm::vec4 grove = noise(site.spot, 7 * cell_m_, 0);
  const float edge = 4 * habitat.forest * (1 - habitat.forest);
  const float woods = smoothstep(0.15F, 0.85F, habitat.forest + 0.8F * edge * (grove.x - 0.5F));
  // Lone trees take the sites that are the last to be thinned out, since no wood stands in for them from afar.
  const float lone = (rank_of(site.cell) >= 2 ? 0.07F : 0) +
                     9 * smoothstep(0.76F, 1.0F, grove.z * (0.5F + 0.7F * noise(site.spot, 29 * cell_m_, 5).x));
  const float outliers = sowing_.amounts.outliers * lone * habitat.outskirts * open_share(habitat) *
                         smoothstep(-0.035F, 0.0F, habitat.below_tree_line);
  const float hardy = smoothstep(-0.03F, 0.07F, habitat.below_tree_line);
  return {Group::Trees, filled_ * std::min(std::max(woods * glm::mix(0.6F, 1.0F, hardy), outliers), 1.0F),
          glm::mix(0.3F, 1.0F, hardy * hardy) *
              glm::mix(0.52F, 1.0F, smoothstep(0.25F, 0.6F, 0.5F * (grove.y + noise(site.spot, 23 * cell_m_, 6).x))),
          16 * cell_m_};
}

Wild::Offer Wild::offer_to_bushes(const Site& site, const Habitat& habitat) const {
  const glm::vec4 clump = noise(site.spot, 15, 1);
  if (site.lots.y < 0.4F) {
    const float strewn = 0.004F +
                         (0.3F + 0.4F * habitat.rubble) * smoothstep(0.76F - 0.1F * habitat.rubble, 0.94F, clump.x) +
                         0.08F * habitat.rubble;
    return {Group::Boulders, sowing_.density(Group::Boulders) * strewn * (1 - habitat.snow), 0.4F + 0.6F * site.lots.w,
            40};
  }
  const float fringe = 4 * habitat.forest * (1 - habitat.forest) + 0.3F * habitat.forest;
  const float density = sowing_.density(Group::Scrub);
  // In thickets that are tallest in the middle. Single ones would be specks, so only a high density has them.
  const float thicket = smoothstep(0.8F - 0.3F * fringe, 0.95F - 0.15F * fringe, clump.y);
  const float chance = 0.004F * density * std::max(density - 1, 0.0F) + (0.8F + 0.3F * fringe) * thicket;
  return {Group::Scrub, density * chance * open_share(habitat) * smoothstep(-0.14F, -0.02F, habitat.below_tree_line),
          0.46F + 0.54F * thicket, 60};
}

Wild::Offer Wild::offer_to_cover(const Site& site, const Habitat& habitat) const {
  const glm::vec4 drift = 0.55F * noise(site.spot, 5.3, 2) + 0.45F * noise(site.spot, 1.4, 3);
  const auto offer = [&](Group group, float chance, float vigour) {
    return Offer{group, sowing_.density(group) * chance, vigour, 11};
  };
  if (site.lots.y < 0.07F) {
    const float strewn = 0.004F + 0.8F * habitat.rubble * smoothstep(0.4F, 0.7F, drift.w);
    return offer(Group::Scree, strewn * (1 - habitat.snow), 0.45F + 0.55F * site.lots.w);
  }
  const float soil = open_share(habitat) * (1 - 0.35F * habitat.forest);
  if (site.lots.y < 0.18F) {
    // In beds, with open bank between.
    const float bed = smoothstep(0.55F, 0.72F, noise(site.spot, 6, 9).x) * smoothstep(0.3F, 0.5F, drift.z);
    return offer(Group::Reeds, soil * smoothstep(0.12F, 0.3F, habitat.wetness) * bed, 0.5F + 0.5F * bed);
  }
  if (site.lots.y < 0.4F) {
    const float bed = smoothstep(0.5F, 0.72F, noise(site.spot, 12, 4).x) * smoothstep(0.42F, 0.62F, drift.y);
    return offer(Group::Flowers, soil * (1 - habitat.forest) * (0.004F + 0.9F * bed), 0.6F + 0.4F * bed);
  }
  float growth = 0;
  for (int octave = 0; octave < glsl::kDriftOctaves; ++octave)
    growth += glsl::drift_at(site.spot, octave, sowing_.palette.seed).x * (octave == 0 ? 0.45F : 1);
  // Grass crowds the verges of a trail.
  for (const WorldTrail& trail : sowing_.trails) {
    growth += 0.32F * std::min(4 * trail.shape.half_width, 1.0F) *
              (1 - smoothstep(0.2F, 0.8F, static_cast<float>(trail.metres_from(site.spot))));
  }
  const float lush = smoothstep(-0.02F, 0.34F, growth + 0.6F * (drift.x - 0.5F));
  // In tussocks, with rests between them.
  const float tussock = smoothstep(0.3F, 0.7F, noise(site.spot, 1.1, 7).x);
  return offer(Group::Grass, soil * (0.008F + 1.3F * lush) * (0.15F + 0.85F * tussock), 0.4F + 0.6F * lush * tussock);
}

std::pair<int, float> Wild::pick_kind(const Site& site, const Offer& offer, float height_share) const {
  const KindMix& mix = kinds_.mix(offer.group);
  std::array<float, kMostInMix> tops{};
  float total = 0;
  glm::vec4 patches(0);
  for (std::size_t i = 0; i < mix.size(); ++i) {
    if (i % 4 == 0 && mix.size() > 1) patches = noise(site.spot, offer.patch_m, 8 + static_cast<std::uint32_t>(i));
    const float favour = 0.15F + patches[static_cast<int>(i % 4)];
    tops.at(i) = total +=
        mix[i].share * glsl::within(height_share, mix[i].heights, 0.04F) * favour * favour * favour * favour;
  }
  const float lot = site.lots.z * total;
  float certainty = smoothstep(0.0F, 1e-5F, total);
  std::size_t picked = 0;
  for (std::size_t i = 0; total > 0 && i + 1 < mix.size(); ++i) {
    certainty *= smoothstep(0.0F, 0.0015F, std::abs(tops.at(i) - lot) / total);
    if (lot >= tops.at(i)) picked = i + 1;
  }
  return {mix[picked].kind, certainty};
}

float Wild::crowding_of(const Offer& offer, const Habitat& habitat) const {
  if (offer.group == Group::Trees) return smoothstep(0.3F, 0.9F, habitat.forest * std::min(filled_ / 0.6F, 1.0F));
  return offer.group == Group::Grass || offer.group == Group::Reeds ? std::min(offer.chance, 1.0F) : 0;
}

std::optional<Plant> Wild::sprout(const Site& site) {
  if ((stand_ == Stand::Trees && site.lots.x >= filled_) || !terrain_.is_painted(site.spot)) return std::nullopt;
  const Habitat habitat = habitats_.at(site.spot);
  constexpr std::array kOffers = {&Wild::offer_to_trees, &Wild::offer_to_bushes, &Wild::offer_to_cover};
  const Offer offer = (this->*kOffers.at(static_cast<std::size_t>(stand_)))(site, habitat);
  // Where a planet's map is stretched, its sites are closer together on the ground.
  const float chance = offer.chance * static_cast<float>(std::pow(terrain_.scale_at(site.spot), 2));
  if (site.lots.x >= chance) return std::nullopt;

  const Footing footing = footings_.at(site.spot);
  const float dry = 1 - (offer.group == Group::Reeds ? smoothstep(0.55F, 0.75F, footing.wetness)
                                                     : smoothstep(0.15F, 0.35F, footing.wetness));
  const auto [index, certainty] = pick_kind(site, offer, habitat.height_share);
  const Kind& kind = kinds_[index];
  precondition(offer.vigour <= 1.001F, "a plant that is no taller than its stand's bounds allow");
  const float height = glm::mix(kind.heights.x, kind.heights.y, site.lots.w) * sowing_.height(offer.group) *
                       offer.vigour * smoothstep(0.0F, 0.08F, 1 - site.lots.x / chance) * certainty * dry *
                       footing.firmness;
  if (height <= 0) return std::nullopt;
  const glm::vec4 own = glsl::random4(site.identity);
  const float radius = height * kind.spread * (0.84F + 0.16F * own.z);
  return Plant{.foot = {site.spot, footing.height},
               .height = height,
               .radius = stand_ == Stand::Cover ? radius : std::min(radius, kWidestCrown * static_cast<float>(cell_m_)),
               .slope = footing.slope,
               .rank = static_cast<float>(rank_of(site.cell)) + own.w,
               .crowding = crowding_of(offer, habitat),
               .identity = site.identity,
               .kind = index};
}

void Wild::give_way(Plant& tree, glm::ivec2 cell) {
  const float widest = std::min(sowing_.layout(stand_).widest, kWidestCrown * static_cast<float>(cell_m_));
  float room = tree.radius;
  const double scale = terrain_.scale_at(tree.foot);
  for_each_cell({5, 5}, [&](int x, int y) {
    const Site site = site_in(cell + glm::ivec2(x, y) - 2);
    const auto apart = static_cast<float>(glm::distance(site.spot, glm::dvec2(tree.foot)) * scale);
    if (site.cell == cell || room_beside(tree.radius, widest, apart) >= room) return;
    if (const auto other = sprout(site)) room = std::min(room, room_beside(tree.radius, other->radius, apart));
  });
  // A crowded tree is slender, and then small.
  tree.height = std::min(tree.height, 1.25F * room / kinds_[tree.kind].spread);
  tree.radius = room;
}

std::optional<Plant> Wild::plant_in(glm::ivec2 cell) {
  std::optional<Plant> plant = sprout(site_in(cell));
  if (plant && stand_ != Stand::Cover) give_way(*plant, cell);
  return plant;
}

}  // namespace pleinair
