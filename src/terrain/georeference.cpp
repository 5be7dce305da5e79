#include "terrain/georeference.hpp"

#include <cpl_conv.h>
#include <ogr_spatialref.h>

#include <cmath>
#include <memory>

#include "core/error.hpp"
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

using Transformation = std::shared_ptr<OGRCoordinateTransformation>;

Transformation between(const OGRSpatialReference& from, const OGRSpatialReference& to) {
  return Transformation(OGRCreateCoordinateTransformation(&from, &to));
}

std::optional<glm::dvec2> transformed(const Transformation& transformation, glm::dvec2 point) {
  if (!transformation || transformation->Transform(1, &point.x, &point.y) == 0 || !std::isfinite(point.x + point.y))
    return std::nullopt;
  return point;
}

/// The CRS's own longitudes and latitudes, in its own unit of angle.
OGRSpatialReference own_globe(const OGRSpatialReference& crs) {
  OGRSpatialReference globe;
  globe.CopyGeogCSFrom(&crs);
  globe.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
  return globe;
}

double degrees_a_unit(const OGRSpatialReference& crs) {
  const double degrees = glm::degrees(crs.GetAngularUnits());
  return std::abs(degrees - 1) < 1e-9 ? 1 : degrees;  // WKT rounds the radians in a degree
}

/// The longitudes and latitudes that a scene's places go by.
OGRSpatialReference usual_globe(const OGRSpatialReference& crs) {
  return std::abs(crs.GetSemiMajor() / kEarthRadius - 1) < 0.01 ? crs_from(wgs84_wkt()) : own_globe(crs);
}

/// A cylindrical map repeats: there each quarter of the way round is the same step in x, at any latitude.
double projected_turn(const OGRSpatialReference& crs) {
  const Transformation to_map = between(own_globe(crs), crs);
  const auto x_at = [&](double east, double north) {
    const glm::dvec2 degrees(crs.GetNormProjParm(SRS_PP_CENTRAL_MERIDIAN) + east, north);
    return transformed(to_map, degrees / degrees_a_unit(crs)).value_or(glm::dvec2(std::nan(""))).x;
  };
  const double quarter = x_at(90, 0) - x_at(0, 0);
  return quarter > 0 && std::abs((x_at(45, 50) - x_at(0, 50)) / quarter - 0.5) < 1e-9 ? 4 * quarter : 0;
}

CrsUnits measure_units(const OGRSpatialReference& crs) {
  const auto points = [&](const char* part, int axis, OGRAxisOrientation way) {
    OGRAxisOrientation found = OAO_Other;
    return crs.GetAxis(part, axis, &found) != nullptr && found == way;
  };
  CrsUnits units{.angular = crs.IsGeographic() != 0};
  if (units.angular) units.turn = 360 / degrees_a_unit(crs);
  if (!units.angular) units.metres = crs.GetLinearUnits();
  if (crs.IsProjected() != 0) units.turn = projected_turn(crs);
  if (crs.IsVertical() != 0) units.vertical_metres = crs.GetTargetLinearUnits("VERT_CS");
  units.depths = crs.IsVertical() != 0 && points("VERT_CS", 0, OAO_Down);
  units.runs_west = points(nullptr, 0, OAO_West) || points(nullptr, 1, OAO_West);
  return units;
}

/// Asking PROJ takes milliseconds, and every tile of a mosaic asks the same.
template <class Answer, class Ask>
Answer remembered(const std::string& crs_wkt, Ask ask) {
  thread_local std::string asked;
  thread_local Answer answer;
  if (asked != crs_wkt) answer = crs_wkt.empty() ? Answer() : ask(crs_from(crs_wkt));
  asked = crs_wkt;
  return answer;
}

template <class Export>
std::string exported(Export write) {
  char* text = nullptr;
  write(&text);
  const std::string result = text == nullptr ? "" : text;
  CPLFree(text);
  return result;
}

