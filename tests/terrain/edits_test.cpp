#include "terrain/edits/edits.hpp"

#include "core/noise.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

/// A plane, 4 km square, that rises to the east.
double incline(double x, double /*y*/) { return 500 + 0.1 * x; }

struct Site {
  Folder folder;

  Site() { write_dem(folder / "a.tif", 128, 30, incline); }

  [[nodiscard]] std::unique_ptr<Shot> with(const std::string& edits, const std::vector<std::string>& keys = {}) const {
    return load_shot(folder, "terrain:\n  dem: a.tif\n  edits: [" + edits + "]\n",
                     "fps: 10\nkeys: [{frame: 1, position: [0, -900, 900]}, {frame: 40}]", keys);
  }
};

double change_at(const Shot& shot, double x, double y, double frame = 1) {
  return shot.terrain().at(frame)->measured_height_at({x, y}).value_or(-1e9) - incline(x, y);
}

const std::string kBend = "path: [{x: -300, y: 0}, {x: 0, y: 0}, {x: 0, y: 300}]";

}  // namespace

TEST_CASE("each edit has its closed form, on the finest level as well") {
  const auto [edit, x, y, frame, change] = GENERATE(table<std::string, double, double, double, double>({
      {"crater, center: {x: 0, y: 0}, radius: 400, depth: 120", 0, 0, 1, -120},
      {"crater, center: {x: 0, y: 0}, radius: 400, depth: 120", 0, 200, 1, 120 * (1.25 * 0.25 * 1.375 - 1)},
      {"crater, center: {x: 0, y: 0}, radius: 400, depth: 120, rim: 0.5", 0, 500, 1, 15},
      {"crater, center: {x: 0, y: 0}, radius: 400, depth: 120", 601, 0, 1, 0},
      {"raise, center: {x: 900, y: 0}, radius: 300, height: 50", 900, 0, 1, 50},
      {"raise, center: {x: 900, y: 0}, radius: 300, height: 50, amount: 0.5", 900, 150, 1, 25 * 0.75 * 0.75},
      {"raise, " + kBend + ", width: 20, height: 4", -100, 5, 1, 4 * 0.75 * 0.75},
      {"flatten, center: {x: 0, y: 900}, radius: 40", 30, 900, 1, -3},
      {"flatten, center: {x: 0, y: 900}, radius: 40, falloff: 40", -60, 900, 1, 3},
      {"flatten, center: {x: 0, y: 900}, radius: 40, level: 480", 0, 920, 1, -20},
      {"flatten, " + kBend + ", width: 20", 8, 150, 1, -0.8},
      {"flatten, area: [{x: -100, y: 0}, {x: 100, y: 0}, {x: 100, y: 90}, {x: -100, y: 90}]", 80, 40, 1, -8},
      {"channel, " + kBend + ", width: 30, depth: 8", -150, 0, 1, -8},
      {"channel, " + kBend + ", width: 30, depth: 8", 10, 150, 1, -9},
      {"channel, " + kBend + ", width: 30, depth: 8", 16, 150, 1, 0},
      {"channel, " + kBend + ", width: 30, depth: 8, progress: 0.75", 0, 140, 1, -8},
      {"channel, " + kBend + ", width: 30, depth: 8, progress: 0.75", 0, 170, 1, 0},
      {"paint, " + kBend + ", width: 30", 0, 100, 1, 0},
      {"wave, center: {x: 0, y: 0}, wavelength: 600, amplitude: 20, speed: 300", 0, 900, 1, -20},
      {"wave, center: {x: 0, y: 0}, wavelength: 600, amplitude: 20, speed: 300", 0, 900, 11, 20},
      {"wave, center: {x: 0, y: 0}, wavelength: 600, amplitude: 20, speed: 300, start: 1", 0, 900, 11, 0},
      {"wave, center: {x: 0, y: 0}, wavelength: 600, amplitude: 20, speed: {interpolation: linear, keys: [{frame: 1, "
       "value: 0}, {frame: 11, value: 600}]}",
       0, 900, 11, 20},
      {"raise, center: {x: 0, y: 0}, radius: 300, height: 50}, {type: flatten, center: {x: 0, y: 0}, radius: 40", 30, 0,
       1, 47},
      {"raise, center: {x: 0, y: 0}, radius: 300, height: 50}, {type: channel, center: {x: 0, y: 0}, radius: 40, "
       "depth: 3",
       0, 0, 1, 47},
      {"raise, area: [[-900, -900, 0], [900, -900, 0], [0, 1500, 0]], height: 50}, {type: channel, " + kBend +
           ", width: 30, depth: 3",
       0, 60, 1, 47},
      {"channel, " + kBend +
           ", width: 30, depth: 8}, {type: channel, path: [{x: -150, y: -90}, {x: -150, y: 90}], width: 30, depth: 8",
       -150, 0, 1, -8},
      {"flatten, center: {x: 0, y: 0}, radius: 0.01, falloff: 100, level: 450", 20, 0, 1, 0},
      {"flatten, path: [{x: 0, y: 0}, {x: 20, y: 0}], width: 40, level: 450, progress: 0.9999", 10, 10, 1, -51},
      {"raise, radius: 300, height: 50, center: {interpolation: linear, keys: [{frame: 1, value: {x: 0, y: 0}}, "
       "{frame: 5, value: {x: 400, y: 80}}]}",
       100, 20, 2, 50},
      {"raise, radius: 300, height: 50, center: {interpolation: linear, keys: [{frame: 1, value: [0, 0, 0]}, {frame: "
       "5, value: [400, 80, 0]}]}",
       100, 20, 2, 50},
      {"flatten, center: {x: 0, y: 0}, radius: 40}, {type: raise, center: {x: 0, y: 0}, radius: 60, height: 16", 30, 0,
       1, 6},
  }));
  INFO(edit << " at " << x << ", " << y);
  const Site site;
  const auto shot = site.with("{type: " + edit + "}");
  CHECK(change_at(*shot, x, y, frame) == Approx(change).margin(0.01));
  CHECK(shot->terrain().at(frame)->height_at({x, y}) - incline(x, y) == Approx(change).margin(0.01));
}

