#include "terrain/edits/edits.hpp"

#include "core/limits.hpp"
#include "core/log.hpp"
#include "terrain/edits/other_dem.hpp"
#include "terrain/edits/read_edit.hpp"
#include "terrain/planet/charted_edits.hpp"

namespace pleinair {
namespace {

std::optional<Setting> shape_of_edit(const Setting& keys) {
  for (const char* name : {"center", "path", "area"}) {
    if (keys.has(name)) return keys[name];
  }
  return std::nullopt;
}

bool crosses_rect(const Outline::Segment& segment, const Rect& rect) {
  glm::dvec2 shares(0, 1);
  for (int axis = 0; axis < 2; ++axis) {
    const double step = segment.to[axis] - segment.from[axis];
    const glm::dvec2 ends =
        (glm::dvec2(rect.low[axis], rect.high[axis]) - segment.from[axis]) / (step == 0 ? 1e-12 : step);
    shares = {std::max(shares.x, std::min(ends.x, ends.y)), std::min(shares.y, std::max(ends.x, ends.y))};
  }
  return shares.x <= shares.y;
}

void warn_if_off_land(const Setting& keys, const Setting& shape, const Outline& outline, const Terrain& terrain) {
  if (kind_of_edit(keys) == glsl::kWave) return;
  const bool endless = terrain.shape().edge == EdgeMode::Mirror;
  const glm::dvec2 half = endless ? terrain.world_from_samples(terrain.painted_max()) : terrain.grid().extent_m() / 2.0;
  const Rect land = Rect{-half, half}.grown(keys.number_if("radius").value_or(0));
  bool on_land = keys.has("area") && outline.rect().touches(land);
  outline.for_each_segment(land, 0, outline.metres(),
                           [&](const Outline::Segment& segment) { on_land = on_land || crosses_rect(segment, land); });
  if (on_land) return;
  warn(fmt::format(
      "{}: this `{}` misses the DEM, and lies {:.1f} km from its centre; check its coordinates and their order",
      shape.location().text(), shape.node().key, glm::length(outline.rect().low + outline.rect().high) / 2000));
}

}  // namespace

bool edits_keep_time(const Scene& scene) {
  return scene.has_terrain() && std::ranges::any_of(scene["terrain"]["edits"].items(), [](const Setting& keys) {
           return kind_of_edit(keys) == glsl::kWave;
         });
}

Edits::Edits(const Terrain& terrain) : terrain_(terrain), cache_(0) {}

Edits::Edits(const Terrain& terrain, const Scene& scene, double fps)
    : terrain_(terrain),
      fps_(fps),
      move_(edits_keep_time(scene) || scene["terrain"]["edits"].has_keyframes()),
      cache_(std::clamp(scene.cache_bytes("cpu_memory") / 8, std::size_t{32} << 20U, std::size_t{96} << 20U)) {
  const std::vector<Setting> all = scene["terrain"]["edits"].items();
  std::ranges::for_each(all, check_edit);
  if (std::cmp_greater(std::ranges::count(all, glsl::kMorph, kind_of_edit), limits::kMorphs))
    scene["terrain"]["edits"].location().fail("these are past the limit of {} morphs; remove some", limits::kMorphs);
  std::size_t vertices = 0;
  for (const Setting& keys : all) {
    const Vectors vectors = read_shape(keys, terrain.grid());
    const std::optional<Setting> shape = shape_of_edit(keys);
    const std::size_t first = items_.size();
    for (int chart = 0; chart < (terrain.globe() != nullptr && shape ? kCharts : 1); ++chart) {
      if (terrain.globe() == nullptr || !shape)
        add_item(scene, keys, vectors, chart);
      else if (shape->has_keyframes() || reaches_chart(vectors, *terrain.globe(), chart))
        add_item(scene, keys, on_chart(vectors, *terrain.globe(), chart), chart);
    }
    if (shape) vertices += items_.at(first).outline->given_vertices();
    if (shape && vertices > limits::kEditVertices)
      shape->location().fail("the edits are past the limit of {} vertices; crop or simplify their files with ogr2ogr",
                             limits::kEditVertices);
    hold_water_ = hold_water_ || keys.text_if("material") == "water";
  }
}

void Edits::add_item(const Scene& scene, const Setting& keys, const Vectors& shape, int chart) {
  Item item{&keys.node(), chart, shape, outline_of(shape, nullptr), false, nullptr};
  if (const std::optional<Setting> key = shape_of_edit(keys)) {
    item.is_shape_keyed = key->has_keyframes();
    if (!item.is_shape_keyed && terrain_.globe() == nullptr) warn_if_off_land(keys, *key, *item.outline, terrain_);
  } else {
    item.target = load_other_dem(keys["dem"], scene, terrain_);
    targets_.push_back(item.target.get());
  }
  items_.push_back(std::move(item));
}

std::shared_ptr<const Outline> Edits::outline_at(const Item& item, double time,
                                                 std::span<const GroundEdit> earlier) const {
  const Setting keys(*item.keys, time);
  Vectors moved = item.is_shape_keyed ? read_shape(keys, terrain_.grid()) : Vectors();
  if (terrain_.globe() != nullptr) moved = on_chart(moved, *terrain_.globe(), item.chart);
  auto plain = item.is_shape_keyed ? outline_of(moved, nullptr) : item.outline;
  if (!takes_levels(keys)) return plain;
  // Channels do not count, or two that meet would dig twice as deep. Nor do waves, which would shake a pad.
  std::vector<GroundEdit> under;
  std::ranges::copy_if(earlier, std::back_inserter(under), [&](const GroundEdit& edit) {
    if (edit.kind() == glsl::kPaint || edit.kind() == glsl::kChannel || edit.kind() == glsl::kWave) return false;
    return !edit.outline ||
           edit.outline->rect().grown(edit.filtered(EditedBlock::texel_m(terrain_, 0)).reach).touches(plain->rect());
  });
  const Ground ground(terrain_, under, targets_, cache_);
  if (item.is_shape_keyed || !item.levelled || item.levelled_on != ground.digest())
    item.levelled = outline_of(item.is_shape_keyed ? moved : item.shape, &ground);
  item.levelled_on = ground.digest();
  return item.levelled;
}

std::shared_ptr<const Ground> Edits::read_ground(double time) const {
  std::vector<GroundEdit> edits;
  for (const Item& item : items_) {
    std::optional<GroundEdit> edit =
        read_edit(Setting(*item.keys, time), outline_at(item, time, edits), fps_, terrain_.globe());
    if (!edit) continue;
    if (item.target)
      edit->rule.morph_slot = static_cast<float>(std::ranges::find(targets_, item.target.get()) - targets_.begin());
    edits.push_back(*edit);
  }
  return std::make_shared<const Ground>(terrain_, std::move(edits), targets_, cache_);
}

std::shared_ptr<const Ground> Edits::at(double time) const {
  constexpr std::size_t kRemembered = 48;
  if (!move_) time = 0;
  const std::scoped_lock lock(mutex_);
  const auto known = std::ranges::find(recent_, time, &decltype(recent_)::value_type::first);
  if (known != recent_.end()) return known->second;
  if (recent_.size() == kRemembered) recent_.pop_back();
  // An edit that changes makes new blocks on every frame, and the old ones would fill the budget.
  cache_.next_turn(kRemembered);
  return recent_.emplace_front(time, read_ground(time)).second;
}

}  // namespace pleinair
