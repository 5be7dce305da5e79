#include "terrain/georeference.hpp"

#include <cpl_conv.h>
#include <ogr_spatialref.h>

#include <cmath>
#include <memory>

#include "terrain/gdal.hpp"

namespace pleinair {
namespace {

OGRSpatialReference crs_from(const std::string& wkt) {
  set_up_gdal();
  OGRSpatialReference crs;
  crs.importFromWkt(wkt.c_str());
  crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
  return crs;
}

using Transformation = std::unique_ptr<OGRCoordinateTransformation>;

Transformation between(const OGRSpatialReference& from, const OGRSpatialReference& to) {
  return Transformation(OGRCreateCoordinateTransformation(&from, &to));
}

std::optional<glm::dvec2> transformed(const Transformation& transformation, glm::dvec2 point) {
  if (!transformation || transformation->Transform(1, &point.x, &point.y) == 0 || !std::isfinite(point.x + point.y))
    return std::nullopt;
  return point;
}

/// Metres to a degree of longitude and of latitude, on the CRS's ellipsoid.
glm::dvec2 metres_per_degree(const OGRSpatialReference& crs, double latitude) {
  const double squash = crs.GetSemiMinor() / crs.GetSemiMajor();
  const double eccentricity2 = 1 - squash * squash;
  const double sine = std::sin(glm::radians(latitude));
  const double w2 = 1 - eccentricity2 * sine * sine;
  const double across = crs.GetSemiMajor() / std::sqrt(w2);
  return glm::radians(glm::dvec2(across * std::cos(glm::radians(latitude)), across * (1 - eccentricity2) / w2));
}

}  // namespace

glm::dvec2 Georeference::world_from_own(glm::dvec2 own) const {
  glm::dvec2 offset = own - center();
  if (in_degrees) offset.x = std::remainder(offset.x, 360.0);
  return offset / cell * spacing_m;
}

std::optional<glm::dvec2> Georeference::world_from_lon_lat(glm::dvec2 lon_lat) const {
  if (crs_wkt.empty()) return std::nullopt;
  // Setting up takes milliseconds, and an imported camera asks on every frame.
  thread_local std::string prepared_for;
  thread_local Transformation transformation;
  if (prepared_for != crs_wkt) transformation = between(crs_from(wgs84_wkt()), crs_from(crs_wkt));
  prepared_for = crs_wkt;
  const auto own = transformed(transformation, {std::remainder(lon_lat.x, 360.0), lon_lat.y});
  return own ? std::optional(world_from_own(*own)) : std::nullopt;
}

std::optional<glm::dvec2> Georeference::center_lon_lat() const {
  if (crs_wkt.empty()) return std::nullopt;
  auto place = transformed(between(crs_from(crs_wkt), crs_from(wgs84_wkt())), center());
  if (place) place->x = std::remainder(place->x, 360.0);
  return place;
}

std::string wgs84_wkt() { return SRS_WKT_WGS84_LAT_LONG; }

CrsUnits units_of(const std::string& crs_wkt) {
  if (crs_wkt.empty()) return {};
  const OGRSpatialReference crs = crs_from(crs_wkt);
  CrsUnits units{.degrees = crs.IsGeographic() != 0};
  if (!units.degrees) units.metres = crs.GetLinearUnits();
  if (crs.IsVertical() != 0) units.vertical_metres = crs.GetTargetLinearUnits("VERT_CS");
  return units;
}

std::optional<glm::dvec2> ground_spacing(const Georeference& grid) {
  const OGRSpatialReference crs = crs_from(grid.crs_wkt);
  if (grid.in_degrees) return grid.cell * metres_per_degree(crs, grid.center().y);
  if (crs.IsProjected() == 0) return std::nullopt;

  OGRSpatialReference globe;
  globe.CopyGeogCSFrom(&crs);
  globe.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
  const Transformation to_globe = between(crs, globe);
  glm::dvec2 spacing(0);
  for (int axis = 0; axis < 2; ++axis) {
    glm::dvec2 half_step(0);
    half_step[axis] = grid.cell[axis] / 2;
    const auto from = transformed(to_globe, grid.center() - half_step);
    const auto to = transformed(to_globe, grid.center() + half_step);
    if (!from || !to || std::abs(from->y) > 89.5) return std::nullopt;
    const glm::dvec2 degrees(std::remainder(to->x - from->x, 360.0), to->y - from->y);
    spacing[axis] = glm::length(degrees * metres_per_degree(crs, (from->y + to->y) / 2));
  }
  return spacing;
}

}  // namespace pleinair