TEST_CASE("a morph moves toward a DEM of another grid, and takes earlier edits along") {
  const Site site;
  write_dem(site.folder / "b.tif", 200, 25, [](double, double y) { return 700 + 0.2 * y; });
  const std::string hill = "{type: raise, center: {x: 0, y: 100}, radius: 300, height: 40}";
  const std::string morph = "{type: morph, dem: b.tif, amount: 0.25}";
  const auto shot = site.with(hill + ", " + morph);
  // Both files have their north-west corner at the same coordinates.
  const auto target = shot->terrain().edits().targets().front()->height_at({0, 100});
  CHECK(target > 700);
  CHECK(change_at(*shot, 0, 100) == Approx(0.75 * 40 + 0.25 * (target - 500)).margin(0.01));
  CHECK(change_at(*site.with(morph + ", " + hill), 0, 100) == Approx(40 + 0.25 * (target - 500)).margin(0.01));

  write_dem(site.folder / "b.tif", 128, 30, [](double x, double y) { return 700 + 0.2 * y - 0.05 * x; });
  const auto again = site.with(hill + ", " + morph, {"terrain.edits.1.amount=1"});
  CHECK(change_at(*again, 200, 100) + incline(200, 100) == Approx(710).margin(0.01));
  CHECK(site.with(hill + ", " + morph)->picture_digest(1) != shot->picture_digest(1));
}

TEST_CASE("coarse levels keep a small edit's volume, and all stay within their bounds") {
  const Site site;
  const auto shot =
      site.with("{type: raise, center: {x: 317, y: -40}, radius: 20, height: 30}, {type: channel, " + kBend +
                ", width: 6, depth: 3}, {type: crater, center: {x: 700, y: 9}, radius: 90, depth: 40}");
  const auto ground = shot->terrain().at(1);
  const auto volume_on = [&](int level) {
    double sum = 0;
    for_each_cell({50, 50}, [&](int x, int y) { sum += 16 * ground->lift_at({x * 4 + 217, y * 4 - 140}, level); });
    return sum;
  };
  CHECK(volume_on(1) == Approx(volume_on(kFinestLevel)).epsilon(0.1));

  for (int i = 0; i < 2000; ++i) {
    const glm::dvec2 spot(1200 * random_unit(1, i) - 350, 500 * random_unit(2, i) - 150);
    const int level = kFinestLevel + i % 7;
    const EditSpot place(shot->terrain(), spot, level);
    const glm::ivec2 tile =
        glm::ivec2(shot->terrain().samples_from_world(spot) / pow2(level)) % kBlockTexels / kTileCells;
    TileBounds bounds = ground->base_block(place.block)->bounds(tile.x, tile.y);
    if (const auto edits = ground->edits_in(place.block)) bounds = edits->widened(bounds, tile);
    const double height = ground->height_at(spot, std::max(level - i % 3, kFinestLevel));
    REQUIRE(height >= bounds.low - 0.01);
    REQUIRE(height <= bounds.high + 0.01);
  }
}

