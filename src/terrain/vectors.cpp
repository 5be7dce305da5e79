#include "terrain/vectors.hpp"

#include <cpl_conv.h>
#include <ogr_api.h>
#include <ogr_srs_api.h>

#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/network.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "terrain/gdal.hpp"
#include "terrain/spot.hpp"

namespace pleinair {
namespace {

Polyline closed_ring(Polyline ring, bool anticlockwise) {
  if (ring.front() != ring.back()) ring.push_back(ring.front());
  double area = 0;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    const glm::dvec2 from = ring[i - 1] - ring.front();
    const glm::dvec2 to = ring[i] - ring.front();
    area += from.x * to.y - from.y * to.x;
  }
  if ((area > 0) != anticlockwise) std::ranges::reverse(ring);
  return ring;
}

/// The geometry of one layer, in its own coordinates.
class LayerReader {
 public:
  LayerReader(std::string file, std::size_t& vertices) : file_(std::move(file)), vertices_(vertices) {}

  void add(OGRGeometryH geometry) {
    const OGRwkbGeometryType type = wkbFlatten(OGR_G_GetGeometryType(geometry));
    if (OGR_G_IsEmpty(geometry) != 0) return;
    if (OGR_GT_IsNonLinear(type) != 0) {
      const std::shared_ptr<void> straight(OGR_G_GetLinearGeometry(geometry, 0, nullptr),
                                           [](void* made) { OGR_G_DestroyGeometry(static_cast<OGRGeometryH>(made)); });
      if (straight) add(static_cast<OGRGeometryH>(straight.get()));
      return;
    }
    if (type == wkbPoint || type == wkbLineString) add_part(geometry, type == wkbPoint ? Role::Point : Role::Line);
    for (int i = 0; i < OGR_G_GetGeometryCount(geometry); ++i) {
      if (type == wkbPolygon)
        add_part(OGR_G_GetGeometryRef(geometry, i), i == 0 ? Role::Outline : Role::Hole);
      else
        add(OGR_G_GetGeometryRef(geometry, i));
    }
  }

  void move_into(Vectors& vectors, const std::string& crs_wkt, const Georeference* grid) {
    if (points_.empty()) return;
    place_in_world(crs_wkt, grid);
    bool in_polygon = false;
    for (const Part& part : parts_) {
      const auto own = std::span(points_).subspan(part.first, part.count);
      Polyline line;
      // What the DEM's CRS does not reach is far from the DEM.
      std::ranges::copy_if(own, std::back_inserter(line),
                           [](glm::dvec2 point) { return glm::length(point) <= limits::kCoordinateM; });
      if (part.role == Role::Outline) in_polygon = line.size() > 2;
      if (part.role == Role::Point) std::ranges::copy(line, std::back_inserter(vectors.points));
      if (part.role == Role::Line && line.size() > 1) vectors.lines.push_back(line);
      if (part.role == Role::Outline && in_polygon) vectors.polygons.push_back({closed_ring(line, true)});
      if (part.role == Role::Hole && in_polygon && line.size() > 2)
        vectors.polygons.back().push_back(closed_ring(line, false));
    }
  }

 private:
  enum class Role : std::uint8_t { Point, Line, Outline, Hole };

  struct Part {
    Role role;
    std::size_t first;
    std::size_t count;
  };

  void add_part(OGRGeometryH geometry, Role role) {
    const int count = OGR_G_GetPointCount(geometry);
    parts_.push_back({role, points_.size(), static_cast<std::size_t>(count)});
    vertices_ += parts_.back().count;
    if (vertices_ > limits::kEditVertices)
      throw InputError("{}: it is past the limit of {} vertices; crop it or simplify it with ogr2ogr", file_,
                       limits::kEditVertices);
    for (int i = 0; i < count; ++i) points_.emplace_back(OGR_G_GetX(geometry, i), OGR_G_GetY(geometry, i));
  }

  void place_in_world(const std::string& crs_wkt, const Georeference* grid) {
    const bool placed = grid != nullptr && grid->placed;
    if (crs_wkt.empty()) {
      note(fmt::format("{}: it names no CRS; taken to be in {}", file_,
                       placed ? "the DEM's own coordinates" : "metres from the DEM's centre"));
      if (placed && grid->file_grid) reproject(points_, grid->file_grid->crs_wkt, grid->crs_wkt);
    } else if (!placed || grid->crs_wkt.empty()) {
      throw InputError("{}: it is in map coordinates, and the scene has no DEM with a CRS; list places by x and y",
                       file_);
    } else {
      reproject(points_, crs_wkt, grid->crs_wkt);
    }
    for (glm::dvec2& point : points_) point = placed ? grid->world_from_own(point) : point;
  }

