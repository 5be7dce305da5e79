#include "terrain/sun_path.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

/// The degrees by which the air lifts the sun, by Saemundsson's formula (1986). It fades out below the horizon.
double refraction(double elevation) {
  const double held = std::max(elevation, -1.0);
  const double minutes = 1.02 / std::tan(glm::radians(held + 10.3 / (held + 5.11)));
  return std::max(minutes, 0.0) / 60 * glm::smoothstep(-4.0, -1.0, elevation);
}

}  // namespace

glm::dvec2 almanac_sun(double seconds, glm::dvec2 lon_lat) {
  // The short formulas of the Astronomical Almanac, good to about 0.01 degrees in this century and the last.
  constexpr double kNoonOf2000 = 946'728'000;
  const double days = (seconds - kNoonOf2000) / 86400;
  const double anomaly = glm::radians(357.528 + 0.9856003 * days);
  const double along_ecliptic =
      glm::radians(280.460 + 0.9856474 * days + 1.915 * std::sin(anomaly) + 0.020 * std::sin(2 * anomaly));
  const double tilt = glm::radians(23.439 - 4e-7 * days);
  const double ascension = std::atan2(std::cos(tilt) * std::sin(along_ecliptic), std::cos(along_ecliptic));
  const double declination = std::asin(std::sin(tilt) * std::sin(along_ecliptic));
  const double hour_angle = glm::radians(280.46061837 + 360.98564736629 * days + lon_lat.x) - ascension;

  const double latitude = glm::radians(lon_lat.y);
  const double to_meridian = std::cos(declination) * std::cos(hour_angle);
  const glm::dvec2 level(-std::cos(declination) * std::sin(hour_angle),
                         std::cos(latitude) * std::sin(declination) - std::sin(latitude) * to_meridian);
  const double up = std::sin(latitude) * std::sin(declination) + std::cos(latitude) * to_meridian;
  const double elevation = glm::degrees(std::atan2(up, glm::length(level)));
  return {std::fmod(azimuth_of(level) + 360, 360), elevation + refraction(elevation)};
}

SunPath::SunPath(const Scene& scene, const Terrain* terrain) : scene_(scene) {
  const Setting sun = scene["sun"];
  if (!sun.has("time")) return;
  if (terrain != nullptr && terrain->grid().on_earth()) center_ = terrain->grid().center_lon_lat();
  if (!center_) {
    if (sun.has("lat") && sun.has("lon")) return;
    sun["time"].location().fail(
        "'sun.time' needs a place on the Earth, and the scene has no DEM that gives one; add sun.lat and sun.lon, or "
        "give sun.azimuth and sun.elevation instead");
  }
  constexpr double kStepDegrees = 1e-3;
  const double toward_equator = center_->y > 0 ? -1 : 1;
  if (const auto beside = terrain->grid().world_from_lon_lat(*center_ + glm::dvec2(0, toward_equator * kStepDegrees)))
    north_ = azimuth_of(*beside * toward_equator);
}

SunPlace SunPath::at(double time) const {
  const Setting sun = scene_.at(time)["sun"];
  if (!sun.has("time")) return {sun["azimuth"].number(), sun["elevation"].number(), sun["azimuth"].number()};
  const glm::dvec2 center = center_.value_or(glm::dvec2(0));
  const glm::dvec2 seen = almanac_sun(
      sun["time"].number(), {sun.number_if("lon").value_or(center.x), sun.number_if("lat").value_or(center.y)});
  return {seen.x, seen.y, std::fmod(seen.x + north_ + 360, 360)};
}

}  // namespace pleinair