std::string wkt_of_proj(const std::string& text) {
  set_up_gdal();
  OGRSpatialReference crs;
  crs.importFromProj4(text.c_str());
  return exported([&](char** wkt) { crs.exportToWkt(wkt); });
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

void reproject(std::span<glm::dvec2> points, const std::string& from_wkt, const std::string& to_wkt) {
  if (same_crs(from_wkt, to_wkt)) return;
  const Transformation transformation = between(crs_from(from_wkt), crs_from(to_wkt));
  for (glm::dvec2& point : points) point = transformed(transformation, point).value_or(glm::dvec2(std::nan("")));
}

glm::dvec2 Georeference::world_from_own(glm::dvec2 own) const {
  glm::dvec2 offset = own - center();
  if (turn > 0) offset.x = std::remainder(offset.x, turn);
  return world_from_center(offset / cell * spacing_m);
}

glm::dvec2 Georeference::world_from_file(glm::dvec2 own) const {
  if (!file_grid) return world_from_own(own);
  reproject({&own, 1}, file_grid->crs_wkt, crs_wkt);
  return world_from_own(own);
}

std::optional<glm::dvec2> Georeference::world_from_lon_lat(glm::dvec2 lon_lat) const {
  if (globe) return globe->spot_under(globe->compass_at(lon_lat)[2]);
  if (crs_wkt.empty()) return std::nullopt;
  // An imported camera asks on every frame.
  using Prepared = std::pair<Transformation, double>;
  const auto [transformation, unit] = remembered<Prepared>(crs_wkt, [](const OGRSpatialReference& crs) {
    return Prepared(between(usual_globe(crs), crs), degrees_a_unit(usual_globe(crs)));
  });
  const auto own = transformed(transformation, glm::dvec2(std::remainder(lon_lat.x, 360.0), lon_lat.y) / unit);
  return own ? std::optional(world_from_own(*own)) : std::nullopt;
}

std::optional<glm::dvec2> Georeference::lon_lat_at(glm::dvec2 own) const {
  if (crs_wkt.empty()) return std::nullopt;
  struct Inverse {
    Transformation transformation;
    double unit = 1;
  };
  const auto [transformation, unit] = remembered<Inverse>(crs_wkt, [](const OGRSpatialReference& crs) {
    return Inverse{between(crs, usual_globe(crs)), degrees_a_unit(usual_globe(crs))};
  });
  auto place = transformed(transformation, own);
  if (place) *place *= unit;
  if (place) place->x = std::remainder(place->x, 360.0);
  return place;
}

bool Georeference::on_earth() const {
  if (crs_wkt.empty()) return true;
  const OGRSpatialReference crs = crs_from(crs_wkt);
  return crs.IsLocal() != 0 || std::abs(crs.GetSemiMajor() / kEarthRadius - 1) < 0.01;
}

double Georeference::body_radius() const { return on_earth() ? kEarthRadius : crs_from(crs_wkt).GetSemiMajor(); }

std::string wgs84_wkt() { return SRS_WKT_WGS84_LAT_LONG; }

std::string lon_lat_wkt(double radius) {
  return radius == kEarthRadius ? wgs84_wkt() : wkt_of_proj(fmt::format("+proj=longlat +R={}", radius));
}

std::string stereographic_wkt(double radius, glm::dvec2 lon_lat) {
  // The empty grid of shifts keeps the latitudes of WGS 84 on the sphere, and has other datums shifted to that.
  return wkt_of_proj(fmt::format("+proj=stere +R={} +lon_0={} +lat_0={} +units=m{}", radius, lon_lat.x, lon_lat.y,
                                 radius == kEarthRadius ? " +nadgrids=@null +wktext" : ""));
}

std::string horizontal_crs(const std::string& crs_wkt) {
  return remembered<std::string>(crs_wkt, [&](OGRSpatialReference crs) {
    if (crs.IsCompound() == 0) return crs_wkt;
    crs.DemoteTo2D(nullptr);
    return exported([&](char** text) { crs.exportToWkt(text); });
  });
}

bool same_crs(const std::string& a_wkt, const std::string& b_wkt) {
  if (a_wkt == b_wkt || a_wkt.empty() || b_wkt.empty()) return a_wkt == b_wkt;
  const OGRSpatialReference b = crs_from(horizontal_crs(b_wkt));
  const std::array<const char*, 2> whatever_the_axes = {"IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES", nullptr};
  return crs_from(horizontal_crs(a_wkt)).IsSame(&b, whatever_the_axes.data()) != 0;
}

std::string crs_summary(const std::string& crs_wkt) {
  return remembered<std::string>(crs_wkt, [](const OGRSpatialReference& crs) {
    const CrsUnits units = measure_units(crs);
    return fmt::format("{} {} {:.9g} {:.9g}", exported([&](char** text) { crs.exportToProj4(text); }), units.depths,
                       units.metres, degrees_a_unit(crs));
  });
}

CrsUnits units_of(const std::string& crs_wkt) { return remembered<CrsUnits>(crs_wkt, measure_units); }

std::optional<glm::dvec2> ground_spacing(const Georeference& grid) {
  const OGRSpatialReference crs = crs_from(grid.crs_wkt);
  const double unit = degrees_a_unit(crs);
  if (crs.IsGeographic() != 0) return grid.cell * unit * metres_per_degree(crs, grid.center().y * unit);
  if (crs.IsProjected() == 0) return std::nullopt;

  const Transformation to_globe = between(crs, own_globe(crs));
  glm::dvec2 spacing(0);
  for (int axis = 0; axis < 2; ++axis) {
    glm::dvec2 half_step(0);
    half_step[axis] = grid.cell[axis] / 2;
    const auto from = transformed(to_globe, grid.center() - half_step);
    const auto to = transformed(to_globe, grid.center() + half_step);
    if (!from || !to || std::abs(from->y * unit) > 89.5) return std::nullopt;
    const glm::dvec2 degrees(std::remainder((to->x - from->x) * unit, 360.0), (to->y - from->y) * unit);
    spacing[axis] = glm::length(degrees * metres_per_degree(crs, unit * (from->y + to->y) / 2));
  }
  return spacing;
}

}  // namespace pleinair
