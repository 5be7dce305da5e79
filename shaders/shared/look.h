// What every subject is painted with at one moment. The members are keys of the scene, which configs/spec/ describes.
#ifndef PLEINAIR_SHARED_LOOK_H
#define PLEINAIR_SHARED_LOOK_H

#include "shared/language.h"

BEGIN_SHARED

const int kMaxPigments = 12;

struct LightLook {
  vec3 sun;        // the way toward it, or at night toward the moon
  float softness;  // in radians
  vec3 sunlight;
  float shadows;
  vec3 shade;
  float occlusion;
  float modelling;
  float roughness;
  float value_groups;
  float grouping;
  float direct;  // the share of `sunlight` that shines at this hour
  // The Earth's shadow: its strength, and the height at which it ends, give or take the fade.
  float nightfall;
  float sunlit_above;
  float sunlit_fade;
  float colorless;  // how far the eye has lost the colours of things, as it does at night
  PADDING(3)
};

// The clear sky, and the haze that tends toward it.
struct AirLook {
  vec3 zenith;
  float glow;
  vec3 horizon;
  float density;  // a metre, at the floor
  vec3 glow_color;
  float floor_height;
  vec3 haze_color;
  float falloff;     // a metre of height
  int has_backdrop;  // 0 where the picture is transparent behind its subjects
  float night;       // from 0 at sunset to 1 when all stars are out
  float overcast;    // how far cloud hides the sky from the camera
  float inside_cloud;
  vec3 band;  // between the horizon and the zenith
  float banded;
  vec3 far_horizon;
  float fog_top;
  vec3 sun;           // where it truly is
  float fog_density;  // a metre
  vec3 moon;
  float moon_glow;
  vec3 cloud_lamp;  // it may be below the horizon, and light them from beneath
  float cloud_direct;
  vec3 cloud_light;
  float fog_soft;  // the metres below its top over which fog thickens
  vec3 cloud_shade;
  float gloom;  // how far cloud hides the sun from the land
  vec3 fog_color;
  float buried;  // how far the camera is under the ground or the water, where it sees only `fog_color`
  float veiled;  // how far a heap hides the sun from the camera, or at night the moon
  PADDING(3)
};

struct StrokeLook {
  float curve;
  float foreshortening;
  float streaks;
  float fade;
  float position_jitter;
  float size_jitter;
  float angle_jitter;
  float value_jitter;
  float hue_jitter;
  float boil;
  int boil_step;
  uint seed;
  float ragged;
  PADDING(3)
};

struct MediumLook {
  vec3 paper;
  float bare;
  vec3 tint;
  float tint_amount;
  float underpainting;
  float wash;
  float saturation;
  float pigment_amount;
  float grain_size;
  float grain_amount;
  float granulation;
  int pigment_count;
  float flow;
  float dried_edge;
  PADDING(2)
  vec4 pigments[kMaxPigments];
};

struct ReliefLook {
  vec3 lamp;  // a direction, or the position of a spot
  float strength;
  vec3 target;
  float cone_cosine;  // 0 for a directional lamp
  float specular;
  float shininess;
  PADDING(2)
};

struct InkLook {
  vec3 color;
  float opacity;
  float width;
  float taper;
  float broken;
  float silhouettes;
  float ridges;
  PADDING(3)
};

// The colours of one hour, as square roots. The first two multiply the style's.
struct HourLook {
  vec4 sunlight;
  vec4 shade;
  vec4 haze;
  vec4 horizon;
  vec4 zenith;
  vec4 cloud_light;
  vec4 cloud_shade;
};

// Those of the evening from night to day, and then dawn.
const int kHours = 7;

// On a round world each place has its own hour. Nothing here depends on the camera.
struct HoursLook {
  HourLook hours[kHours];
  vec3 sun;  // in the world's axes, as the next two
  float has_air;
  vec3 moon;
  float moon_brightness;
  vec3 pole;
  float has_night;
  vec3 sunlight;
  float lowest;  // of the ground that the evening's shadow climbs
  vec3 shade;
  float relief;
};

// How the sky of a round world changes as the camera rises.
struct RimLook {
  vec3 space;
  float aloft;    // from 0 under a whole sky to 1 in space
  float dip;      // of the horizon, in radians
  float squeeze;  // by how much the sky's gradation is narrowed toward it
  PADDING(2)
};

struct LookBlock {
  LightLook light;
  AirLook air;
  StrokeLook strokes;
  MediumLook medium;
  ReliefLook relief;
  InkLook ink;
  HoursLook day;
  RimLook rim;
};

END_SHARED

#endif
