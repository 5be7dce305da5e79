// The numbers are taste, unless they say otherwise.
#include "terrain/planet/planet_reader.hpp"

#include <glm/gtc/constants.hpp>

#include "core/precondition.hpp"
#include "shared/hash.h"
#include "terrain/climate.hpp"
#include "terrain/resample.hpp"

namespace pleinair {
namespace {

using glm::smoothstep;

/// Of the largest patches of colour, which are fixed to a chart.
constexpr double kSeamMetres = 2500;

double mean_line(double latitude) {
  const ClimateLines lines = lines_at_latitude(latitude);
  return (lines.trees + lines.snow) / 2;
}

glm::u8vec4 bytes_of(glm::vec4 shares) { return glm::u8vec4(glm::clamp(shares, 0.0F, 1.0F) * 255.0F + 0.5F); }

double level_for(double size, double row, int top) {
  return size <= row ? 0 : std::min<double>(std::log2(size / row), top);
}

glm::dvec2 on_maps_at(glm::dvec3 up) { return lon_lat_in_body(up) / glm::dvec2(360, 180) + 0.5; }

glm::dvec2 shifted_on_maps(glm::dvec2 on_maps, glm::dvec3 up, glm::dvec3 shift) {
  const double squared = up.x * up.x + up.y * up.y;
  // Near a pole longitudes bend too much for a straight step, so there it fades.
  shift *= smoothstep(0.0005, 0.01, squared);
  const glm::dvec2 step(up.x * shift.y - up.y * shift.x, (shift.z - up.z * glm::dot(up, shift)) * std::sqrt(squared));
  const glm::dvec2 moved = on_maps + step / ((squared + 1e-12) * glm::pi<double>() * glm::dvec2(2, 1));
  return {glm::fract(moved.x), std::clamp(moved.y, 0.0, 1.0)};
}

/// Moves a height to the side of the sea that a picture says, with its shore where that is in doubt.
float with_drawn_coast(float above_sea, float wet) {
  constexpr float kLeastStep = 25;
  constexpr float kSteepest = 700;
  const float dry = 1 - 2 * wet;
  const float side = dry < 0 ? -1 : 1;
  return side * std::clamp(side * above_sea, kLeastStep * side * dry, kSteepest * side * dry / (1.001F - side * dry));
}

}  // namespace

double palette_latitude(const Georeference& grid, bool has_own_dem) {
  constexpr double kAlpine = 46;
  return has_own_dem && !grid.crs_wkt.empty() ? present(grid.globe).home.y : kAlpine;
}

PlanetReader::PlanetReader(const Planet& planet, double own_m, double latitude)
    : planet_(planet),
      body_from_world_(compass_in_body(planet.globe().home)),
      own_m_(own_m),
      lines_at_home_(mean_line(latitude)) {
  if (const auto sea = planet.sea()) sea_ = static_cast<float>(*sea / planet.exaggeration_);
  if (const Relief* relief = planet.relief()) {
    const glm::ivec2 size = relief->measured().size_at(0);
    heights_.emplace(*relief, size);
    top_heights_ = coarsest_world_level(size.x);
    height_row_ = glm::pi<double>() / size.y;
  }
  if (const Pyramid<ColorTexel>* colors = planet.colors()) {
    colors_.emplace(*colors, colors->size_at(0));
    top_colors_ = coarsest_world_level(colors->size_at(0).x);
    color_row_ = glm::pi<double>() / colors->size_at(0).y;
  }
}

HeightTexel PlanetReader::heights_on(glm::dvec2 on_maps, int level) {
  const auto around = present(heights_).around(on_maps, level);
  const auto blend = [&](float HeightTexel::* member) {
    return glm::mix(glm::mix(around(0, 0).*member, around(1, 0).*member, around.share.x),
                    glm::mix(around(0, 1).*member, around(1, 1).*member, around.share.x), around.share.y);
  };
  if (level > 0)
    return {blend(&HeightTexel::mean), blend(&HeightTexel::low), blend(&HeightTexel::high), blend(&HeightTexel::valid)};
  const auto row = [&](int y) {
    return monotone_cubic(around(-1, y).mean, around(0, y).mean, around(1, y).mean, around(2, y).mean, around.share.x);
  };
  const float mean = monotone_cubic(row(-1), row(0), row(1), row(2), around.share.y);
  return {mean, mean, mean, blend(&HeightTexel::valid)};
}

glm::vec4 PlanetReader::color_at(const Place& place) {
  if (!colors_) return glm::vec4(0);
  const auto on_level = [&](int level) {
    const auto around = colors_->around(place.on_maps, level);
    const auto at = [&](int x, int y) { return glm::vec4(around(x, y).color) / 255.0F; };
    return glm::mix(glm::mix(at(0, 0), at(1, 0), around.share.x), glm::mix(at(0, 1), at(1, 1), around.share.x),
                    around.share.y);
  };
  const double level = level_for(0.8 * place.size, color_row_, top_colors_);
  const int whole = static_cast<int>(level);
  return level == whole ? on_level(whole)
                        : glm::mix(on_level(whole), on_level(whole + 1), static_cast<float>(level - whole));
}

void PlanetReader::add_heights(PlanetTexel& texel, const Place& place, glm::vec4 color, const Invention& made) {
  constexpr float kDeepest = 4000;
  const auto detail = static_cast<float>(planet_.detail_);
  const glm::dvec2 on_maps = shifted_on_maps(place.on_maps, place.up, made.shift * std::min<double>(detail, 1));
  const double level = level_for(place.size, height_row_, top_heights_);
  const int whole = static_cast<int>(level);
  HeightTexel& height = texel.height = heights_on(on_maps, whole);
  if (level > whole) {
    const HeightTexel above = heights_on(on_maps, whole + 1);
    height = {glm::mix(height.mean, above.mean, static_cast<float>(level - whole)), std::min(height.low, above.low),
              std::max(height.high, above.high), height.valid};
  }
  // Where the world has a sea, that is what its DEM leaves out.
  if (sea_ && height.valid < 1) height.mean = glm::mix(*sea_ - 100, height.mean, height.valid);

  const HeightTexel region = heights_on(on_maps, std::min(std::max(whole + 1, 2), top_heights_));
  if (planet_.draws_coasts_ && sea_) {
    const float coastal = smoothstep(-5.0F, 1.0F, *sea_ - region.low) * smoothstep(0.0F, 30.0F, region.high - *sea_);
    // Deep water stays so, whatever its colour.
    const float wet = std::max(looks_like_sea(color), smoothstep(60.0F, 500.0F, *sea_ - height.mean));
    height.mean = glm::mix(height.mean, *sea_ + with_drawn_coast(height.mean - *sea_, wet), coastal);
  }
  // Or a fine DEM would grow cliffs.
  const auto steepest = static_cast<float>(0.055 * height_row_ * planet_.body_radius_);
  const float land_floor = std::max(region.low, sea_.value_or(region.low));
  const auto most_invented = [&](float at) {
    const float most = detail * std::clamp(kMostInvented * (region.high - land_floor), 0.0F, steepest);
    // No land is dug down to the sea.
    return sea_ ? std::clamp(0.95F * (at - *sea_), 0.0F, most) : most;
  };
  const float reach = made.reach * most_invented(std::max(height.high, height.mean));
  height.mean += made.rise * most_invented(height.mean);
  // Guard: a level that is finer than the DEM holds all that this one does, but for what it invents.
  if (level <= 0) height.low = height.high = height.mean;
  const bool dry = sea_ && std::min(height.low, height.mean) > *sea_;
  height = {height.mean, std::min(height.low, height.mean) - reach, std::max(height.high, height.mean) + reach, 1};
  if (dry) height.low = std::max(height.low, *sea_);
  if (sea_) texel.depth = std::sqrt(std::clamp((*sea_ - height.mean) / kDeepest, 0.0F, 1.0F));
}

float PlanetReader::blur_at(double size) const {
  return planet_.is_earth() ? smoothstep(0.0F, 3.2F, std::log2(static_cast<float>(color_row_ / size))) : 0;
}

bool PlanetReader::is_silent_at_home(double texel_m) const {
  return !colors_ || blur_at(texel_m / planet_.globe().radius) >= 1;
}

void PlanetReader::add_picture(PlanetTexel& texel, const Place& place, glm::vec4 color, float thicker) const {
  if (!planet_.is_earth()) {
    texel.surface.color = bytes_of(color);
    return;
  }
  const float wet = planet_.draws_coasts_ ? looks_like_sea(color) : 0;
  const float lightness = (color.r + color.g + color.b) / 3;
  const float green = smoothstep(-0.25F, 0.1F, (color.g - color.r) / (color.g + 0.05F));
  const float wooded = green * (1 - smoothstep(0.14F, 0.36F, lightness)) * (1 - wet);
  const float woods = smoothstep(0.15F, 0.85F, wooded * (0.72F + 0.9F * thicker));
  const float snow = smoothstep(0.55F, 0.85F, std::min({color.r, color.g, color.b}) + 0.25F * thicker * lightness);
  const float dark = std::max(lightness, 0.02F);
  const glm::vec3 lighter = (glm::vec3(color) + 0.12F * dark * wooded * glm::vec3(-0.4F, 1, -0.6F)) *
                            (0.07F + 0.83F * std::sqrt(dark)) / dark;
  const glm::vec3 painted = glm::mix(glm::vec3(color), glm::min(lighter, 1.0F),
                                     planet_.lightening_ * (1 - wet) * (1 - smoothstep(0.25F, 0.7F, lightness)));

  // Up close it would be a blur. There it only says what the ground is made of, and tints what is bare.
  const float near = blur_at(place.size);
  const float bare = 0.8F * std::sqrt(place.abroad) * (1 - wooded) * (1 - snow) * (1 - 0.7F * green) * (1 - wet);
  // The sea is the style's own, since that of a photograph is nearly black.
  const bool under_sea = sea_ && texel.height.mean <= *sea_;
  const float shown =
      glm::mix(1 - 0.5F * planet_.lightening_ * wooded, bare, near) * (under_sea ? 1 - wet : 1 - 0.6F * wet);
  texel.surface.color = bytes_of(glm::vec4(painted, color.a) * shown);
  const float known = color.a * (1 - place.inset * near);
  texel.surface.cover = bytes_of(known * glm::vec4(0, 0, snow, snow));
  texel.surface.state = bytes_of(known * glm::mix(0.75F, 0.95F, 1 - green) * glm::vec4(0, 0, woods, 1));
}

void PlanetReader::add_zones(PlanetTexel& texel, const Place& place, float thicker) const {
  const float abroad = place.abroad;
  constexpr glm::vec3 kSand(0.82F, 0.68F, 0.45F);
  constexpr glm::vec3 kSteppe(0.66F, 0.62F, 0.36F);
  glm::vec4 noise(0);
  float weight = 1;
  double length = 0.3;
  while (length > std::max(2 * place.size, 0.004)) {
    noise += weight * static_cast<float>(smoothstep(2.0, 4.0, length / place.size)) *
             (glsl::solid_noise4(place.up / length, 20U) - 0.5F);
    length /= 2.3;
    weight *= 0.55F;
  }
  const auto latitude = static_cast<float>(std::abs(place.latitude));
  // Deserts lie about the tropics, between steppes. Woods are thickest on the equator and in the north.
  const float dryness = 1 - std::abs(latitude - 25 + 11 * noise.x) / 17 + 0.35F * noise.y;
  const float desert = smoothstep(0.35F, 0.6F, dryness);
  const float steppe = smoothstep(0.0F, 0.35F, dryness);
  const float jungle = 1 - smoothstep(7.0F, 13.0F, latitude + 9 * noise.x);
  const float dry = abroad * (sea_ && texel.height.mean <= *sea_ ? 0.0F : steppe);
  const float lowland =
      1 - smoothstep(-600.0F, 0.0F, texel.height.mean - static_cast<float>(mean_line(place.latitude)));
  texel.surface.color = bytes_of(0.85F * dry * lowland * glm::vec4(glm::mix(kSteppe, kSand, desert), 1));
  const float woods = smoothstep(-0.3F, 0.3F, thicker + 0.12F + abroad * (0.5F * jungle + 0.5F * noise.w)) * (1 - dry);
  texel.surface.state = bytes_of(glm::mix(0.8F, 1.0F, dry) * (1 - place.inset) * glm::vec4(0, 0, woods, 1));
  texel.colder_m += abroad * 500 * noise.z;
}

PlanetTexel PlanetReader::at(glm::dvec2 spot, double texel_m, float inset) {
  const Globe& globe = planet_.globe();
  Place place{.up = body_from_world_ * globe.up_at(spot),
              .size = texel_m * globe.scale_at(spot) / globe.radius,
              .inset = inset,
              .abroad = static_cast<float>(own_m_ > 0 ? smoothstep(own_m_, 5 * own_m_, glm::length(spot)) : 1)};
  place.on_maps = on_maps_at(place.up);
  place.latitude = 180 * place.on_maps.y - 90;
  const glm::vec4 color = color_at(place);
  PlanetTexel texel;
  texel.seam = static_cast<float>(
      1 - smoothstep(0.0, kSeamMetres, std::abs(glm::length(globe.within_chart(spot)) - globe.seam())));
  // The spacing of a usual global DEM, for the woods of a planet that has none.
  constexpr double kUsualRow = 0.006;
  const bool invents = planet_.zoned_ || (heights_ && planet_.detail_ > 0);
  const Invention made = invents ? inventor_.at(place.up, heights_ ? height_row_ : kUsualRow, place.size) : Invention();
  if (heights_) add_heights(texel, place, color, made);
  if (planet_.is_earth() && place.abroad > 0)
    texel.colder_m = place.abroad * static_cast<float>(lines_at_home_ - mean_line(place.latitude));
  if (colors_) add_picture(texel, place, color, made.woods);
  if (planet_.zoned_) add_zones(texel, place, made.woods);
  return texel;
}

}  // namespace pleinair
