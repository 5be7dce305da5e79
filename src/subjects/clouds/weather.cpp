// The numbers are taste, unless they say otherwise.
#include "subjects/clouds/weather.hpp"

#include "camera/place.hpp"
#include "core/noise.hpp"
#include "core/precondition.hpp"
#include "shared/hash.h"
#include "subjects/wind.hpp"

namespace pleinair {
namespace {

/// Of a usual heap at `size: 1`, in metres.
constexpr double kHeapWidth = 4000;

/// Those of the land, and of the base that `auto` stands for.
struct Heights {
  double lowest = 0;
  double mean = 0;
  double highest = 0;

  [[nodiscard]] double cloud_base() const { return std::max(highest + 250, mean + 1400); }
  [[nodiscard]] double fog_top() const { return lowest + std::max(0.75 * (mean - lowest), 25.0); }
};

Heights heights_of_land(const Terrain* terrain) {
  if (terrain == nullptr) return {};
  const GroundShape& shape = terrain->shape();
  return {shape.lowest, std::max(terrain->relief().summary().mean * shape.exaggeration, shape.lowest), shape.highest};
}

glm::dvec2 unit_at(double radians) { return {std::cos(radians), std::sin(radians)}; }

}  // namespace

glm::dvec2 WorldCloud::passing(const glsl::Puff& lobe, glm::dvec3 from, glm::dvec3 to) const {
  const glm::dvec3 radii = double{lobe.radius} * glm::dvec3(1, 1, lobe.squash);
  const glm::dvec3 start = (to_shape(from) - glm::dvec3(lobe.center)) / radii;
  const glm::dvec3 way = (to_shape(to) - to_shape(from)) / radii;
  const glm::dvec3 nearest = start + way * std::clamp(-glm::dot(start, way) / (glm::dot(way, way) + 1e-12), 0.0, 1.0);
  return {glm::length(nearest), lobe.center.z + nearest.z * radii.z};
}

Weather::Weather(const Stage& stage, double time, std::optional<glm::dvec3> eye)
    : seed_(static_cast<std::uint32_t>(stage.scene["style"]["seed"].integer())),
      size_(stage.scene.at(time)["sky"]["clouds"]["size"].number()),
      stretch_(stage.scene.at(time)["sky"]["clouds"]["height"].number()) {
  constexpr double kFasterAloft = 3;
  const Setting keys = stage.scene.at(time)["sky"]["clouds"];
  const Heights land = heights_of_land(stage.terrain);
  ground_ = land.mean;
  const double base = keys["base"].is_auto() ? land.cloud_base() : keys["base"].number();
  const double fog_top = keys["fog_top"].is_auto() ? land.fog_top() : keys["fog_top"].number();
  const double width = kHeapWidth * size_;
  const glm::dvec2 run = wind_run(stage.scene, time, stage.camera.fps);
  const glm::dvec2 drift = kFasterAloft * run + glm::dvec2(keys["drift"].number() * width, 0);
  const auto deck = [&](int kind, double cover, double height, double cell, double cells_seen, glm::dvec2 moved) {
    return Deck{kind, cover, height, cell, cell * cells_seen, moved};
  };
  decks_ = {deck(glsl::kStreak, keys["streaks"].number(), std::max(base, land.highest) + 5000, 16000, 9, drift),
            deck(glsl::kSheet, keys["overcast"].number(), base + 300 * size_, 1.1 * width, 11, drift),
            deck(glsl::kWisp, keys["fog"].number(), fog_top, 0.3 * width, 16, run),
            deck(glsl::kHeap, has_dome_clouds(keys) ? 0 : keys["cover"].number(), base, 1.9 * width, 12, drift)};
  for (const Setting& item : keys["placed"].items()) place(item, stage.terrain);
  placed_on_map_ = placed_;
  const Globe* globe = globe_of(stage.terrain);
  if (globe == nullptr || !eye) return;
  view_ = View{.pose = {.position = *eye}, .station = Station(*globe, *eye, 0)};
  for (WorldCloud& cloud : placed_) cloud = bent(cloud);
  for (Deck& own : decks_) own.range *= globe->scale_at(*eye);
}

WorldCloud Weather::bent(WorldCloud cloud) const {
  const View& view = present(view_);
  cloud.turn = glm::normalize(glm::dvec2(view.axes_at(cloud.foot) * glm::dvec3(cloud.turn, 0)) + 1e-12);
  cloud.foot = view.placed(cloud.foot);
  return cloud;
}

glm::dvec2 Weather::off_map(glm::dvec2 way) const {
  if (!view_ || !view_->station) return way;
  const glm::dvec2 spot = view_->pose.position;
  return view_->axes_at(spot) * glm::dvec3(way, 0) * view_->station->globe.scale_at(spot);
}

void Weather::place(const Setting& item, const Terrain* terrain) {
  const auto seed = static_cast<std::uint32_t>(item["seed"].integer()) * 64U;
  const auto identity = scramble(seed + static_cast<std::uint32_t>(placed_.size()));
  // By its seed alone, so that a keyed height stretches it and never swaps its shape.
  const CloudShape& shape = ShapeBook::get().shape(glsl::kHeap, 0.4F + 0.6F * Dice(scramble(seed)).unit());
  const double width = item["width"].number();
  const Setting position = item["position"];
  glm::dvec3 foot = resolve_place(position, terrain);
  if (position.node().is_map() && !position.has("z") && !position.has("above_ground")) foot.z = deck(glsl::kHeap).base;
  placed_.push_back({.shape = &shape,
                     .kind = glsl::kHeap,
                     .identity = identity,
                     .foot = foot,
                     .width = width,
                     .stretch = item.has("height") ? item["height"].number() / (shape.top * width) : 1,
                     .turn = unit_at(-glm::radians(item["heading"].number())),
                     .presence = 1});
}

std::optional<WorldCloud> Weather::in_cell(const Deck& deck, glm::ivec2 cell) const {
  constexpr double kFormsOver = 0.07;
  const std::uint32_t identity = glsl::hash_cell(glm::uvec2(cell), seed_ * 8U + static_cast<std::uint32_t>(deck.kind));
  Dice dice(identity);
  // They gather in banks, with open sky between.
  const double bank = value_noise(seed_ + static_cast<std::uint32_t>(deck.kind), glm::vec2(cell) / 2.3F);
  const double lot = 0.55 * dice.unit() + 0.45 * bank;
  double presence = glm::smoothstep(0.0, kFormsOver, 1.1 * std::pow(deck.cover, 0.75) - lot);
  const double bulk = dice.unit();
  const double tall = 0.55 * bulk * bulk + 0.45 * dice.unit();
  const glm::dvec3 jitter{dice.within(1), dice.within(1), dice.within(1)};
  const double turn = dice.within(3.14F);
  const bool heap = deck.kind == glsl::kHeap;
  const CloudShape& shape = ShapeBook::get().shape(deck.kind, heap ? static_cast<float>(tall) : dice.unit());
  // Guard: heaps stay within their cells, or they could not be put in order.
  const double share = heap ? std::min((0.3 + 0.62 * bulk * bulk) * (0.8 + 0.6 * deck.cover), 0.5 / shape.reach)
                            : (1.1 + 0.7 * bulk) * (0.7 + 0.45 * deck.cover);
  const double room = heap ? 0.5 - share * shape.reach : 0.35;
  const glm::dvec2 spot = (glm::dvec2(cell) + 0.5 + glm::dvec2(jitter) * room) * deck.cell + deck.drift;
  for (const WorldCloud& other : placed_on_map_) {
    const double touching = 0.5 * (share * deck.cell + other.width);
    if (heap) presence *= glm::smoothstep(0.9 * touching, 1.4 * touching, glm::distance(spot, glm::dvec2(other.foot)));
  }
  if (presence <= 0) return std::nullopt;
  return WorldCloud{.shape = &shape,
                    .kind = deck.kind,
                    .identity = identity,
                    .foot = {spot, deck.base + jitter.z * deck.cell * (heap ? 0.004 : 0.012)},
                    .width = share * deck.cell * (0.6 + 0.4 * presence),
                    .stretch = heap ? stretch_ * glm::mix(0.7, 1.0, glm::smoothstep(0.2, 0.9, bulk)) : 1,
                    .turn = unit_at(deck.kind == glsl::kStreak ? 0.5 + 0.09 * turn : turn),
                    .presence = presence};
}

std::vector<WorldCloud> Weather::around(const Deck& deck, glm::dvec2 spot, double metres) const {
  if (!view_ || !view_->station) return on_map_around(deck, spot, metres);
  const Globe& globe = view_->station->globe;
  const glm::dvec3 eye = view_->pose.position;
  std::vector<WorldCloud> clouds;
  if (eye.z > deck.base + 2 * deck.range) return clouds;
  const glm::dvec3 up = globe.up_at(view_->on_map({spot - glm::dvec2(eye), -eye.z}));
  for (int chart = 0; chart < kCharts; ++chart) {
    // Guard: on a small world the metres may reach all round, and over a long way the scale changes.
    constexpr double kLeastScale = 0.5;
    const double scale = std::max(0.5 * (1 + (chart == 0 ? up.z : -up.z) - metres / globe.radius), kLeastScale);
    const glm::dvec2 middle = globe.middle_of(chart);
    const bool all_round = metres > 0.5 * globe.radius;
    const glm::dvec2 own = all_round ? middle : globe.spot_on(chart, up);
    const double reach = all_round ? globe.seam() : 1.3 * metres / scale;
    if (glm::distance(own, middle) > globe.seam() + reach + 2 * deck.cell) continue;
    for (WorldCloud cloud : on_map_around(deck, own, all_round ? reach : metres / scale)) {
      // They drift over the seam, where those of the other chart take over.
      cloud.presence *=
          glm::smoothstep(0.0, 0.5 * deck.cell, globe.seam() - glm::distance(glm::dvec2(cloud.foot), middle));
      if (cloud.presence <= 0) continue;
      cloud.width *= globe.scale_at(cloud.foot);
      clouds.push_back(bent(cloud));
    }
  }
  return clouds;
}

std::vector<WorldCloud> Weather::on_map_around(const Deck& deck, glm::dvec2 spot, double metres) const {
  std::vector<WorldCloud> clouds;
  if (deck.cover <= 0) return clouds;
  const double reach = metres / deck.cell + (deck.kind == glsl::kHeap ? 0 : 1.5);
  const glm::dvec2 middle = (spot - deck.drift) / deck.cell;
  const glm::ivec2 first(glm::floor(middle - reach));
  for_each_cell(glm::ivec2(glm::floor(middle + reach)) - first + 1, [&](int x, int y) {
    if (const auto cloud = in_cell(deck, first + glm::ivec2(x, y))) clouds.push_back(*cloud);
  });
  return clouds;
}

std::vector<WorldCloud> Weather::solid_around(glm::dvec2 spot, double metres) const {
  std::vector<WorldCloud> clouds = placed_;
  for (const int kind : {glsl::kHeap, glsl::kSheet})
    std::ranges::copy(around(deck(kind), spot, std::min(metres, deck(kind).range)), std::back_inserter(clouds));
  return clouds;
}

}  // namespace pleinair
