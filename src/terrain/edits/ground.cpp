#include "terrain/edits/ground.hpp"

#include "core/math.hpp"
#include "shared/land.h"

namespace pleinair {
namespace {

/// Its texels are too small to change any edit.
constexpr int kExactLevel = kFinestLevel - 8;

/// The hash stands in for the cache's owner, since there is one for each set of edits.
LruCache::Key key_for(std::uint64_t hash, BlockId id) {
  constexpr std::uint32_t kLevelBits = 63;
  const auto with_level =
      (static_cast<std::uint32_t>(hash) & ~kLevelBits) | static_cast<std::uint32_t>(id.level - kExactLevel);
  return {static_cast<int>(hash >> 32U), static_cast<int>(with_level), id.x, id.y};
}

bool sows_woods(const glsl::Edit& edit) { return static_cast<int>(edit.material) == glsl::kForest + 1; }

}  // namespace

Ground::Ground(const Terrain& terrain, std::vector<GroundEdit> edits, std::vector<const Terrain*> targets,
               LruCache& cache)
    : terrain_(terrain),
      edits_(std::move(edits)),
      targets_(std::move(targets)),
      cache_(cache),
      lowest_(terrain.shape().floor),
      highest_(terrain.shape().ceiling) {
  EditRange range;
  for (GroundEdit& edit : edits_) {
    const Terrain* target = edit.outline ? nullptr : targets_.at(static_cast<std::size_t>(edit.rule.morph_slot));
    const std::string own = Digest()
                                .add_bytes(&edit.rule, sizeof edit.rule)
                                .add(edit.drawn_m)
                                .add(target != nullptr ? target->digest() : edit.outline->digest())
                                .hex();
    edit.hash = hash_of(std::as_bytes(std::span(own)));
    digest_ += own;
    if (target != nullptr) base_digest_ += own;
    if (target != nullptr || sows_woods(edit.rule)) sowing_digest_ += own;
    range.add(target != nullptr ? EditRange{.floor = static_cast<float>(target->shape().lowest),
                                            .ceiling = static_cast<float>(target->shape().highest)}
                                : edit.range(edit.rule, edit.outline->levels()));
  }
  lowest_ = std::min(lowest_, double{range.floor}) - range.down;
  highest_ = std::max(highest_, double{range.ceiling}) + range.up;
}

std::shared_ptr<const EditedBlock> Ground::edits_in(BlockId id) const {
  if (edits_.empty()) return nullptr;
  const Rect rect = EditedBlock::rect_of(terrain_, id);
  const float texel_m = EditedBlock::texel_m(terrain_, id.level);
  std::vector<const GroundEdit*> reaching;
  std::vector<std::uint64_t> hashes;
  for (const GroundEdit& edit : edits_) {
    const float reach = edit.filtered(texel_m).reach;
    if (reach <= 0 || (edit.outline && !edit.outline->rect().grown(reach).touches(rect))) continue;
    reaching.push_back(&edit);
    hashes.push_back(edit.hash);
  }
  if (reaching.empty()) return nullptr;
  return cache_.get<EditedBlock>(key_for(hash_of(std::as_bytes(std::span(hashes))), id),
                                 [&] { return EditedBlock(reaching, terrain_, id); });
}

std::shared_ptr<const Block> Ground::base_block(BlockId id) const {
  if (base_digest_.empty()) return terrain_.block(id);
  const std::string name = "base " + base_digest_;
  return cache_.get<Block>(key_for(hash_of(std::as_bytes(std::span(name))), id), [&] {
    Block block = *terrain_.block(id);
    for (const GroundEdit& edit : edits_) {
      if (edit.outline) continue;
      const auto target = targets_[static_cast<std::size_t>(edit.rule.morph_slot)]->block(id);
      const auto toward = [&](float& own, float other) { own += (other - own) * edit.rule.strength; };
      for_each_cell(block.heights.size(), [&](int x, int y) { toward(block.heights(x, y), target->heights(x, y)); });
      for_each_cell(block.bounds.size(), [&](int x, int y) {
        for (const auto member : {&TileBounds::low, &TileBounds::high, &TileBounds::slope})
          toward(block.bounds(x, y).*member, target->bounds(x, y).*member);
      });
    }
    return block;
  });
}

glsl::Heights Ground::heights_in(const EditedBlock& block, const EditSpot& spot,
                                 const std::function<double(const Terrain&)>& unedited) const {
  glm::vec4 targets(0);
  for (int i = 0; !base_digest_.empty() && i < std::ssize(targets_); ++i)
    targets[i] = static_cast<float>(unedited(*targets_[static_cast<std::size_t>(i)]));
  const auto own = static_cast<float>(unedited(terrain_));
  glsl::Heights heights{own, own};
  block.for_each_at(spot, [&](const glsl::Edit& edit, const glsl::Nearest& nearest) {
    heights = glsl::with_edit(heights, edit, nearest, targets);
  });
  // As changes, so that ground which no edit reaches keeps every digit.
  return {heights.edited - own, heights.base - own};
}

glsl::Heights Ground::heights_at(glm::dvec2 world, int level) const {
  const EditSpot spot(terrain_, world, level);
  const auto block = edits_in(spot.block);
  if (!block || block->cell(spot.cell).edits == 0) return {0, 0};
  return heights_in(*block, spot, [&](const Terrain& terrain) { return terrain.height_at(world, level); });
}

double Ground::height_at(glm::dvec2 world, double level) const {
  const double unedited = terrain_.height_at(world, level);
  if (edits_.empty()) return unedited;
  level = std::clamp<double>(level, kFinestLevel, terrain_.top_level());
  const int whole = static_cast<int>(std::floor(level));
  const double change = heights_at(world, whole).edited;
  return unedited +
         (level == whole ? change : std::lerp(change, double{heights_at(world, whole + 1).edited}, level - whole));
}

double Ground::lift_at(glm::dvec2 world, int level) const {
  const glsl::Heights heights = heights_at(world, level);
  return heights.edited - heights.base;
}

std::optional<double> Ground::measured_height_at(glm::dvec2 world) const {
  const std::optional<double> unedited = terrain_.measured_height_at(world);
  const EditSpot spot(terrain_, world, kExactLevel);
  const auto block = edits_in(spot.block);
  if (!unedited || !block) return unedited;
  return *unedited + heights_in(*block, spot, [&](const Terrain& terrain) {
                       return terrain.measured_height_at(world).value_or(0);
                     }).edited;
}

int Ground::level_of(double texel_m) const {
  return std::min(static_cast<int>(std::lround(std::log2(texel_m / terrain_.cell_m()))), terrain_.top_level());
}

std::vector<WaterReach> Ground::ponds() const {
  std::vector<WaterReach> ponds;
  for (const GroundEdit& edit : edits_) {
    const glsl::Edit& rule = edit.rule;
    if (!edit.is_water() || (edit.kind() != glsl::kChannel && edit.kind() != glsl::kFlatten)) continue;
    const glm::dvec2 levels = rule.is_level > 0 ? glm::dvec2(rule.level) : edit.outline->levels();
    if (levels.y - levels.x > 0.5) continue;
    const Rect rect = edit.outline->rect().grown(rule.paint_width);
    const glm::dvec2 low = terrain_.samples_from_world(rect.low);
    const glm::dvec2 high = terrain_.samples_from_world(rect.high);
    ponds.push_back({low, high, 0.7 * rule.presence * (high.x - low.x) * (high.y - low.y), levels.x - rule.size});
  }
  return ponds;
}

float Ground::woods_at(glm::dvec2 world) const {
  if (sowing_digest_.empty()) return 0;
  const EditSpot spot(terrain_, world, level_of(8));
  const auto block = edits_in(spot.block);
  float woods = 0;
  if (!block) return woods;
  block->for_each_at(spot, [&](const glsl::Edit& edit, const glsl::Nearest& nearest) {
    const float inside = 1 - glm::smoothstep(-2.0F, 2.0F, glsl::past_paint(edit, nearest));
    if (sows_woods(edit)) woods = std::max(woods, edit.presence * inside);
  });
  return woods;
}

// Guard: an edit's lists reach a few texels past it, which must be farther than a plant keeps off.
Ground::PlantJudge::PlantJudge(const Ground& ground, bool is_low)
    : ground_(ground), is_low_(is_low), level_(ground.level_of(is_low ? 2 : 6)) {}

PlantFate Ground::PlantJudge::fate_of(glm::dvec2 foot, float radius) {
  if (!ground_.is_edited()) return {};
  const EditSpot spot(ground_.terrain_, foot, level_);
  if (id_ != spot.block) block_ = ground_.edits_in(spot.block);
  id_ = spot.block;
  if (!block_ || block_->cell(spot.cell).edits == 0) return {};

  PlantFate fate;
  // Taste: grass leans over a path, and a crown may reach over its edge.
  const float room = is_low_ ? 0.25F : std::min(0.5F + radius, 8.0F);
  block_->for_each_at(spot, [&](const glsl::Edit& edit, const glsl::Nearest& nearest) {
    if (edit.clears < (is_low_ ? 1.5F : 0.5F)) return;
    const float opened =
        static_cast<int>(edit.shape) == glsl::kArea ? 1 : glm::smoothstep(0.0F, 0.2F, edit.paint_width);
    fate.kept *= 1 - edit.presence * opened *
                         (1 - glm::smoothstep(is_low_ ? -0.1F : 0.5F * room, room, glsl::past_paint(edit, nearest)));
  });
  const EditRange& range = block_->cell(spot.cell).range;
  if (fate.kept <= 0 || range.slope <= 0) return fate;

  const int level = std::max(level_, kFinestLevel);
  const double step = ground_.terrain_.cell_m() * pow2(level);
  const glsl::Heights here = ground_.heights_at(foot, level);
  fate.lift = here.edited - here.base;
  // Guard: no scarp is made by less.
  if (range.slope < 0.15F) return fate;
  const double ground_here = ground_.terrain_.height_at(foot, level);
  glm::mat2 slopes;
  for (int axis = 0; axis < 2; ++axis) {
    glm::dvec2 beside = foot;
    beside[axis] += step;
    const glsl::Heights there = ground_.heights_at(beside, level);
    const double rise = ground_.terrain_.height_at(beside, level) - ground_here;
    slopes[0][axis] = static_cast<float>((rise + there.edited - here.edited) / step);
    slopes[1][axis] = static_cast<float>((rise + there.base - here.base) / step);
  }
  fate.kept *= 1 - glsl::scarp_share(slopes[0], slopes[1]);
  return fate;
}

}  // namespace pleinair
