#include "compare/difference.hpp"
#include "core/frame_range.hpp"
#include "core/math.hpp"
#include "support/tarn.hpp"

namespace pleinair::testing {

namespace {

const std::string kNoonToMidnight =
    "sun={lat: 45, lon: 0, time: {interpolation: linear, keys: [{frame: 1, value: 2026-09-01T12:00Z}, "
    "{frame: 14401, value: 2026-09-02T00:00Z}]}}";
const std::string kAllDay =
    "keys: [{frame: 1, position: [0, -3200, 130], heading: -20, pitch: 4, vfov: 50}, {frame: 14401}]";

glm::vec3 high_sky(const Image& image) { return mean_color(image, {0, 0}, {60, 12}); }
glm::vec3 low_sky(const Image& image) { return mean_color(image, {2, 52}, {24, 6}); }
glm::vec3 summit(const Image& image) { return mean_color(image, {94, 39}, {4, 3}); }
glm::vec3 foot(const Image& image) { return mean_color(image, {86, 57}, {20, 4}); }

}  // namespace

TEST_CASE("the sky and the land darken as the sun sinks, and are blue at night") {
  const Tarn tarn;
  const auto at = [&](int elevation) {
    return tarn.picture({fmt::format("sun={{azimuth: 320, elevation: {}}}", elevation), "sky.stars=0"});
  };
  const Image day = at(40), sunset = at(1), dusk = at(-8), night = at(-90);
  CHECK(high_sky(dusk).b < 0.4 * high_sky(day).b);
  CHECK(high_sky(night).b < high_sky(dusk).b);
  CHECK(low_sky(sunset).r > 2 * low_sky(sunset).b);
  CHECK(low_sky(day).r < 1.2 * low_sky(day).b);
  CHECK(foot(night).g < 0.6 * foot(day).g);
  CHECK(foot(night).b > foot(night).r);
}

TEST_CASE("after sunset the peak is alight and the foot is not") {
  const Tarn tarn;
  const Image glow = tarn.picture({"sun={azimuth: 200, elevation: -2}", "haze=none",
                                   "style.materials.snow={amount: 1, heights: [-1, 10], slopes: [0, 90]}"});
  CHECK(summit(glow).r > 2 * foot(glow).r);
  CHECK(summit(glow).r > summit(glow).g);
}

TEST_CASE("without hours, and in version 1, the sky is the day's under any sun") {
  const Tarn tarn;
  for (const std::string key : {"hours=none", "version=1"}) {
    INFO(key);
    CHECK(high_sky(tarn.picture({key, "sun.elevation=-8"})).b >
          0.8 * high_sky(tarn.picture({key, "sun.elevation=30"})).b);
  }
}

TEST_CASE("a colour that the scene gives holds at night") {
  const Tarn tarn;
  const glm::vec3 sky = high_sky(tarn.picture({"sun.elevation=-30", "sky.zenith='#f00'", "sky.horizon='#f00'"}));
  CHECK(sky.r > 0.5);
  CHECK(sky.b < 0.1);
}

TEST_CASE("the moon stands where its keys say") {
  const Tarn tarn;
  const auto shot = tarn.shot({"sun.elevation=-30", "moon={azimuth: -22, elevation: 16, size: 4}"});
  const Pose pose = shot->camera().at(1);
  const glm::dvec3 seen = pose.project(pose.position + direction_from(-22, 16));
  const glm::ivec2 pixel(glm::dvec2(96, 54) + glm::dvec2(seen.x, -seen.y) * 108.0);
  const Image night = render(*shot, {1}).front();
  CHECK(mean_color(night, pixel - 1, {3, 3}).r > 0.7);
  for (const glm::ivec2 aside : {glm::ivec2(9, 0), {-9, 0}, {0, 9}, {0, -9}})
    CHECK(mean_color(night, pixel + aside - 1, {3, 3}).r < 0.3);
}

TEST_CASE("every key of the hours, the sun and the moon changes the picture and its fingerprint") {
  const Tarn tarn;
  std::vector<std::string> changes = {"sun.size=6", "style.sky_lights.brushes=[knife]", "hours=none"};
  for (const Node& key : spec_of("hours").at("any").items.back().at("keys").at("day").at("keys").items)
    changes.push_back("hours.golden." + key.key + (type_of(key) == "color" ? "='#e02090'" : "=0.2"));
  tarn.check_changes({"sun={azimuth: 330, elevation: 8, size: 4}", "sky.clouds.cover=0.6"}, changes,
                     camera_of({"position: [-1500, -2500, 500], heading: 10, vfov: 70"}));
  for (const auto& [hour, sun] : {std::pair("day", "250, elevation: 30"),
                                  {"sunset", "250, elevation: 1"},
                                  {"alpenglow", "250, elevation: -2.5"},
                                  {"dusk", "250, elevation: -7"},
                                  {"night", "250, elevation: -40"},
                                  {"dawn", "90, elevation: 1"}})
    tarn.check_changes({fmt::format("sun={{azimuth: {}}}", sun)}, {fmt::format("hours.{}.band='#0f0'", hour)});
  tarn.check_changes({"sun.elevation=-30", "moon={azimuth: 20, size: 5}"},
                     {"moon.azimuth=auto", "moon.elevation=12", "moon.phase=-0.4", "moon.size=2", "moon.color='#f00'",
                      "moon=none", "sky.stars=4"});
  tarn.check_changes({kNoonToMidnight}, {"sun.lat=70", "sun.lon=60", "sun.time=2026-09-01T17:00Z"});
}

TEST_CASE("a frame of a keyed day is the same alone and in any order") {
  const Tarn tarn;
  const auto shot = [&] {
    return tarn.shot(
        {kNoonToMidnight, "output.aovs=all", "sky.clouds={cover: 0.5, streaks: 0.4}", "nature={wind: {speed: 5}}"},
        kAllDay);
  };
  const std::vector<int> frames = {1, 7800, 8800, 14401};
  render_files(*shot(), frames, tarn.folder / "forward/#.exr");
  render_files(*shot(), {14401, 8800, 7800, 1}, tarn.folder / "backward/#.exr");
  render_files(*shot(), {8800}, tarn.folder / "alone/#.exr");
  for (const int frame : frames) {
    const std::string name = fmt::format("/{}.exr", frame);
    CHECK((contents(tarn.folder / ("forward" + name)) == contents(tarn.folder / ("backward" + name))));
  }
  CHECK((contents(tarn.folder / "forward/8800.exr") == contents(tarn.folder / "alone/8800.exr")));
}

TEST_CASE("the light changes without a step from noon to midnight") {
  const Tarn tarn;
  const auto shot = tarn.shot({kNoonToMidnight, "output.size=[16, 9]", "terrain.water.level=0"}, kAllDay);
  const auto values = [&](int frame) {
    const Look look = shot->request(frame).now.look;
    const glsl::AirLook& air = look.air;
    return std::array{look.light.sun * look.light.direct,
                      look.light.sunlight,
                      look.light.shade,
                      air.zenith,
                      air.band,
                      air.horizon,
                      air.far_horizon,
                      air.haze_color,
                      air.cloud_light,
                      air.cloud_shade,
                      glm::vec3(air.glow, air.night, air.moon_glow),
                      glm::vec3(air.cloud_direct, look.light.colorless, 0)};
  };
  float worst = 0;
  auto before = values(1);
  // A frame is three seconds. The twilight, in which most happens, is taken closer.
  for (int frame = 1; frame <= 14401; frame += frame > 7000 && frame < 10000 ? 4 : 100) {
    const auto now = values(frame);
    for (std::size_t i = 0; i < now.size(); ++i) worst = std::max(worst, glm::distance(now.at(i), before.at(i)));
    before = now;
  }
  CHECK(worst < 0.1);
  CHECK(worst > 0.01);
}

TEST_CASE("no hour of a keyed day pops") {
  const Tarn tarn;
  const auto shot = tarn.shot({kNoonToMidnight, "sky.clouds.cover=0.4", "output.size=[320, 180]"}, kAllDay);
  // Day, golden hour, sunset, alpenglow, the swing from the sun to the moon, and night.
  for (const int start : {1, 7000, 7830, 8200, 8620, 8850, 9500, 14390}) {
    INFO(start);
    CHECK(worst_spike_in(render(*shot, frames_between(start, start + 5))) <= 0.02);
  }
}

}  // namespace pleinair::testing
