#include "compare/difference.hpp"
#include "core/frame_range.hpp"
#include "selftest/bench.hpp"
#include "subjects/clouds/weather.hpp"
#include "support/altered_driver.hpp"
#include "support/key_changes.hpp"
#include "support/tarn.hpp"

namespace pleinair::testing {

namespace {

const std::string kOneCloud = "sky.clouds.placed=[{position: [0, 0, 1500], width: 1500, height: 600}]";

/// The mean position in the world, and motion on the picture, of the pixels that show something above the island.
struct Aloft {
  glm::dvec3 position{0};
  glm::dvec2 pixel{0};
  double motion = 0;
  int count = 0;

  explicit Aloft(const Image& image) {
    for_each_cell(image.size(), [&](int x, int y) {
      const glm::dvec3 point = vector_at(image, "position", x, y);
      if (value_at(image, "Z", x, y) > 1e9F || point.z < 1200) return;
      position += point;
      pixel += glm::dvec2(x, y) + 0.5;
      motion += value_at(image, "forward.u", x, y);
      ++count;
    });
    REQUIRE(count > 50);
    position /= count;
    pixel /= count;
    motion /= count;
  }
};

std::string flight_through(double from, double step, int frames) {
  return fmt::format(
      "interpolation: linear\nkeys: [{{frame: 1, position: [30, {}, 1700]}}, {{frame: {}, position: [30, {}, 1700]}}]",
      from, frames, from + step * (frames - 1));
}

}  // namespace

TEST_CASE("a placed cloud is at its place from any side, and so has parallax") {
  const Tarn tarn;
  for (const char* key : {"[0, -5000, 400]", "[5000, 1000, 1700]", "[-2000, 2000, 6000]"}) {
    INFO(key);
    const Aloft cloud(tarn.picture({kOneCloud, "output.aovs=all"},
                                   camera_of({fmt::format("position: {}, look_at: [0, 0, 1700]", key)})));
    CHECK(glm::length(glm::dvec2(cloud.position)) < 750);
    CHECK(cloud.position.z > 1500);
    CHECK(cloud.position.z < 2100);
    CHECK(glm::distance(cloud.pixel, glm::dvec2(96, 54)) < 8);
  }
}

TEST_CASE("a cloud's motion is in the motion AOV") {
  const Tarn tarn;
  const auto shot = tarn.shot(
      {"sky.clouds.placed=[{position: {x: " + keyed(0, 200, 2) + ", y: 0, z: 1500}, width: 1500}]", "output.aovs=all"},
      "keys: [{frame: 1, position: [0, -5000, 1700]}, {frame: 2}]");
  const std::vector<Image> frames = render(*shot);
  const Aloft first(frames[0]);
  CHECK(first.motion > 5);
  CHECK(first.motion == Approx(Aloft(frames[1]).pixel.x - first.pixel.x).epsilon(0.15));
}

TEST_CASE("wild clouds drift with the wind, at three times its speed near the ground") {
  const Tarn tarn;
  const auto shot = tarn.shot({"sky.clouds.cover=0.5", "nature.wind={speed: 10, heading: 90}"});
  const auto heaps_at = [&](double time, glm::dvec2 spot) {
    const Weather weather(shot->stage(), time);
    return weather.around(weather.deck(glsl::kHeap), spot, 2e4);
  };
  const std::vector<WorldCloud> before = heaps_at(0, {0, 0}), after = heaps_at(240, {300, 0});
  REQUIRE(before.size() > 5);
  REQUIRE(after.size() == before.size());
  for (std::size_t i = 0; i < before.size(); ++i)
    CHECK(glm::distance(after[i].foot - before[i].foot, glm::dvec3(300, 0, 0)) < 0.01);
  CHECK(shot->picture_digest(1) != shot->picture_digest(2));
}

TEST_CASE("a cloud hides the peak that it wraps, and the peak hides the cloud behind it") {
  const Tarn tarn;
  const std::string level = camera_of({"position: [0, -4000, 700]"});
  const auto depth_with = [&](int y) {
    return value_at(
        tarn.picture({fmt::format("sky.clouds.placed=[{{position: [0, {}, 600], width: 1500, height: 400}}]", y),
                      "output.aovs=depth"},
                     level),
        "Z", 96, 54);
  };
  const float flank = 4000 - 200 / 0.7F;
  CHECK(depth_with(-400) < flank - 100);
  CHECK(depth_with(1500) == Approx(flank).margin(40));
}

TEST_CASE("an overcast hides the sun and greys the sky, and fog lies below its top") {
  const Tarn tarn;
  const auto blueness = [](const Image& image) {
    const glm::vec3 sky = mean_color(image, {0, 0}, {192, 20});
    return sky.b / sky.r;
  };
  const Image clear = tarn.picture();
  CHECK(blueness(tarn.picture({"sky.clouds.overcast=1"})) < 0.5 * blueness(clear));
  const std::string above = camera_of({"position: [0, -3200, 900], pitch: -6, vfov: 50"});
  const Image open = tarn.picture({}, above),
              foggy = tarn.picture({"sky.clouds={fog: 0.8, fog_top: 350, size: 0.3}"}, above);
  CHECK(mean_color(foggy, {86, 70}, {20, 4}).b > 2 * mean_color(open, {86, 70}, {20, 4}).b);
  CHECK(mean_color(foggy, {94, 47}, {4, 4}).b == Approx(mean_color(open, {94, 47}, {4, 4}).b).epsilon(0.1));
}

TEST_CASE("every key of the clouds changes the picture and its fingerprint") {
  const Tarn tarn;
  const std::vector<std::string> base = {
      "sky.clouds={cover: 0.6, streaks: 0.5, fog: 0.2, size: 0.5, placed: [{position: {x: 900, y: 0}, width: 900}]}",
      "style.ink.opacity=1",
      "style.clouds={outline: 1, dabs: {spacing: 0.03, color: '#f00', darker_than: 0.99, length: 2, brushes: [pen]}}"};
  std::vector<std::string> changes = changes_of_keys(
      spec_of("style").at("keys").at("clouds"), tarn.shot(base)->scene()["style"]["clouds"].node(), "style.clouds.");
  REQUIRE(changes.size() > 12);
  for (const char* change :
       {"cover=0.9", "form=dome", "streaks=0.9", "overcast=0.6", "fog=0.6", "fog_top=400", "size=0.7", "height=2",
        "base=1000", "drift=0.3", "shadows=0", "color='#f00'", "shade_color='#f00'", "placed.0.position.x=0",
        "placed.0.width=1400", "placed.0.height=900", "placed.0.heading=70", "placed.0.seed=3"})
    changes.push_back(std::string("sky.clouds.") + change);
  tarn.check_changes(base, changes, camera_of({"position: [0, -4000, 700], pitch: 6, vfov: 60"}));
}

TEST_CASE("a gap keeps a place out of the clouds' shadows, and leaves the rest in them") {
  const Tarn tarn;
  const auto light_with = [&](const std::string& change) {
    const Image image = tarn.picture({"terrain.water.level=0", "sun.elevation=89",
                                      "sky.clouds.placed=[{position: [0, -2500, 3000], width: 6000}]", change},
                                     camera_of({"position: [0, -2500, 1500], pitch: -90, vfov: 50"}));
    return glm::vec2(mean_color(image, {90, 50}, {12, 8}).g, mean_color(image, {170, 50}, {12, 8}).g);
  };
  const glm::vec2 sunlit = light_with("sky.clouds.shadows=0");
  const glm::vec2 gap = light_with("sky.clouds.gaps=[{center: {x: 0, y: -2500}, radius: 200}]");
  CHECK(light_with("sky.clouds.gaps=[]").x < 0.6 * sunlit.x);
  CHECK(gap.x == Approx(sunlit.x).epsilon(0.05));
  CHECK(gap.y < 0.6 * sunlit.y);
}

TEST_CASE("a frame of a drift, or of a flight through a cloud, is the same alone") {
  const Tarn tarn;
  const auto shot = [&] {
    return tarn.shot({kOneCloud, "sky.clouds.cover=0.5", "sky.clouds.drift=" + keyed(0, 2, 5), "output.aovs=all"},
                     flight_through(-1600, 700, 5));
  };
  render_files(*shot(), {1, 2, 3, 4, 5}, tarn.folder / "forward/#.exr");
  render_files(*shot(), {5, 3, 2}, tarn.folder / "backward/#.exr");
  for (const std::string name : {"/2.exr", "/3.exr", "/5.exr"})
    CHECK((contents(tarn.folder / ("forward" + name)) == contents(tarn.folder / ("backward" + name))));
}

TEST_CASE("nothing pops as clouds drift, or as they form") {
  const Tarn tarn;
  const std::string change =
      GENERATE("sky.clouds.drift=" + keyed(0, 0.008, 16), "sky.clouds.cover=" + keyed(0.5, 0.5015, 16));
  INFO(change);
  const auto shot = tarn.shot({"sky.clouds={cover: 0.5, streaks: 0.4}", "output.size=[480, 270]", change});
  CHECK(worst_spike_in(render(*shot, frames_between(1, 16))) <= 0.02);
}

TEST_CASE("nothing pops on the way into a cloud, inside it or out of it") {
  const Tarn tarn;
  const std::vector<std::string> keys = {kOneCloud, "output.size=[320, 180]"};
  for (const double from : {-1200, -700, -500, -350, -200, 0, 250, 450}) {
    INFO(from);
    CHECK(worst_spike_in(render(*tarn.shot(keys, flight_through(from, 0.15, 7)))) <= 0.02);
  }
}

TEST_CASE("a flight right through a cloud has no step, which it has without the white-out's fade") {
  const Tarn tarn;
  const auto shot = tarn.shot({kOneCloud, "output.size=[48, 27]"}, flight_through(-1000, 10, 170));
  const auto worst_step = [&](std::span<const std::unique_ptr<Context>> device) {
    const std::vector<Image> frames = Bench{device, 2}.render(*shot);
    double worst = 0;
    for (std::size_t i = 1; i < frames.size(); ++i)
      worst = std::max(worst, compare_images(frames[i - 1], frames[i], {}).mean_error);
    return worst;
  };
  CHECK(worst_step(test_devices()) < 0.04);
  const AlteredDriver driver(
      AlteredDriver::Edits{{"look.air.inside_cloud * metres", "step(0.9, look.air.inside_cloud) * metres"}});
  CHECK(worst_step(driver.opened.contexts) > 0.04);
  CHECK(AlteredDriver::made_every_edit());
}

}  // namespace pleinair::testing
