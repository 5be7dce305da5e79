#include "frame/hours.hpp"

#include "paint/look.hpp"
#include "scene/validate.hpp"
#include "scene/yaml.hpp"
#include "shared/hours.h"

namespace pleinair {
namespace {

Hour between(Hour from, const Hour& to, double share) {
  for (const auto color : {&Hour::zenith, &Hour::band, &Hour::horizon, &Hour::far_horizon, &Hour::glow_color,
                           &Hour::haze, &Hour::sunlight, &Hour::shade, &Hour::cloud_light, &Hour::cloud_shade})
    from.*color = mix_paint(from.*color, to.*color, static_cast<float>(share));
  from.glow = glm::mix(from.glow, to.glow, static_cast<float>(share));
  return from;
}

}  // namespace

Hour named_hour(const Setting& hours, int index) {
  constexpr std::array<std::string_view, glsl::kHours> kNames = {"night",  "dusk", "alpenglow", "sunset",
                                                                 "golden", "day",  "dawn"};
  static const Node kBuiltIn = validated(read_embedded_yaml("configs/light/hours.yaml"), spec_of("hours"));
  const std::string_view name = kNames.at(static_cast<std::size_t>(index));
  const Setting own = hours[name];
  const auto key = [&](std::string_view word) { return own.has(word) ? own[word] : Setting(kBuiltIn)[name][word]; };
  return {.zenith = key("zenith").linear_color(),
          .band = key("band").linear_color(),
          .horizon = key("horizon").linear_color(),
          .far_horizon = key("far_horizon").linear_color(),
          .glow_color = key("glow_color").linear_color(),
          .glow = key("glow").real(),
          .haze = key("haze").linear_color(),
          .sunlight = key("sunlight").linear_color() * key("intensity").real(),
          .shade = key("shade").linear_color() * key("shade_intensity").real(),
          .cloud_light = key("cloud_light").linear_color(),
          .cloud_shade = key("cloud_shade").linear_color()};
}

Hour hour_at(const Setting& hours, const SunPlace& sun) {
  using glsl::hour_elevation;
  const double elevation = std::clamp(sun.elevation, hour_elevation(0), hour_elevation(kDayHour));
  int above = 1;
  while (hour_elevation(above) < elevation) ++above;
  const Hour evening =
      between(named_hour(hours, above - 1), named_hour(hours, above),
              (elevation - hour_elevation(above - 1)) / (hour_elevation(above) - hour_elevation(above - 1)));
  return between(evening, named_hour(hours, kDayHour + 1),
                 glsl::dawn_share(elevation, std::sin(glm::radians(sun.azimuth))));
}

void color_air(glsl::AirLook& air, const Hour& hour, const Setting& sky, const Setting& haze) {
  const auto given = [](const Setting& key) { return key.node().given(); };
  if (!given(sky["zenith"])) air.zenith = hour.zenith;
  if (!given(sky["glow"])) air.glow = hour.glow;
  if (!given(sky["glow_color"])) air.glow_color = hour.glow_color;
  if (!given(sky["clouds"]["color"])) air.cloud_light = hour.cloud_light;
  if (!given(sky["clouds"]["shade_color"])) air.cloud_shade = hour.cloud_shade;
  if (!given(sky["horizon"])) {
    air.horizon = hour.horizon;
    air.far_horizon = hour.far_horizon;
  }
  if (!given(sky["zenith"]) && !given(sky["horizon"])) air.banded = 1;
  air.band = hour.band;
  if (haze.is_none())
    air.haze_color = air.horizon;
  else if (!given(haze["color"]))
    air.haze_color = hour.haze;
}

}  // namespace pleinair