TEST_CASE("an area is inside a ring with a hole, and nowhere else") {
  const Site site;
  const auto ring = [](double radius, double turn) {
    std::string text;
    for (int i = 0; i <= 300; ++i) {
      const glm::dvec2 spot =
          glm::dvec2(501920, 4998080) + radius * glm::dvec2(direction_from(turn * 1.2 * (i % 300), 0));
      text += fmt::format("{}[{}, {}]", i == 0 ? "[" : ", ", spot.x, spot.y);
    }
    return text + "]";
  };
  const auto shot = site.with(fmt::format(
      "{{type: raise, height: 5, falloff: 0, area: {}}}",
      site.folder.write("a.geojson", fmt::format(R"({{"type": "Polygon", "crs": {{"type": "name", "properties":
{{"name": "EPSG:32610"}}}}, "coordinates": [{}, {}]}})",
                                                 ring(900, 1), ring(300, 1)))));
  const glm::dvec2 middle = shot->terrain().grid().world_from_own({501920, 4998080});
  for (int i = 0; i < 1500; ++i) {
    const double radius = 1200 * random_unit(3, i);
    if (std::min(std::abs(radius - 900), std::abs(radius - 300)) < 12) continue;
    const glm::dvec2 spot = middle + radius * glm::dvec2(direction_from(360 * random_unit(4, i), 0));
    REQUIRE(shot->terrain().at(1)->lift_at(spot, kFinestLevel + i % 3) ==
            Approx(radius > 300 && radius < 900 ? 5 : 0).margin(1e-3));
  }
}

TEST_CASE("polygons that touch are each levelled to their own height") {
  const Site site;
  const auto square = [](int west) {
    return fmt::format("[[[{0}, 4998000], [{1}, 4998000], [{1}, 4998400], [{0}, 4998400], [{0}, 4998000]]]",
                       501920 + west, 502320 + west);
  };
  const auto shot =
      site.with("{type: flatten, falloff: 2, area: " +
                site.folder.write("a.geojson", R"({"type": "MultiPolygon", "crs": {"type": "name", "properties":
{"name": "EPSG:32610"}}, "coordinates": [)" + square(-400) +
                                                   ", " + square(0) + "]}") +
                "}");
  for (int x = 9; x < 380; ++x) {
    REQUIRE(shot->terrain().at(1)->height_at({x, 100}) == Approx(520).margin(0.01));
    REQUIRE(shot->terrain().at(1)->height_at({-x, 100}) == Approx(480).margin(0.01));
  }
}

TEST_CASE("a path is read from GPX, KML and GeoJSON") {
  const Site site;
  const glm::dvec2 middle = site.with("")->terrain().grid().center_lon_lat().value_or(glm::dvec2(0));
  const auto [name, form] = GENERATE(table<std::string, std::string>({
      {"a.gpx", R"(<?xml version="1.0"?><gpx version="1.1" creator="a"><trk><trkseg><trkpt lon="{0}" lat="{1}"/>
<trkpt lon="{0}" lat="{2}"/></trkseg></trk></gpx>)"},
      {"a.kml", R"(<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><LineString>
<coordinates>{0},{1},0 {0},{2},0</coordinates></LineString></Placemark></Document></kml>)"},
      {"a.geojson", R"({{"type": "MultiLineString", "coordinates": [[[{0}, {1}], [{0}, {2}]]]}})"},
  }));
  const std::string text = fmt::format(fmt::runtime(form), middle.x, middle.y, middle.y + 0.004);
  const std::string edit = "{type: channel, width: 20, depth: 5, path: " + site.folder.write(name, text) + "}";
  const auto shot = site.with(edit);
  CHECK(change_at(*shot, 0, 400) == Approx(-5).margin(0.05));
  CHECK(change_at(*shot, 0, -20) == Approx(0).margin(1e-3));
  CHECK(change_at(*shot, 0, 470) == Approx(0).margin(1e-3));
  static_cast<void>(site.folder.write(name, text.substr(0, text.size() - 30)));
  CHECK_MENTIONS(error_of([&] { static_cast<void>(site.with(edit)); }), name);
}

TEST_CASE("real trails, roads and lakes land on their DEM") {
  if (!have_real_data()) return;
  const Folder folder;
  const auto shot = load_shot(folder, "terrain: {dem: " + real_data("terrain/yosemite_ned_1as.tif") + "}",
                              "keys: [{frame: 1, position: [0, 0, 5000]}]");
  const Georeference& grid = shot->terrain().grid();
  const auto share_on_dem = [&](const Polyline& spots) {
    return static_cast<double>(
               std::ranges::count_if(spots, [&](glm::dvec2 spot) { return shot->terrain().is_painted(spot); })) /
           static_cast<double>(spots.size());
  };
  for (const auto& entry : fs::recursive_directory_iterator(real_data("vectors"))) {
    if (!is_vector_file(entry.path())) continue;
    INFO(entry.path());
    const Vectors vectors = read_vectors(entry.path(), &grid);
    Polyline starts;
    for (const Polyline& line : vectors.lines) starts.push_back(line.front());
    for (const auto& polygon : vectors.polygons) starts.push_back(polygon.front().front());
    CHECK((share_on_dem(starts) > 0.5) == (entry.path().extension() != ".gpx"));
  }
}

