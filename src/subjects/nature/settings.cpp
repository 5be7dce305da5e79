#include "subjects/nature/settings.hpp"

#include <glm/gtc/constants.hpp>

namespace pleinair {
namespace {

/// Each wave keeps its direction and pace, and the wind only weighs them. So a keyed wind needs no history. The numbers
/// are taste.
glsl::Wind read_wind(const Setting& keys, double seconds, glm::dvec2 eye) {
  constexpr std::array<double, glsl::kWindWaves> kMetres = {11, 19, 8.5, 23, 13, 17};
  constexpr double kMetresASecond = 4.2;
  constexpr double kGale = 15;
  constexpr glm::dvec2 kSwingsASecond(0.37, 0.83);
  constexpr auto kTau = glm::two_pi<double>();
  const glm::dvec2 heading = direction_from(keys["heading"].number(), 0);
  const double speed = keys["speed"].number();
  glsl::Wind wind{.waves = {},
                  .push = heading * 2.0 * speed / (speed + kGale),
                  .phases = kTau * glm::fract(kSwingsASecond * seconds)};
  for (std::size_t i = 0; i < kMetres.size(); ++i) {
    const glm::dvec2 way = direction_from(20 + 360.0 * static_cast<double>(i) / glsl::kWindWaves, 0);
    const double turns = (glm::dot(way, eye) - kMetresASecond * seconds) / kMetres.at(i);
    wind.waves[i] =
        glm::vec4(way * kTau / kMetres.at(i), kTau * glm::fract(turns), 0.55 * std::max(glm::dot(way, heading), 0.0));
  }
  return wind;
}

glsl::Handling handling_of(const Setting& keys, const BrushSet& brushes) {
  const BrushRange range = brushes.range_of(keys["brushes"]);
  return {.first_brush = range.first,
          .brush_count = range.count,
          .direction = glsl::kFixedAngle,
          .angle = 0,
          .half_size = glm::vec2(1)};
}

glsl::Layer layer_of(float spacing, float opacity) {
  return {.spacing = spacing,
          .reach = 0,
          .lead = 0,
          .opacity = opacity,
          .color = {},
          .own_color = 0,
          .detail = 0,
          .overhang = 1,
          .darker_than = 1};
}

void read_dabs(glsl::NatureBlock& nature, const Setting& dabs, const BrushSet& brushes, float scale) {
  nature.dabs = layer_of(dabs["spacing"].real() * scale, 1);
  nature.dabs.darker_than = dabs["darker_than"].real();
  if (dabs.has("color")) {
    nature.dabs.color = dabs["color"].linear_color();
    nature.dabs.own_color = 1;
  }
  glsl::Handling& handling = nature.handling[glsl::kDabsTouch] = handling_of(dabs, brushes);
  handling.angle = glm::radians(dabs["angle"].real());
  handling.half_size = glm::vec2(dabs["length"].real(), dabs["width"].real()) * nature.dabs.spacing / 2.0F;
}

}  // namespace

glsl::NatureBlock read_nature(const Moment& moment, const Country& country, const Kinds& kinds, double fps) {
  constexpr std::array<std::string_view, glsl::kDabsTouch> kTouchKeys = {
      "leaves", "needles", "fronds", "blades", "stone", "wood", "twigs", "blooms", "spires", "crowns", "shadows"};
  const Setting plants = moment.scene["style"]["plants"];
  const float scale = moment.scene["style"]["strokes"]["size"].real();
  const auto wind_at = [&](double time) {
    return read_wind(Setting(moment.scene["nature"]["wind"].node(), time), time / fps, moment.view.pose.position);
  };
  glsl::NatureBlock nature{};
  nature.marks = layer_of(plants["size"].real() * scale, plants["opacity"].real());
  nature.variety = plants["variety"].real();
  nature.contrast = plants["contrast"].real();
  if (!kinds.mix(Group::Grass).empty())
    nature.skirts = std::min(
        moment.scene["nature"]["grass"]["density"].real() * country.biome()["plants"]["grass"]["amount"].real(), 1.0F);
  nature.wind = wind_at(moment.time);
  nature.next_wind = wind_at(moment.next_time);
  nature.previous_wind = wind_at(moment.previous_time);
  for (std::size_t i = 0; i < kTouchKeys.size(); ++i)
    nature.handling[i] = handling_of(plants[kTouchKeys.at(i)], moment.brushes);
  if (plants.has("dabs")) read_dabs(nature, plants["dabs"], moment.brushes, scale);
  if (plants.has("darks")) {
    nature.dark_color = plants["darks"]["color"].linear_color();
    nature.darker_than = plants["darks"]["darker_than"].real();
  }
  nature.outline = plants["outline"].real() * moment.look.ink.width * static_cast<float>(moment.look.ink.opacity > 0);
  const glsl::PaletteBlock palette = country.palette(moment.time);
  for (int kind = 0; kind < std::ssize(kinds.all()); ++kind)
    nature.kinds[kind] = kinds.look(kind, moment.scene, palette);
  return nature;
}

}  // namespace pleinair
