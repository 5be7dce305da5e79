#include "subjects/nature/flora.hpp"

#include "core/interrupt.hpp"
#include "shared/hash.h"
#include "terrain/edits/edits.hpp"

namespace pleinair {
namespace {

/// Guard: no plant is affected from farther outside a gap's margin than its radius and this.
constexpr double kGapFade = 2.5;

double distance_to(const Gap& gap, glm::dvec2 spot) {
  const glm::dvec2 along = gap.to - gap.from;
  const double share = std::clamp(glm::dot(spot - gap.from, along) / std::max(glm::dot(along, along), 1e-12), 0.0, 1.0);
  return glm::distance(spot, gap.from + along * share);
}

/// The share of its size that a plant keeps. Young ones line a gap's edge.
float kept_beside(const Gap& gap, const Plant& plant) {
  constexpr double kTreeMetres = 10;
  const double stature = std::min(plant.height / kTreeMetres, 1.0);
  constexpr double kBayMetres = 31;
  const double bay =
      gap.bays > 0 ? glm::smoothstep(0.3F, 0.75F, glsl::noise4(glm::dvec2(plant.foot) / kBayMetres, 0).x) : 0;
  const double outside = distance_to(gap, plant.foot) - gap.radius - gap.bays * bay - gap.margin * stature;
  // A gap that opens from nothing takes its first plants gradually.
  const double closed = 1 - glm::smoothstep(0.0, 0.3, gap.radius + gap.margin);
  const double beside = std::clamp(outside / (plant.radius + kGapFade * stature), 0.0, 1.0);
  const double below = glm::smoothstep(0.0, 0.1 + 0.4 * stature, gap.ceiling - plant.foot.z - plant.height);
  return static_cast<float>(std::max({beside, below, closed}));
}

LruCache::Key key_of(int owner, const BedId& id) {
  return {owner, id.level * static_cast<int>(kStands.size()) + static_cast<int>(id.stand), id.index.x, id.index.y};
}

}  // namespace

Flora::Flora(const Scene& scene, const Country& country, const Kinds& kinds, std::vector<Gap> lasting)
    : scene_(scene),
      country_(country),
      kinds_(kinds),
      lasting_(std::move(lasting)),
      cache_(std::clamp(scene.cache_bytes("cpu_memory") / (scene.has_planet() ? 32 : 8), std::size_t{32} << 20U,
                        std::size_t{64} << 20U)) {}

int Flora::owner_for(const Digest& settings) const {
  constexpr std::size_t kRemembered = 64;
  const std::scoped_lock lock(mutex_);
  if (owners_.size() > kRemembered) owners_.clear();
  const auto [entry, fresh] = owners_.try_emplace(settings.hex());
  if (fresh) entry->second = cache_.new_owner();
  return entry->second;
}

Flora::Growth::Growth(const Flora& flora, Sowing sowing) : flora_(flora), sowing_(std::move(sowing)) {
  Digest digest;
  habitats_owner_ =
      flora.owner_for(digest.add(sowing_.ground->base_digest()).add_bytes(&sowing_.palette, sizeof sowing_.palette));
  const Sowing::Amounts& amounts = sowing_.amounts;
  digest.add(sowing_.ground->sowing_digest()).add(amounts.seed).add(amounts.outliers);
  for (std::size_t i = 0; i < kGroups; ++i) digest.add(amounts.density.at(i)).add(amounts.height.at(i));
  for (const Gap& gap : sowing_.gaps) gap.add_to(digest);
  beds_owner_ = flora.owner_for(digest);
  if (const Ground& ground = *sowing_.ground; ground.is_edited() && !ground.terrain().edits().move())
    fates_owner_ = flora.owner_for(digest.add(ground.digest()));
}

std::vector<Gap> Flora::Growth::gaps_near(const BedId& id) const {
  const double side = side_of(id);
  const glm::dvec2 middle = (glm::dvec2(id.index) + 0.5) * side;
  const double reach = 0.71 * side + sowing_.layout(id.stand).widest + kGapFade;
  std::vector<Gap> near;
  for (const std::vector<Gap>* gaps : {&sowing_.gaps, &flora_.lasting_}) {
    std::ranges::copy_if(*gaps, std::back_inserter(near), [&](const Gap& gap) {
      return (id.stand != Stand::Cover || !gap.spares_cover) &&
             distance_to(gap, middle) < reach + gap.radius + gap.bays + gap.margin;
    });
  }
  return near;
}

/// Plants are painted in an order that holds only if none stands within another's foliage.
float Flora::Growth::room_under_taller(const Plant& plant, Stand stand) const {
  float kept = 1;
  const auto beside = [&](const Plant& taller) {
    const Kind& kind = flora_.kinds_[taller.kind];
    const bool on_trunk = kind.form == PlantForm::Palm || (kind.form == PlantForm::Lobed && kind.crown_base > 0.12F);
    const float radius = stand == Stand::Cover && on_trunk ? kind.trunk * taller.height : 0.8F * taller.radius;
    const auto apart = static_cast<float>(glm::distance(glm::dvec2(taller.foot), glm::dvec2(plant.foot)));
    kept = std::min(kept, glm::smoothstep(0.7F * radius, radius + std::min(plant.radius, radius) + 1e-6F, apart));
  };
  for (const Stand taller : kStands) {
    if (taller < stand) for_each_in(taller, plant.foot, plant.foot, beside);
  }
  return kept;
}

Bed Flora::Growth::grow(const BedId& id) const {
  throw_if_interrupted();
  Wild wild(sowing_, flora_.kinds_, {*sowing_.ground, sowing_.palette, flora_.cache_, habitats_owner_}, id.stand);
  const std::vector<Gap> gaps = gaps_near(id);
  Bed bed;
  for_each_cell(glm::ivec2(kTileCells), [&](int x, int y) {
    std::optional<Plant> plant = wild.plant_in(wild.heir_of(id.index * kTileCells + glm::ivec2(x, y), id.level));
    if (!plant) return;
    float kept = room_under_taller(*plant, id.stand);
    for (const Gap& gap : gaps) kept = std::min(kept, kept_beside(gap, *plant));
    plant->height *= kept;
    plant->radius *= kept;
    constexpr float kNothing = 1e-3F;
    if (plant->height < kNothing) return;
    bed.plants.push_back(*plant);
    bed.numbers(x, y) = static_cast<std::uint16_t>(bed.plants.size());
  });
  bed.plants.shrink_to_fit();
  return bed;
}

std::shared_ptr<const Bed> Flora::Growth::bed(const BedId& id) const {
  return flora_.cache_.get<Bed>(key_of(beds_owner_, id), [&] { return grow(id); });
}

std::shared_ptr<const BedFates> Flora::Growth::lasting_fates(const BedId& id) const {
  if (!fates_owner_) return nullptr;
  return flora_.cache_.get<BedFates>(key_of(*fates_owner_, id), [&] {
    const auto sown = bed(id);
    Ground::PlantJudge judge(*sowing_.ground, id.stand == Stand::Cover);
    BedFates fates;
    fates.of_plants.reserve(sown->plants.size());
    for (const Plant& plant : sown->plants) fates.of_plants.push_back(judge.fate_of(plant.foot, plant.radius));
    return fates;
  });
}

std::optional<Plant> as_edited(Plant plant, const PlantFate& fate) {
  if (fate.kept < 1e-3F) return std::nullopt;
  plant.foot.z += fate.lift;
  plant.height *= fate.kept;
  plant.radius *= fate.kept;
  return plant;
}

void Flora::Growth::for_each_standing(Stand stand, glm::dvec2 low, glm::dvec2 high,
                                      const std::function<void(const Plant&)>& visit) const {
  Ground::PlantJudge judge(*sowing_.ground, stand == Stand::Cover);
  for_each_in(stand, low, high, [&](const Plant& sown) {
    if (const std::optional<Plant> plant = as_edited(sown, judge.fate_of(sown.foot, sown.radius))) visit(*plant);
  });
}

void Flora::Growth::for_each_in(Stand stand, glm::dvec2 low, glm::dvec2 high,
                                const std::function<void(const Plant&)>& visit) const {
  const StandLayout& layout = sowing_.layout(stand);
  if (layout.tallest <= 0) return;
  const double reach = 2 * kWidestCrown;
  const glm::ivec2 first(glm::floor(low / layout.cell_m - reach));
  const glm::ivec2 last(glm::floor(high / layout.cell_m + reach));
  const auto bed_of = [](glm::ivec2 cell) {
    return glm::ivec2(floor_div(cell.x, kTileCells), floor_div(cell.y, kTileCells));
  };
  for_each_cell(bed_of(last) - bed_of(first) + 1, [&](int column, int row) {
    const glm::ivec2 index = bed_of(first) + glm::ivec2(column, row);
    const auto found = bed({stand, 0, index});
    const glm::ivec2 from = glm::max(first - index * kTileCells, 0);
    for_each_cell(glm::min(last - index * kTileCells, kTileCells - 1) - from + 1, [&](int x, int y) {
      if (const std::size_t number = found->numbers(from.x + x, from.y + y); number > 0)
        visit(found->plants[number - 1]);
    });
  });
}

}  // namespace pleinair
