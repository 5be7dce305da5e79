// A planet's geometry on the picture, and its light and air.
#include <nlohmann/json.hpp>

#include "output/tracks.hpp"
#include "support/small_world.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

const std::string kPlainGlobe =
    "planet: {}\nsky: none\nhaze: none\noutput: {size: [480, 270], aovs: [depth, position, normal]}\n";

std::string straight_down(double latitude, double longitude, double height) {
  return fmt::format("position: {}, heading: 0, pitch: -90", lat_lon(latitude, longitude, height));
}

glm::ivec2 pixel_over(const Shot& shot, int frame, glm::dvec2 lon_lat, double height = 0) {
  const Globe& globe = *shot.terrain().globe();
  const glm::dvec3 seen =
      shot.pose(frame).project(globe.center() + globe.compass_at(lon_lat)[2] * (globe.radius + height));
  const glm::dvec2 size = shot.output().size;
  return size / 2.0 + glm::dvec2(seen.x, -seen.y) * size.y;
}

}  // namespace

TEST_CASE("a planet's disc and its horizon's dip are those of geometry") {
  const Folder folder;
  const std::array heights = {3000.0, 4e5};
  const auto dip_from = [](double height) { return glm::degrees(std::acos(kEarthRadius / (kEarthRadius + height))); };
  std::vector<std::string> keys = {straight_down(20, 95, 2e7)};
  for (const double height : heights)
    keys.push_back(
        fmt::format("position: {}, heading: 70, pitch: 0, vfov: {}", lat_lon(50, 60, height), 2.5 * dip_from(height)));
  const auto shot = load_shot(folder, kPlainGlobe, camera_of(keys), {"style.strokes.size=0.5"});
  const std::vector<Image> frames = render(*shot);

  const auto is_ground = [](float depth) { return depth < 1e9F; };
  const auto covered = static_cast<double>(std::ranges::count_if(frames[0].plane("Z")->cells(), is_ground));
  const double disc = 270 * shot->pose(1).focal() * std::tan(std::asin(kEarthRadius / (kEarthRadius + 2e7)));
  CHECK(std::sqrt(covered / glm::pi<double>()) == Approx(disc).epsilon(0.01));
  for (int frame = 2; frame <= 3; ++frame) {
    int sky = 0;
    while (!is_ground(value_at(frames[static_cast<std::size_t>(frame - 1)], "Z", 240, sky))) ++sky;
    CHECK(glm::degrees(std::atan((sky / 270.0 - 0.5) / shot->pose(frame).focal())) ==
          Approx(dip_from(heights.at(static_cast<std::size_t>(frame - 2)))).epsilon(0.01));
  }
  for (const glm::dvec2 place : {glm::dvec2(95, 20), {60, 45}, {130, -10}}) {
    const glm::ivec2 pixel = pixel_over(*shot, 1, place);
    const glm::dvec3 up = Globe().compass_at(place)[2];
    CHECK(glm::distance(glm::dvec3(vector_at(frames[0], "position", pixel.x, pixel.y)),
                        Globe().center() + up * kEarthRadius) < 8e4);
    CHECK(glm::distance(glm::dvec3(vector_at(frames[0], "normal", pixel.x, pixel.y)), up) < 0.04);
  }
}

TEST_CASE("strokes are as dense over a pole, the seam and the far side as at home") {
  const Folder folder;
  const double height = GENERATE(3e3, 2e6);
  std::vector<std::string> keys;
  for (const glm::dvec2 place : {glm::dvec2(0, 0), {0, 90}, {90, 0}, {-90, 45}, {45, 35}, {180, 0}})
    keys.push_back(straight_down(place.y, place.x, height));
  const auto shot = load_shot(
      folder, kPlainGlobe, camera_of(keys),
      {"style.layers=[{spacing: 0.02}]", "output.aovs=[]", "output.size=[160, 90]", "style.palette.variation=0",
       "style.materials={forest: {amount: 0}, rock: {amount: 0}, snow: {amount: 0}}"});
  auto stats = render_files(*shot, {1, 2, 3, 4, 5, 6}, folder / "#.png");
  for (auto& [frame, own] : stats) {
    INFO(keys[static_cast<std::size_t>(frame - 1)]);
    CHECK(own.counts["strokes"] == Approx(stats[1].counts["strokes"]).epsilon(0.05));
    CHECK(own.counts["strokes"] > 0.9 * 16 / 9 / (0.02 * 0.02));
  }
}

TEST_CASE("a coast lies on the pixel that its longitude predicts, and snow and deserts go by latitude") {
  const Folder folder;
  write_world(folder / "world.tif",
              [](glm::dvec2 place) { return std::clamp(std::remainder(place.x - 100, 360), -3.0, 1.0) * 200; });
  const auto shot =
      load_shot(folder, kPlainGlobe, camera_of({straight_down(45, 104, 3e6), straight_down(50, 125, 2e7)}),
                {"planet={detail: 0, dem: " + folder / "world.tif" + "}", "terrain.water.level=0",
                 "output.aovs=[albedo]", "style.layers=[{spacing: 0.006}]", "terrain.biome=auto"});
  const std::vector<Image> frames = render(*shot);
  const auto albedo = [&](int frame, glm::ivec2 pixel) {
    const Image& image = frames[static_cast<std::size_t>(frame - 1)];
    return glm::vec3(value_at(image, "albedo.R", pixel.x, pixel.y), value_at(image, "albedo.G", pixel.x, pixel.y),
                     value_at(image, "albedo.B", pixel.x, pixel.y));
  };
  for (const double latitude : {40.0, 45.0, 49.0}) {
    const glm::ivec2 coast = pixel_over(*shot, 1, {100, latitude});
    CHECK(albedo(1, coast - glm::ivec2(4, 0)).b > albedo(1, coast - glm::ivec2(4, 0)).g);
    CHECK(albedo(1, coast + glm::ivec2(4, 0)).b < albedo(1, coast + glm::ivec2(4, 0)).g);
  }
  const auto at = [&](double latitude) { return albedo(2, pixel_over(*shot, 2, {130, latitude})); };
  CHECK(at(86).b > 0.5F);
  CHECK(at(25).r > 1.2F * at(25).g);
  CHECK(at(2).g > at(2).r);
}

