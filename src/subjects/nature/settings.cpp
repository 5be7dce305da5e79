#include "subjects/nature/settings.hpp"

#include <glm/gtc/constants.hpp>

#include "paint/stroke_layers.hpp"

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

}  // namespace

glsl::NatureBlock read_nature(const Moment& moment, const Country& country, const Kinds& kinds, double fps) {
  constexpr std::array<std::string_view, glsl::kDabsTouch> kTouchKeys = {
      "leaves", "needles", "fronds", "blades", "stone", "wood", "twigs", "blooms", "spires", "crowns", "shadows"};
  constexpr float kLargerInMirror = 2.2F;
  const Setting plants = moment.scene["style"]["plants"];
  const float scale = moment.scene["style"]["strokes"]["size"].real();
  const auto wind_at = [&](double time) {
    return read_wind(Setting(moment.scene["nature"]["wind"].node(), time), time / fps, moment.view.pose.position);
  };
  glsl::NatureBlock nature{};
  nature.marks = plain_layer(plants["size"].real() * scale, plants["opacity"].real());
  if (moment.is_mirrored()) nature.marks = plain_layer(kLargerInMirror * nature.marks.spacing, 1);
  nature.variety = plants["variety"].real();
  nature.contrast = plants["contrast"].real();
  if (!kinds.mix(Group::Grass).empty())
    nature.skirts = std::min(
        moment.scene["nature"]["grass"]["density"].real() * country.biome()["plants"]["grass"]["amount"].real(), 1.0F);
  nature.wind = wind_at(moment.time);
  nature.next_wind = wind_at(moment.next_time);
  nature.previous_wind = wind_at(moment.previous_time);
  for (std::size_t i = 0; i < kTouchKeys.size(); ++i)
    nature.handling[i] = plain_handling(plants[kTouchKeys.at(i)], moment.brushes);
  if (plants.has("dabs") && !moment.is_mirrored()) {
    const StrokeLayer dabs = read_dabs(plants["dabs"], moment.brushes, scale);
    nature.dabs = static_cast<const glsl::Layer&>(dabs);
    nature.handling[glsl::kDabsTouch] = dabs.plain;
  }
  if (plants.has("darks") && !moment.is_mirrored()) {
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
