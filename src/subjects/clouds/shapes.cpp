// The numbers are taste. Dice are thrown in braces or in separate statements, since C++ leaves the order of a call's
// arguments open.
#include "subjects/clouds/shapes.hpp"

#include "core/noise.hpp"

namespace pleinair {
namespace {

using Puffs = std::vector<glsl::Puff>;

constexpr glm::vec3 kUpward(0, 0, 1);

glsl::Puff lobe_at(glm::vec3 center, float radius, float squash) {
  return {.center = center, .radius = radius, .normal = kUpward, .squash = squash, .outward = {}, .level = 0};
}

/// A long, low skirt on a flat base, and a tower that stands to one side of its middle.
Puffs heap_lobes(Dice& dice, float tall) {
  constexpr int kAlongBase = 7;
  Puffs lobes;
  const float peak = dice.within(0.2F);
  for (int i = 0; i < kAlongBase; ++i) {
    const float x = 0.8F * (static_cast<float>(i) / (kAlongBase - 1) - 0.5F) + dice.within(0.02F);
    const float bulk = std::max(1 - std::abs(x - peak) / 0.5F, 0.0F);
    const float radius = (0.085F + 0.095F * bulk) * dice.between(0.88F, 1.12F);
    const float y = (i % 2 == 0 ? 1.0F : -1.0F) * dice.between(0.03F, 0.05F + 0.1F * bulk);
    lobes.push_back(lobe_at({x, y, 0.22F * radius * bulk}, radius, 0.45F + 0.4F * bulk * (0.6F + 0.4F * tall)));
  }
  const float lean = dice.within(0.07F);
  glm::vec3 at(peak, 0, 0.05F + 0.05F * tall);
  const auto storeys = static_cast<int>(1.3F + 3 * tall);
  for (int storey = 0; storey < storeys; ++storey) {
    const float radius = (0.15F + 0.04F * tall) * (1 - 0.15F * static_cast<float>(storey));
    lobes.push_back(lobe_at(at, radius, 0.92F));
    const float side = (storey % 2 == 0) == (lean < 0) ? 1 : -1;
    if (storey > 0)
      lobes.push_back(lobe_at(at + glm::vec3{side * 0.8F * radius, dice.within(0.09F), -0.055F}, 0.72F * radius, 0.9F));
    at += glm::vec3{lean + dice.within(0.03F), dice.within(0.05F), 0.62F * radius};
  }
  // A lesser one stands on the longer side, so that the whole is no pyramid.
  const float shoulder = peak - std::copysign(dice.between(0.25F, 0.33F), peak);
  lobes.push_back(lobe_at({shoulder, dice.within(0.05F), 0.04F + 0.06F * tall}, dice.between(0.09F, 0.125F), 0.8F));
  return lobes;
}

/// Low rolls that hang below their level as far as they rise above it.
Puffs sheet_lobes(Dice& dice) {
  Puffs lobes;
  for (int i = 0; i < 9; ++i) {
    const float turn = 2.39996F * static_cast<float>(i) + dice.within(0.3F);
    const float out = 0.11F * std::sqrt(static_cast<float>(i));
    const glm::vec3 center(out * std::cos(turn), 0.8F * out * std::sin(turn), 0.035F + dice.within(0.012F));
    lobes.push_back(lobe_at(center, dice.between(0.13F, 0.18F), 0.2F));
  }
  return lobes;
}

glm::vec3 in_radii(const glsl::Puff& puff, glm::vec3 point) {
  return (point - puff.center) / (puff.radius * glm::vec3(1, 1, puff.squash));
}

bool is_buried(glm::vec3 point, const Puffs& others) {
  return std::ranges::any_of(others, [&](const glsl::Puff& other) {
    const glm::vec3 offset = in_radii(other, point);
    return glm::dot(offset, offset) < 0.92F;
  });
}

/// The light sees a puff as a part of the larger forms under it, and hardly by its own roundness.
glm::vec3 normal_for_light(const glsl::Puff& parent, glm::vec3 center, glm::vec3 outward) {
  constexpr std::array kOwnShares = {0.55F, 0.36F, 0.2F, 0.12F};
  const glm::vec3 of_whole = glm::normalize((center - glm::vec3(0, 0, 0.04F)) * glm::vec3(1, 1.6F, 1.5F));
  return glm::normalize(glm::mix(parent.level == 0 ? of_whole : parent.normal, outward,
                                 kOwnShares.at(static_cast<std::size_t>(parent.level))));
}

/// They swell out of its top, and lie ever closer to it down its sides.
void sprout(Puffs& children, const glsl::Puff& parent, int count, const Puffs& solid, bool flat_base, Dice& dice) {
  const float start = dice.between(0, 6.28F);
  for (int i = 0; i < count; ++i) {
    const float z = 1 - 2 * (static_cast<float>(i) + dice.between(0.2F, 0.8F)) / static_cast<float>(count);
    const float turn = start + 2.39996F * static_cast<float>(i) + dice.within(0.4F);
    const glm::vec3 outward(std::sqrt(1 - z * z) * glm::vec2(std::cos(turn), std::sin(turn)), z);
    const float size = dice.unit();
    const float radius = parent.radius * (0.27F + 0.27F * size * size);
    const float swell = glm::mix(0.05F, parent.level < 2 ? 0.5F : 0.62F, glm::smoothstep(-0.3F, 0.6F, z));
    const glm::vec3 flattened = outward * glm::vec3(1, 1, parent.squash);
    glm::vec3 center = parent.center + flattened * (parent.radius - (1 - swell) * radius);
    const bool on_base = flat_base && center.z < 0.45F * radius;
    if (on_base ? parent.level > 1 : is_buried(center + flattened * radius, solid)) continue;
    if (parent.level > 0 && !on_base && glm::dot(outward, parent.outward) < -0.25F) continue;
    const float squash = on_base ? 0.22F : glm::mix(parent.squash, std::min(1.25F * parent.squash, 0.92F), 0.6F);
    if (on_base) center.z = 0.1F * radius;
    const glm::vec3 facing =
        on_base ? glm::normalize(glm::vec3(0.35F * glm::vec2(outward) + 1.2F * glm::vec2(center), -0.9F)) : outward;
    children.push_back({.center = center,
                        .radius = on_base ? 1.25F * radius : radius,
                        .normal = on_base ? facing : normal_for_light(parent, center, outward),
                        .squash = squash,
                        .outward = facing,
                        .level = parent.level + 1});
  }
}

std::vector<Puffs> billowed(Puffs lobes, const std::vector<int>& counts, bool flat_base, Dice& dice) {
  Puffs solid = lobes;
  std::vector<Puffs> levels = {std::move(lobes)};
  for (const int count : counts) {
    Puffs children;
    for (const glsl::Puff& parent : levels.back()) sprout(children, parent, count, solid, flat_base, dice);
    // From the top down, so that each crisp crown is laid over the soft foot of the one above.
    std::ranges::stable_sort(children, std::greater(), [](const glsl::Puff& puff) { return puff.center.z; });
    if (levels.size() == 1) solid.insert(solid.end(), children.begin(), children.end());
    levels.push_back(std::move(children));
  }
  return levels;
}

/// Long marks along a curved spine, which fan out toward one end. `fanning` is in radians.
std::vector<Puffs> fibres(Dice& dice, float breadth, float fanning) {
  const float bow = dice.within(0.45F);
  std::vector<Puffs> levels;
  for (const int count : {5, 16, 44}) {
    const auto level = static_cast<int>(levels.size());
    Puffs& puffs = levels.emplace_back();
    for (int i = 0; i < count; ++i) {
      const float t = (static_cast<float>(i) + dice.unit()) / static_cast<float>(count) - 0.5F;
      const float side = dice.within(1);
      const float angle = 2 * bow * t * 0.6F + fanning * side * (0.6F + t);
      const glm::vec3 center(0.6F * t, bow * 0.36F * t * t + side * breadth * (0.7F + t), dice.unit() * 0.004F);
      puffs.push_back({.center = center,
                       .radius = 0.24F * std::exp2(-0.7F * static_cast<float>(level)) * dice.between(0.7F, 1.1F),
                       .normal = {std::cos(angle), std::sin(angle), 0},
                       .squash = breadth * dice.between(1.0F, 2.2F) * std::exp2(-0.45F * static_cast<float>(level)),
                       .outward = kUpward,
                       .level = level});
    }
  }
  return levels;
}

}  // namespace

const ShapeBook& ShapeBook::get() {
  static const ShapeBook kBook;
  return kBook;
}

ShapeBook::ShapeBook() {
  constexpr int kHeaps = 12;
  constexpr int kOthers = 5;
  for (int i = 0; i < kHeaps; ++i) {
    Dice dice(static_cast<std::uint32_t>(100 + i));
    add(glsl::kHeap, billowed(heap_lobes(dice, static_cast<float>(i) / (kHeaps - 1)), {16, 12, 10, 8}, true, dice));
  }
  for (int i = 0; i < kOthers; ++i) {
    Dice dice(static_cast<std::uint32_t>(200 + i));
    add(glsl::kSheet, billowed(sheet_lobes(dice), {12, 9, 7}, false, dice));
    add(glsl::kStreak, fibres(dice, 0.15F, 0.16F));
    add(glsl::kWisp, fibres(dice, 0.3F, 0.15F));
  }
}

void ShapeBook::add(int kind, const std::vector<Puffs>& levels) {
  CloudShape& shape = shapes_.at(static_cast<std::size_t>(kind)).emplace_back();
  for (const Puffs& level : levels) {
    float largest = 0;
    for (const glsl::Puff& puff : level) {
      largest = std::max(largest, puff.radius);
      shape.top = std::max(shape.top, puff.center.z + puff.radius * puff.squash);
      shape.reach = std::max(shape.reach, glm::length(glm::vec2(puff.center)) + puff.radius);
    }
    shape.levels.push_back(
        {static_cast<std::uint32_t>(puffs_.size()), static_cast<std::uint32_t>(level.size()), largest});
    puffs_.insert(puffs_.end(), level.begin(), level.end());
  }
}

const CloudShape& ShapeBook::shape(int kind, float tall) const {
  const std::vector<CloudShape>& all = shapes_.at(static_cast<std::size_t>(kind));
  return all.at(std::min(static_cast<std::size_t>(tall * static_cast<float>(all.size())), all.size() - 1));
}

}  // namespace pleinair