TEST_CASE("from orbit there is a night side, a rim, stars and cloud, and a body may have no air") {
  const Folder folder;
  const auto with = [&](const std::vector<std::string>& keys) {
    return load_shot(folder,
                     "planet: {}\nterrain: {water: {level: 1}}\nsun: {azimuth: 270, elevation: 0}\noutput: {size: "
                     "[480, 270]}\nsky: {clouds: {cover: 0}}\n",
                     camera_of({straight_down(0, 0, 2e7)}), keys);
  };
  const auto shot = with({});
  const Image clear = render(*shot).front();
  const auto around = [&](const Image& image, glm::dvec2 place, double height) {
    return mean_color(image, pixel_over(*shot, 1, place, height) - 1, {3, 3});
  };
  CHECK(around(clear, {-40, 0}, 0).b > 3 * around(clear, {40, 0}, 0).b);
  const float space = mean_color(clear, {0, 0}, {60, 60}).b;
  CHECK(space < 0.04F);
  CHECK(around(clear, {-76, 0}, 1.7e5).b > 5 * space);
  int starry = 0;
  for_each_cell({100, 270}, [&](int x, int y) { starry += value_at(clear, "G", x, y) > 0.05F ? 1 : 0; });
  CHECK(starry > 5);

  const Image cloudy = render(*with({"sky.clouds.cover=0.9"})).front();
  CHECK(mean_color(cloudy, {150, 90}, {60, 90}).r > 2 * mean_color(clear, {150, 90}, {60, 90}).r);
  const Image airless = render(*with({"planet.air=none", "sky.clouds.cover=0.9"})).front();
  CHECK(around(airless, {-76, 0}, 2.5e5).b < 1.5F * space);
  CHECK(mean_color(airless, {150, 90}, {60, 90}).r < 1.2F * mean_color(clear, {150, 90}, {60, 90}).r);
  check_each_shows(with, {"sky.clouds.cover=0.5"},
                   {"planet.radius=6e6", "planet.air=4e5", "sky.clouds.drift=300", "sky.clouds.size=3"});
}

TEST_CASE(
    "on the far side, models, plants, drawings and tracks stand upright at their own size, and the globe hides what is "
    "behind it") {
  const Folder folder;
  write_png(folder / "red.png", {8, 8}, [](int, int) { return glm::vec4(1, 0, 0, 1); });
  folder.write("wall.obj", "v -2 0 0\nv 2 0 0\nv 2 6 0\nv -2 6 0\nf 1 2 3 4\n");
  const auto shot = load_shot(folder, R"(version: 2
planet: {}
style: {masses: none}
sky: none
sun: {azimuth: 100, elevation: -10}
nature: {trees: none, grass: none, rocks: none, placed: [{kind: poplar, position: {lat: -20, lon: 99.9999}, height: 12}]}
models: [{file: wall.obj, position: {lat: -20, lon: 100}}]
drawings: [{file: red.png, position: {lat: -20, lon: 100.0001}, height: 4, light: 0}]
output:
  size: [320, 180]
  aovs: [position]
  tracks: [{name: near, position: {lat: -20, lon: 100.0001, z: 4}}, {name: walled, position: {lat: -19.9999, lon: 100, z: 2}}, {name: sunk, position: {lat: -19.7, lon: 100.05, z: 5}}])",
                              camera_of({"position: {lat: -20.0004, lon: 100, z: 2}, heading: 0, pitch: 0"}));
  const Image frame = render(*shot).front();
  const auto height_seen = [&](double longitude, double height) {
    const glm::ivec2 pixel = pixel_over(*shot, 1, {longitude, -20}, height);
    return value_at(frame, "A", pixel.x, pixel.y) < 0.5F
               ? -1
               : Globe().map_from_world(vector_at(frame, "position", pixel.x, pixel.y)).z;
  };
  // A float holds a position there to about a metre.
  CHECK(height_seen(100, 5.5) == Approx(5.5).margin(1.5));
  CHECK(height_seen(100, 6.6) == -1);
  CHECK(height_seen(99.9999, 8) == Approx(8).margin(1.5));
  const glm::ivec2 card = pixel_over(*shot, 1, {100.0001, -20}, 3.5);
  CHECK(value_at(frame, "R", card.x, card.y) == Approx(1).margin(0.002));
  CHECK(value_at(frame, "A", card.x, card.y - 7) == 0);

  write_tracks(*shot, {1}, folder / "tracks.json");
  const auto tracks = nlohmann::json::parse(contents(folder / "tracks.json"))["tracks"];
  CHECK(glm::ivec2(tracks[0]["frames"][0]["x"].get<double>(), tracks[0]["frames"][0]["y"].get<double>()) ==
        pixel_over(*shot, 1, {100.0001, -20}, 4));
  for (std::size_t i = 0; i < 3; ++i) {
    CHECK(tracks[i]["frames"][0]["in_frame"] == true);
    CHECK(tracks[i]["frames"][0]["visible"] == (i == 0));
  }
}

}  // namespace pleinair::testing
