#include "subjects/particles/swarms.hpp"

#include "camera/place.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "shared/hash.h"

namespace pleinair {
namespace {

constexpr double kNever = 1e9;

glsl::FallBlock read_fall(const Setting& keys, const ParticleItem& item, double fps) {
  // Taste: a stone at 30 m/s then meets the ground every third of a metre.
  constexpr double kStepsASecond = 96;
  const int steps = static_cast<int>(std::clamp(std::ceil(kStepsASecond / fps), 1.0, 256.0));
  return {.swarm = item.swarm,
          .fields = {},
          .source_radius = keys["radius"].real(),
          .spread = keys["spread"].real(),
          .bounce = keys["bounce"].real(),
          .friction = keys["friction"].real(),
          .source_height = static_cast<float>(item.source.z),
          .step_seconds = static_cast<float>(1 / (fps * steps)),
          .steps = steps,
          .age = 0};
}

ParticleItem read_item(const Setting& keys, std::uint32_t number, const Stage& stage) {
  struct Usual {
    ParticleKind kind;
    double count;
    double size;
  };
  const auto usual = keys["type"].choice<Usual>({{"stones", {ParticleKind::Stones, 200, 1}},
                                                 {"snow", {ParticleKind::Snow, 30'000, 0.02}},
                                                 {"rain", {ParticleKind::Rain, 16'000, 0.006}},
                                                 {"leaves", {ParticleKind::Leaves, 4'000, 0.12}}});
  const bool stones = usual.kind == ParticleKind::Stones;
  ParticleItem item{
      .keys = &keys.node(),
      .kind = usual.kind,
      .swarm = {.velocity = Setting(keys["velocity"].node(), keys.number_if("start").value_or(1)).vector(),
                .radius = static_cast<float>(keys.number_if("size").value_or(usual.size) / 2),
                .variety = keys["variety"].real(),
                .seed = glsl::scramble(glsl::scramble(static_cast<std::uint32_t>(keys["seed"].integer())) + number),
                .count = static_cast<int>(keys.number_if("count").value_or(usual.count)),
                .over = keys["over"].integer()},
      .start = keys.number_if("start").value_or(stones ? 1 : -kNever),
      .end = keys.number_if("end").value_or(kNever),
      .fade = keys.number_if("fade").value_or(stones ? 4 : 24),
      .source = {},
      .fall = {}};
  if (item.end <= item.start)
    keys["end"].location().fail("they would die before they are born; put `end` after `start`");
  if (!stones) return item;
  if (!keys.has("center")) keys.location().fail("these stones have no `center`; give the place where they start");
  item.source = resolve_place(Setting(keys["center"].node(), item.start), stage.terrain);
  item.fall = read_fall(keys, item, stage.camera.fps);
  if (stage.terrain != nullptr && !stage.terrain->is_painted(item.source))
    warn(keys["center"].location().text() +
         ": these stones start off the land, where they do not show; check the coordinates");
  return item;
}

}  // namespace

std::vector<ParticleItem> read_particles(const Stage& stage) {
  std::vector<ParticleItem> items;
  std::size_t count = 0;
  for (const Setting& keys : stage.scene["particles"].items()) {
    items.push_back(read_item(keys, static_cast<std::uint32_t>(items.size()), stage));
    count += static_cast<std::size_t>(items.back().swarm.count);
    if (count > limits::kParticles)
      keys.location().fail("the scene is past the limit of {} particles; lower a `count`", limits::kParticles);
  }
  return items;
}

}  // namespace pleinair
