#include "frame/hours.hpp"

#include "paint/look.hpp"
#include "scene/validate.hpp"
#include "scene/yaml.hpp"

namespace pleinair {
namespace {

struct NamedHour {
  std::string_view name;
  double elevation;
};

constexpr std::array<NamedHour, 6> kEvening = {
    {{"night", -15}, {"dusk", -7}, {"alpenglow", -2.5}, {"sunset", 1}, {"golden", 8}, {"day", 22}}};

Hour read_hour(const Setting& hours, std::string_view name) {
  static const Node kBuiltIn = validated(read_embedded_yaml("configs/light/hours.yaml"), spec_of("hours"));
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

Hour between(Hour from, const Hour& to, double share) {
  for (const auto color : {&Hour::zenith, &Hour::band, &Hour::horizon, &Hour::far_horizon, &Hour::glow_color,
                           &Hour::haze, &Hour::sunlight, &Hour::shade, &Hour::cloud_light, &Hour::cloud_shade})
    from.*color = mix_paint(from.*color, to.*color, static_cast<float>(share));
  from.glow = glm::mix(from.glow, to.glow, static_cast<float>(share));
  return from;
}

}  // namespace

Hour hour_at(const Setting& hours, const SunPlace& sun) {
  const double elevation = std::clamp(sun.elevation, kEvening.front().elevation, kEvening.back().elevation);
  const auto* const above =
      std::ranges::lower_bound(kEvening.begin() + 1, kEvening.end() - 1, elevation, {}, &NamedHour::elevation);
  const NamedHour& below = above[-1];
  const Hour evening = between(read_hour(hours, below.name), read_hour(hours, above->name),
                               (elevation - below.elevation) / (above->elevation - below.elevation));
  const double eastern = glm::smoothstep(-0.2, 0.2, std::sin(glm::radians(sun.azimuth)));
  const double near_rising = glm::smoothstep(-9.0, 1.0, elevation) * (1 - glm::smoothstep(1.0, 11.0, elevation));
  return between(evening, read_hour(hours, "dawn"), eastern * near_rising);
}

}  // namespace pleinair
