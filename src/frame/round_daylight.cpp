// The numbers are taste, unless they say otherwise.
#include "frame/round_daylight.hpp"

#include "core/precondition.hpp"
#include "frame/air.hpp"
#include "frame/hours.hpp"
#include "shared/hours.h"
#include "terrain/planet/planet.hpp"

namespace pleinair {
namespace {

glm::vec4 roots_of(glm::vec3 color) { return {glm::sqrt(glm::max(color, 0.0F)), 0}; }

void fill_hours(Look& look, const Scene& scene, double time, const Terrain& terrain) {
  // With no sky to light it, the shade has only what the ground throws back.
  constexpr glm::vec3 kShadeWithoutAir(0.42F, 0.36F, 0.32F);
  constexpr glm::vec3 kUsualSpace(0.0024F, 0.0045F, 0.02F);
  const Setting keys = scene.at(time);
  const Setting sky = keys["sky"].is_none() ? scene.default_sky() : keys["sky"];
  const bool timeless = keys["hours"].is_none();
  const bool has_air = look.day.has_air > 0;
  const glsl::AirLook given = read_air(scene, time, look.air.sun, &terrain);
  look.rim.space = timeless ? kUsualSpace : 0.42F * named_hour(keys["hours"], 0).zenith;
  for (int index = 0; index < glsl::kHours; ++index) {
    glsl::AirLook air = given;
    glm::vec3 sunlight(1);
    glm::vec3 shade(1);
    if (!timeless) {
      const Hour hour = named_hour(keys["hours"], has_air ? index : kDayHour);
      color_air(air, hour, sky, keys["haze"]);
      sunlight = hour.sunlight;
      shade = hour.shade;
    }
    if (!has_air) {
      shade *= kShadeWithoutAir * (index < 2 ? 0.4F : 1);
      air.haze_color = air.horizon = air.zenith = look.rim.space;
    }
    look.day.hours[index] = {roots_of(sunlight),       roots_of(shade),      roots_of(air.haze_color),
                             roots_of(air.horizon),    roots_of(air.zenith), roots_of(air.cloud_light),
                             roots_of(air.cloud_shade)};
  }
}

void rise_out_of_air(Look& look, const View& view, double air_m, double lowest) {
  // From afar the rim is painted wider than it is, as a share of the radius, or it would be lost.
  constexpr double kLeastRim = 0.05;
  const double radius = present(view.station).globe.radius + lowest;
  const Pose& pose = view.pose;
  const double height = pose.orthographic() ? pose.view_height / 4 : std::max(pose.position.z - lowest, 0.0);
  const double sight = glsl::sight_from(height, radius);
  look.rim.dip = pose.orthographic() ? 0 : static_cast<float>(std::atan2(sight, radius));
  look.rim.aloft =
      air_m > 0 ? static_cast<float>(glm::smoothstep(std::log(0.07), 0.0, std::log(height / air_m + 1e-9))) : 1;
  const double rim_m = std::max(air_m, 1e-3 * radius) + kLeastRim * radius * sight / (sight + 3 * radius);
  const double rims = (pose.orthographic() ? radius : sight) / rim_m;
  look.rim.squeeze = static_cast<float>(1 + rims * rims / (rims + 12) * (pose.orthographic() ? 0.4 : 1));
}

}  // namespace

SunPlace place_in_sky(glm::dvec3 way, const Station& station) {
  const glm::dvec3 own = way * station.axes;
  const double azimuth = azimuth_of(own);
  return {azimuth - azimuth_of(station.globe.pole() * station.axes), glsl::elevation_of(own), azimuth};
}

void round_the_day(Look& look, const Scene& scene, double time, const Terrain& terrain, const View& view) {
  const Station& station = present(view.station);
  const Planet& planet = *terrain.planet();
  look.day.pole = station.globe.pole();
  look.day.has_air = planet.air_m() > 0 ? 1 : 0;
  look.day.has_night = scene["hours"].is_none() ? 0 : 1;
  look.day.moon_brightness *= look.day.has_air;
  fill_hours(look, scene, time, terrain);
  const auto here = [&](glm::vec3 way) { return glm::dvec3(way) * station.axes; };
  look.light = glsl::HourRules{look}.light_under(here(look.day.sun), here(look.day.moon), here(look.day.pole));
  rise_out_of_air(look, view, planet.air_m(), planet.sea().value_or(0));

  glsl::AirLook& air = look.air;
  air.night = std::max(air.night, glm::smoothstep(0.4F, 1.0F, look.rim.aloft));
  // From above, a painter sees through more of it than there is.
  air.density *= look.day.has_air * (1 - 0.66F * look.rim.aloft);
  // A tint would glare on the night side.
  look.medium.tint_amount *= 1 - look.rim.aloft;
}

}  // namespace pleinair
