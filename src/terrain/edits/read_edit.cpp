#include "terrain/edits/read_edit.hpp"

#include "core/log.hpp"
#include "core/math.hpp"
#include "scene/integral.hpp"
#include "shared/land.h"
#include "terrain/planet/charted_edits.hpp"
#include "terrain/spot.hpp"

namespace pleinair {
namespace {

constexpr float kEndless = 1e9F;

/// A keyed value may swing past its keys.
float length_of(const Setting& keys, std::string_view key, double otherwise) {
  return static_cast<float>(std::max(keys.number_if(key).value_or(otherwise), 0.0));
}

void read_wave(glsl::Edit& rule, const Setting& keys, double fps) {
  const double run = area_under(keys["speed"], keys.number_if("start").value_or(1), keys.frame()) / fps;
  rule.size = keys["amplitude"].real();
  rule.wavelength = std::max(keys["wavelength"].real(), 0.1F);
  rule.travelled = static_cast<float>(std::fmod(run, rule.wavelength));
  rule.front = keys.has("start") ? static_cast<float>(run) : kEndless;
  if (rule.size == 0 || rule.front <= 0) rule.presence = 0;
}

/// Its paint comes with its first decimetres, so that one which is keyed from 0 does not pop.
void read_size(glsl::Edit& rule, const Setting& keys) {
  const int kind = static_cast<int>(rule.kind);
  const int shape = static_cast<int>(rule.shape);
  const double usual_depth = shape == glsl::kArea ? 2 : rule.half_width * (shape == glsl::kStrip ? 0.4 : 0.2);
  rule.size = kind == glsl::kRaise ? keys["height"].real() : length_of(keys, "depth", usual_depth);
  const float opened =
      glm::smoothstep(0.0F, kind == glsl::kCrater ? 0.05F * rule.half_width + 1e-6F : 0.1F, std::abs(rule.size));
  rule.presence *= opened;
  if (kind == glsl::kChannel) rule.strength *= opened;
  if (kind == glsl::kCrater) rule.rim = length_of(keys, "rim", 0);
}

void read_surface(glsl::Edit& rule, const Setting& keys) {
  // Taste, as square roots.
  constexpr glm::vec4 kPath(0.76F, 0.66F, 0.48F, 1);
  constexpr glm::vec4 kDugEarth(0.6F, 0.5F, 0.39F, 1);
  constexpr glm::vec4 kBrook(0.42F, 0.58F, 0.72F, 1);
  const int kind = static_cast<int>(rule.kind);
  if (keys.has("material")) {
    rule.material = static_cast<float>(1 + keys["material"].choice<int>({{"ground", -1},
                                                                         {"forest", glsl::kForest},
                                                                         {"rock", glsl::kRock},
                                                                         {"snow", glsl::kSnow},
                                                                         {"water", glsl::kWater}}));
  }
  const int matter = static_cast<int>(rule.material) - 1;
  // Water has one too, for where it is too narrow to be painted as water.
  if (keys.has("color"))
    rule.color = {glm::sqrt(glm::max(keys["color"].linear_color(), 0.0F)), 1};
  else if (matter == glsl::kWater)
    rule.color = kBrook;
  else if (!keys.has("material") && kind != glsl::kRaise && kind != glsl::kFlatten)
    rule.color = kind == glsl::kPaint ? kPath : kDugEarth;

  const float by_kind =
      kind == glsl::kCrater ? glsl::kCraterEnds : (kind == glsl::kChannel ? glsl::kBedShare + 0.05F : 1);
  rule.paint_width = rule.half_width * (kind == glsl::kChannel && matter != glsl::kWater ? 1 : by_kind);
  const bool bare = rule.color.a > 0 || matter > glsl::kForest;
  const bool open = rule.material == 0 || (kind == glsl::kFlatten && matter != glsl::kForest);
  rule.clears =
      keys["clears"].choice<float>({{"auto", bare ? 2 : (open ? 1 : 0)}, {"all", 2}, {"trees", 1}, {"none", 0}});
}

std::optional<double> one_level(const Setting& keys, const Outline& outline, const Globe* globe) {
  if (kind_of_edit(keys) == glsl::kFlatten && keys.has("level")) return keys["level"].number();
  if (!keys.has("center")) return std::nullopt;
  const Setting center = keys["center"];
  if (center.node().is_list()) return globe != nullptr ? globe->map_from_world(center.vector()).z : center.vector().z;
  if (center.has("z")) return center["z"].number();
  return outline.levels().x + center.number_if("above_ground").value_or(0);
}

void warn_of_heights(const Setting& places) {
  for (const Setting& place : places.items()) {
    if (place.node().is_list() ? place.vector().z == 0 : !place.has("z") && !place.has("above_ground")) continue;
    warn(fmt::format("{}: a height has no effect in a `{}`, which lies on the ground; a `flatten` takes `level`",
                     place.location().text(), places.node().key));
    return;
  }
}

}  // namespace

int kind_of_edit(const Setting& keys) {
  return keys["type"].choice<int>({{"crater", glsl::kCrater},
                                   {"raise", glsl::kRaise},
                                   {"flatten", glsl::kFlatten},
                                   {"channel", glsl::kChannel},
                                   {"paint", glsl::kPaint},
                                   {"wave", glsl::kWave},
                                   {"morph", glsl::kMorph}});
}

void check_edit(const Setting& keys) {
  const int kind = kind_of_edit(keys);
  const auto require = [&](bool holds, std::string_view fault) {
    if (!holds) keys.location().fail("this `{}` {}", keys["type"].text(), fault);
  };
  const auto shapes =
      std::ranges::count_if(std::array{"center", "path", "area"}, [&](const char* key) { return keys.has(key); });
  if (kind == glsl::kMorph) {
    require(keys.has("dem"), "has no `dem`; name the heights that it moves toward");
    require(shapes == 0, "moves all the ground; remove its `center`, `path` or `area`, and crop its DEM instead");
    return;
  }
  if (kind == glsl::kCrater || kind == glsl::kWave)
    require(keys.has("center") && shapes == 1, "is round; give it a `center`, and no `path` or `area`");
  for (const char* key : {"path", "area"}) {
    if (keys.has(key)) warn_of_heights(keys[key]);
  }
  require(shapes == 1, "needs exactly one of `center`, `path` and `area`");
  require(!keys.has("center") || keys.has("radius") || kind == glsl::kWave, "has no `radius`; add it, in metres");
  require(kind != glsl::kRaise || keys.has("height"), "has no `height`; add it, in metres");
}

bool takes_levels(const Setting& keys) {
  return kind_of_edit(keys) == glsl::kFlatten || kind_of_edit(keys) == glsl::kChannel;
}

Vectors read_shape(const Setting& keys, const Georeference& grid) {
  Vectors shape;
  if (keys.has("center")) shape.points = {spot_of(keys["center"], &grid)};
  if (keys.has("path")) shape.lines = read_path(keys["path"], &grid);
  if (keys.has("area")) shape.polygons = read_area(keys["area"], &grid);
  return shape;
}

std::shared_ptr<const Outline> outline_of(const Vectors& shape, const Ground* ground) {
  if (!shape.points.empty())
    return std::make_shared<const Outline>(Outline::of_lines({{shape.points[0], shape.points[0]}}, ground));
  if (!shape.lines.empty()) return std::make_shared<const Outline>(Outline::of_lines(shape.lines, ground));
  return shape.polygons.empty() ? nullptr
                                : std::make_shared<const Outline>(Outline::of_polygons(shape.polygons, ground));
}

std::optional<GroundEdit> read_edit(const Setting& keys, std::shared_ptr<const Outline> outline, double fps,
                                    const Globe* globe) {
  const int kind = kind_of_edit(keys);
  const int shape = keys.has("area") ? glsl::kArea : (keys.has("path") ? glsl::kStrip : glsl::kDisc);
  glsl::Edit rule{};
  rule.kind = static_cast<float>(kind);
  rule.shape = static_cast<float>(shape);
  rule.material = -1;
  rule.strength = rule.presence = std::clamp(keys["amount"].real(), 0.0F, 1.0F);
  if (shape == glsl::kDisc) rule.half_width = length_of(keys, "radius", kEndless);
  if (shape == glsl::kStrip) rule.half_width = length_of(keys, "width", 0) / 2;
  if (kind == glsl::kWave) read_wave(rule, keys, fps);
  if (kind == glsl::kCrater || kind == glsl::kRaise || kind == glsl::kChannel) read_size(rule, keys);
  if (kind == glsl::kFlatten || (shape == glsl::kArea && kind != glsl::kPaint))
    rule.falloff =
        length_of(keys, "falloff", shape == glsl::kArea ? 10 : rule.half_width * (shape == glsl::kStrip ? 2 : 0.5));
  // Guard: one whose radius is keyed from 0 must start from nothing.
  if (shape != glsl::kArea) rule.falloff = std::min(rule.falloff, 20 * rule.half_width);
  if (kind != glsl::kWave && kind != glsl::kMorph) read_surface(rule, keys);

  const double progress = shape == glsl::kStrip ? keys["progress"].number() : 1;
  if (rule.presence <= 0 || progress <= 0 || (shape != glsl::kArea && rule.half_width <= 0)) return std::nullopt;
  if (const auto level = takes_levels(keys) ? one_level(keys, *outline, globe) : std::nullopt) {
    rule.level = static_cast<float>(*level);
    rule.is_level = 1;
  }
  const double drawn_m = outline ? std::min(progress, 1.0) * outline->metres() : 0;
  GroundEdit edit{rule, std::move(outline), drawn_m};
  if (globe != nullptr) scale_to_map(edit, *globe);
  return edit;
}

}  // namespace pleinair
