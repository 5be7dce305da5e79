// How the light goes by the sun's elevation, in degrees. The numbers are taste, unless they say otherwise.
#ifndef PLEINAIR_SHARED_HOURS_H
#define PLEINAIR_SHARED_HOURS_H

#include "shared/look.h"

BEGIN_SHARED

// Guard: the lamp is dark while it swings from the sun to the moon, or shadows would race.
const real kSunFades = -3.5;
const real kSwingStarts = -6.0;
const real kSwingEnds = -8.0;
const real kMoonIsFull = -13.0;
// Under a lower lamp, nothing but its own shadow would fall on the land.
const real kLowestLamp = 3.0;

// Of each hour of the evening, from night to day.
RULE real hour_elevation(int hour) {
  const real kElevations[kHours - 1] = {-15.0, -7.0, -2.5, 1.0, 8.0, 22.0};
  return kElevations[hour];
}

RULE real passed(real elevation, real from, real to) { return smoothstep(-from, -to, -elevation); }

// `eastward` is the sine of the sun's azimuth.
RULE real dawn_share(real elevation, real eastward) {
  return smoothstep(-0.2, 0.2, eastward) *
         (smoothstep(-9.0, 1.0, elevation) * (1.0 - smoothstep(1.0, 11.0, elevation)));
}

// By way of the zenith, which is one continuous path for any two directions.
RULE real3 swung(real3 from, real3 to, real share) {
  return normalize(mix(from, to, share) + real3(0.0, 0.0, 4.0 * share * (1.0 - share)));
}

// All of the light but its way and its colours. `moon` is its brightness, where it is up. The Earth's shadow climbs
// the land as the sun sinks, and leaves the peaks alight.
RULE LightLook at_elevation(LightLook light, real elevation, real moon, real lowest, real relief) {
  const real kStarts = 1.0;
  const real kReachesPeaks = -4.6;
  real climbed = clamp((kStarts - elevation) / (kStarts - kReachesPeaks), 0.0, 1.3) *
                 (1.0 - passed(elevation, kSwingStarts, kSwingEnds));
  light.direct =
      float(1.0 - passed(elevation, kSunFades, kSwingStarts) + moon * passed(elevation, kSwingEnds, kMoonIsFull));
  light.nightfall = float(smoothstep(0.0, 0.12, climbed));
  light.sunlit_above = float(lowest + relief * (climbed - 0.08));
  light.sunlit_fade = float(0.12 * relief);
  light.colorless = float(0.25 * passed(elevation, 12.0, 0.0) + 0.45 * passed(elevation, -1.0, -12.0));
  return light;
}

RULE real elevation_of(real3 way) { return degrees(asin(clamp(way.z, -1.0, 1.0))); }

RULE real moon_is_up(real elevation) { return smoothstep(-2.0, 4.0, elevation); }

// No lower than an elevation. Guard: from straight below it has no way to come, so there it comes from above.
RULE real3 raised(real3 way, real lowest) {
  real rise = sin(radians(lowest));
  return way.z >= rise ? way : normalize(real3(real2(way), rise));
}

RULE HourLook mixed_hours(HourLook from, HourLook to, float share) {
  HourLook hour = {mix(from.sunlight, to.sunlight, share),
                   mix(from.shade, to.shade, share),
                   mix(from.haze, to.haze, share),
                   mix(from.horizon, to.horizon, share),
                   mix(from.zenith, to.zenith, share),
                   mix(from.cloud_light, to.cloud_light, share),
                   mix(from.cloud_shade, to.cloud_shade, share)};
  return hour;
}

// The rules of a round world. Their ways are in any axes that have z up at the place that is asked about.
#ifdef __cplusplus
#define OF_LOOK const
struct HourRules {
  const LookBlock& look;
#else
#define OF_LOOK
#endif

  // Without air there is no twilight.
  real felt_elevation(real3 sun) OF_LOOK {
    real elevation = elevation_of(sun);
    return look.day.has_night > 0.0F ? (look.day.has_air > 0.0F ? elevation : 1.5 * elevation - 4.0) : 90.0;
  }

  HourLook hour_under(real3 sun, real3 pole) OF_LOOK {
    real elevation = felt_elevation(sun);
    HourLook hour = look.day.hours[0];
    for (int i = 1; i < kHours - 1; ++i) {
      real share = (elevation - hour_elevation(i - 1)) / (hour_elevation(i) - hour_elevation(i - 1));
      hour = mixed_hours(hour, look.day.hours[i], float(clamp(share, 0.0, 1.0)));
    }
    // Guard: at a pole there is no east, and this fades.
    real eastward = (sun.x * pole.y - sun.y * pole.x) / max(length(real2(pole)), 0.3);
    return mixed_hours(hour, look.day.hours[kHours - 1], float(dawn_share(elevation, eastward)));
  }

  LightLook light_under(real3 sun, real3 moon, real3 pole) OF_LOOK {
    const real kLowestWithoutNight = 20.0;
    real elevation = felt_elevation(sun);
    LightLook light =
        at_elevation(look.light, elevation, real(look.day.moon_brightness) * moon_is_up(elevation_of(moon)),
                     real(look.day.lowest), real(look.day.relief));
    light.sun = vec3(swung(raised(sun, look.day.has_night > 0.0F ? kLowestLamp : kLowestWithoutNight),
                           raised(moon, kLowestLamp), passed(elevation, kSwingStarts, kSwingEnds)));
    light.nightfall *= look.day.has_air;
    light.colorless *= look.day.has_air;
    HourLook hour = hour_under(sun, pole);
    light.sunlight = look.day.sunlight * vec3(hour.sunlight * hour.sunlight);
    light.shade = look.day.shade * vec3(hour.shade * hour.shade);
    return light;
  }

#ifdef __cplusplus
};
#endif

END_SHARED

#endif