TEST_CASE("frames before an edit begins stay current when it is changed") {
  const Site site;
  const std::string from_10 = "{keys: [{frame: 10, value: 0}, {frame: 20, value: 1}]}";
  const std::string edit =
      GENERATE_COPY(as<std::string>(), "crater, center: {x: 0, y: 0}, radius: 90, depth: " + from_10,
                    "paint, " + kBend + ", progress: " + from_10, "wave, center: {x: 0, y: 0}, start: 10");
  const auto shot = site.with("{type: " + edit + "}");
  const auto changed = site.with("{type: " + edit + ", amount: 0.5}");
  CHECK(shot->picture_digest(10) == changed->picture_digest(10));
  CHECK(shot->picture_digest(10) == site.with("")->picture_digest(10));
  CHECK(shot->picture_digest(11) != changed->picture_digest(11));
  CHECK(shot->motion_digest(10) != changed->motion_digest(10));
}

TEST_CASE("a camera's key and `info` stand on the ground of their own frame") {
  const Site site;
  const auto shot = site.with(
      "{type: raise, center: {x: 0, y: 0}, radius: 300, height: {keys: [{frame: 1, value: 0}, {frame: 9, value: 50}]}}",
      {"camera.file=" +
       site.folder.write("b.yaml",
                         "keys: [{frame: 1, position: &p {x: 0, y: 0, above_ground: 2}}, {frame: 9, position: *p}]")});
  CHECK(shot->pose(1).position.z == Approx(502));
  CHECK(shot->pose(9).position.z == Approx(552));
  CHECK_MENTIONS(pleinair_in(site.folder, "info scene.yaml --at 0,0 --frame 9").out, "at 0,0: 550.00 m");
}

TEST_CASE("a camera follows a path smoothly, behind a point and over the ground") {
  const Site site;
  const std::string camera = "follow: {" + kBend + ", frames: [1, 601], behind: 50, height: 20}";
  const auto shot = site.with("", {"camera.file=" + site.folder.write("b.yaml", camera)});
  const auto middle_seen = [&](int frame, glm::dvec2 spot) {
    return glm::length(glm::dvec2(shot->pose(frame).project({spot, incline(spot.x, spot.y)})));
  };
  CHECK(middle_seen(1, {-300, 0}) < 0.01);
  CHECK(middle_seen(101, {-200, 0}) < 0.01);
  CHECK(middle_seen(601, {0, 300}) < 0.01);
  CHECK(glm::distance(shot->pose(601).position, {0, 250, 520}) < 0.1);
  for (int frame = 2; frame < 601; ++frame) {
    const glm::dvec3 bend =
        shot->pose(frame - 1).position + shot->pose(frame + 1).position - 2.0 * shot->pose(frame).position;
    REQUIRE(glm::length(bend) < 0.05);
  }
}

TEST_CASE("a fault in an edit names the place and the cure") {
  const Site site;
  const auto fault = [&](const std::string& edits) { return error_of([&] { static_cast<void>(site.with(edits)); }); };
  CHECK_MENTIONS(fault("{type: crater, center: {x: 0, y: 0}}"),
                 "scene.yaml:3:11: this `crater` has no `radius`; add it");
  CHECK_MENTIONS(fault("{type: paint}"), "needs exactly one of `center`, `path` and `area`");
  CHECK_MENTIONS(fault("{type: morph}"), "has no `dem`");
  CHECK_MENTIONS(fault("{type: paint, area: [[0, 0, 0], [9, 0, 0]]}"), "three places or more");
  CHECK_MENTIONS(fault("{type: paint, path: " +
                       site.folder.write("a.geojson", R"({"type": "Point", "coordinates": [-123, 45]})") + "}"),
                 "holds no line");
  std::string vertices = "[-123,45]";
  for (int i = 0; i < 20; ++i) vertices += "," + vertices;
  CHECK_MENTIONS(
      fault("{type: paint, path: " +
            site.folder.write("a.geojson", R"({"type": "LineString", "coordinates": [)" + vertices + "]}") + "}"),
      "limit of 1000000 vertices");
  const CapturedLog log;
  static_cast<void>(site.with("{type: paint, path: [{x: -9000, y: 0}, {x: 9000, y: 0}]}"));
  CHECK(log.text.find("misses") == std::string::npos);
  static_cast<void>(site.with("{type: paint, path: [{x: -9000, y: 0}, {x: 0, y: 9000}]}"));
  CHECK_MENTIONS(log.text, "this `path` misses the DEM");
}

}  // namespace pleinair::testing
