#include "terrain/sun_path.hpp"

#include <nlohmann/json.hpp>

#include "core/date_time.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

TEST_CASE("dates and times are read as ISO 8601 writes them") {
  CHECK(parse_date_time("1970-01-01T00:00:00Z") == 0.0);
  CHECK(parse_date_time("2000-03-01T00:00:00Z") == 951868800.0);
  CHECK(parse_date_time("2000-02-29 17:00-07:00") == 951868800.0);
  CHECK(parse_date_time("2000-03-01T05:45:30+05:45") == 951868830.0);
  for (const char* wrong : {"", "noon", "2026-06-21", "2026-06-21T12:00", "2026-02-30T12:00Z", "2026-06-21T25:00Z",
                            "2026-13-01T12:00Z", "2026-06-21T12:61Z", "2026-06-21T12:00Z or so"}) {
    INFO(wrong);
    CHECK(!parse_date_time(wrong));
  }
}

TEST_CASE("the sun stands within 0.3 degrees of published places") {
  const auto [time, lat, lon, azimuth, elevation] = GENERATE(table<std::string, double, double, double, double>({
      // The worked examples of NREL's Solar Position Algorithm, and of its SOLPOS.
      {"2003-10-17T12:30:30-07:00", 39.742476, -105.1786, 194.340, 39.888},
      {"1999-07-22T09:45:37-05:00", 33.65, -84.43, 97.033, 48.410},
      // Noon on the solstices, by the equation of time and the Earth's tilt of 23.44 degrees: Greenwich and Sydney.
      {"2026-12-21T11:58:00Z", 51.477, 0, 180, 15.14},
      {"2026-06-21T11:56:55+10:00", -33.868, 151.209, 0, 32.72},
  }));
  INFO(time);
  const glm::dvec2 sun = almanac_sun(parse_date_time(time).value_or(0), {lon, lat});
  CHECK(std::abs(std::remainder(sun.x - azimuth, 360)) < 0.3);
  CHECK(std::abs(sun.y - elevation) < 0.3);
}

TEST_CASE("sun.time takes its place from the DEM, and can be keyed") {
  const Folder folder;
  RasterFile{.geotransform = std::array<double, 6>{-105.1786 - 0.0325, 0.001, 0, 39.742476 + 0.0325, 0, -0.001},
             .crs = "EPSG:4326"}
      .write(folder / "golden.tif", [](int x, int, int) { return 1800 + x; });
  folder.write("scene.yaml", R"(version: 2
terrain: {dem: golden.tif}
sun:
  time: {interpolation: linear, keys: [{frame: 1, value: 2003-10-17T06:30:30-07:00}, {frame: 7, value: 2003-10-18T00:30:30-07:00}]}
)");
  const auto sun_on = [&](const std::string& frame) {
    return nlohmann::json::parse(pleinair_in(folder, "info scene.yaml --json --frame " + frame).out)["sun"];
  };
  CHECK(sun_on("3")["azimuth"].get<double>() == Approx(194.340).margin(0.3));
  CHECK(sun_on("3")["elevation"].get<double>() == Approx(39.888).margin(0.3));
  CHECK(sun_on("7")["elevation"].get<double>() < -50);
}

TEST_CASE("a time that cannot place the sun is refused with its cure") {
  const Folder folder;
  const auto refusal = [&](const std::string& sun) {
    return error_of([&] {
      static_cast<void>(load_shot(folder, "version: 2\nterrain: {generate: {size: 32}}\nsun: " + sun)->request(1));
    });
  };
  CHECK_MENTIONS(refusal("{time: 2026-06-21T12:00Z}"), "sun.lat");
  CHECK_MENTIONS(refusal("{time: 2026-06-21T12:00, lat: 45, lon: 7}"), "offset");
}

}  // namespace pleinair::testing