  std::string file_;
  std::size_t& vertices_;
  Polyline points_;
  std::vector<Part> parts_;
};

std::string crs_of_layer(OGRLayerH layer) {
  char* text = nullptr;
  if (OGRSpatialReferenceH crs = OGR_L_GetSpatialRef(layer)) OSRExportToWkt(crs, &text);
  std::string wkt = text == nullptr ? "" : text;
  CPLFree(text);
  return wkt;
}

Polyline listed_spots(const Setting& places, const Georeference* grid) {
  Polyline spots;
  for (const Setting& place : places.items()) spots.push_back(spot_of(place, grid));
  return spots;
}

}  // namespace

double metres_of(const std::vector<Polyline>& lines) {
  double metres = 0;
  for (const Polyline& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) metres += glm::distance(line[i - 1], line[i]);
  }
  return metres;
}

bool is_vector_file(const std::filesystem::path& file) {
  return std::ranges::count(std::array{".gpx", ".kml", ".kmz", ".geojson", ".json", ".shp", ".gpkg"},
                            extension_of(file)) > 0;
}

Vectors read_vectors(const std::filesystem::path& file, const Georeference* grid) {
  std::error_code ignored;
  if (std::filesystem::is_regular_file(file, ignored) &&
      std::filesystem::file_size(file, ignored) > limits::kVectorFileBytes)
    throw InputError("{}: it is past the limit of {}; crop it or simplify it with ogr2ogr", file.string(),
                     format_bytes(limits::kVectorFileBytes));
  set_up_gdal();
  CPLErrorReset();
  const NetworkWatch watch(file.string());
  // Others can name more files, or a database.
  constexpr std::array<const char*, 7> kDrivers = {"GPX",  "LIBKML", "KML", "GeoJSON", "ESRI Shapefile",
                                                   "GPKG", nullptr};
  const auto refuse = [&] {
    watch.check();
    throw InputError("{}: cannot read this as GPX, KML, GeoJSON or a shapefile ({}); check that the file is whole",
                     file.string(), trimmed(CPLGetLastErrorMsg()));
  };
  GDALDatasetH dataset =
      GDALOpenEx(file.c_str(), GDAL_OF_VECTOR | GDAL_OF_VERBOSE_ERROR, kDrivers.data(), nullptr, nullptr);
  if (dataset == nullptr) refuse();
  const std::shared_ptr<void> closes(dataset, [](void* open) { GDALClose(open); });
  const bool is_gpx = std::string_view(GDALGetDriverShortName(GDALGetDatasetDriver(dataset))) == "GPX";

  Vectors vectors;
  std::size_t vertices = 0;
  for (int index = 0; index < GDALDatasetGetLayerCount(dataset); ++index) {
    OGRLayerH layer = GDALDatasetGetLayer(dataset, index);
    // These repeat the vertices of its lines.
    if (is_gpx && std::string_view(OGR_L_GetName(layer)).ends_with("_points")) continue;
    LayerReader reader(file.string(), vertices);
    CPLErrorReset();
    while (OGRFeatureH feature = OGR_L_GetNextFeature(layer)) {
      const std::shared_ptr<void> destroys(feature, [](void* read) { OGR_F_Destroy(static_cast<OGRFeatureH>(read)); });
      if (OGRGeometryH geometry = OGR_F_GetGeometryRef(feature)) reader.add(geometry);
      if (CPLGetLastErrorType() >= CE_Failure) break;
    }
    if (CPLGetLastErrorType() >= CE_Failure) refuse();
    reader.move_into(vectors, crs_of_layer(layer), grid);
  }
  watch.check();
  return vectors;
}

std::vector<Polyline> read_path(const Setting& places, const Georeference* grid) {
  if (places.node().is_list()) return {listed_spots(places, grid)};
  Vectors vectors = read_vectors(places.text(), grid);
  for (const std::vector<Polyline>& polygon : vectors.polygons)
    std::ranges::copy(polygon, std::back_inserter(vectors.lines));
  if (vectors.lines.empty())
    places.location().fail("'{}' holds no line near the DEM; export a track, a route or lines, and not single points",
                           places.text());
  return std::move(vectors.lines);
}

std::vector<std::vector<Polyline>> read_area(const Setting& places, const Georeference* grid) {
  if (places.node().is_list()) {
    if (places.items().size() < 3) places.location().fail("an area needs three places or more; add one");
    return {{closed_ring(listed_spots(places, grid), true)}};
  }
  Vectors vectors = read_vectors(places.text(), grid);
  for (const Polyline& line : vectors.lines) {
    if (line.size() > 3 && line.front() == line.back()) vectors.polygons.push_back({closed_ring(line, true)});
  }
  if (vectors.polygons.empty())
    places.location().fail("'{}' holds no polygon and no closed line near the DEM; give it as `path`", places.text());
  return std::move(vectors.polygons);
}

}  // namespace pleinair
