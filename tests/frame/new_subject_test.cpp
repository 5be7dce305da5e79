// A subject that the program does not know is given all that land and sky are.
#include "compare/difference.hpp"
#include "support/kites.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

// A plain at 100 m, crossed from west to east by a wall of 600 m. One kite flies before the wall, one behind it, and
// one behind and above it.
constexpr glm::dvec3 kBefore(-400, -1000, 400);
constexpr glm::dvec3 kBehind(0, 800, 300);
constexpr glm::dvec3 kAbove(600, 800, 1100);
const std::string kKites = R"(version: 2
kites: {points: [{x: -400, y: -1000, z: 400}, {x: 0, y: 800, z: 300}, {x: 600, y: 800, z: 1100}]}
sun: {azimuth: 180, elevation: 50}
output: {size: [320, 180], aovs: all}
)";
const std::string kWall = "terrain: {dem: wall.tif}\nnature: none\n";
const std::string kFacingWall = "keys: [{frame: 1, position: [0, -2500, 450], vfov: 40}]";

struct KiteSet {
  Folder folder;

  KiteSet() {
    write_dem(folder / "wall.tif", 201, 30, [](double, double y) { return 100 + 500 * std::exp(-y * y / 250000); });
  }

  [[nodiscard]] std::unique_ptr<Shot> shot(const std::vector<std::string>& assignments = {},
                                           const std::string& camera = kFacingWall) const {
    return load_shot_with_kites(folder, kKites + kWall, camera, assignments);
  }
};

glm::ivec2 pixel_showing(const Shot& shot, glm::dvec3 point) {
  const glm::dvec3 seen = shot.pose(1).project(point);
  return glm::dvec2(160, 90) + glm::dvec2(seen.x, -seen.y) * 180.0;
}

glm::vec3 color_around(const Image& image, glm::ivec2 pixel) { return mean_color(image, pixel - 1, {3, 3}); }

bool is_kite_red(glm::vec3 color) { return color.r > 2.5F * color.g; }

}  // namespace

TEST_CASE("a new subject is painted, and the land hides it") {
  const KiteSet set;
  const std::string order = GENERATE("scan", "layered");
  const auto shot = set.shot({"style.order=" + order, "haze=none"});
  const Image frame = render(*shot).front();
  CHECK(is_kite_red(color_around(frame, pixel_showing(*shot, kBefore))));
  CHECK(is_kite_red(color_around(frame, pixel_showing(*shot, kAbove))));
  CHECK_FALSE(is_kite_red(color_around(frame, pixel_showing(*shot, kBehind))));
  const auto no_wall = set.shot({"haze=none", "terrain=none"});
  CHECK(is_kite_red(color_around(render(*no_wall).front(), pixel_showing(*shot, kBehind))));
}

TEST_CASE("a new subject is mirrored in water") {
  const KiteSet set;
  const auto shot =
      set.shot({"haze=none", "terrain.water.level=200", "style.materials.water={ripples: 0, reflection: 1}"});
  const glm::dvec3 image(kBefore.x, kBefore.y, 2 * 200 - kBefore.z);
  CHECK(is_kite_red(color_around(render(*shot).front(), pixel_showing(*shot, image))));
}

TEST_CASE("a new subject is in the AOVs, with its own motion") {
  const KiteSet set;
  const auto shot = set.shot({"kites.points.0.x={interpolation: linear, keys: [{frame: 0, value: -430}, {frame: 1, "
                              "value: -400}, {frame: 2, value: -340}]}"},
                             "keys: [{frame: 0, position: [0, -2500, 450], vfov: 40}, {frame: 2}]");
  const Image frame = render(*shot, {1}).front();
  for (const glm::dvec3& kite : {kBefore, kAbove}) {
    const glm::ivec2 at = pixel_showing(*shot, kite);
    const double depth = kite.y + 2500;
    CHECK(value_at(frame, "Z", at.x, at.y) == Approx(depth).epsilon(1e-4));
    CHECK(glm::distance(glm::dvec3(vector_at(frame, "position", at.x, at.y)), kite) <
          shot->pose(1).span_at(depth) / 180);
    CHECK(glm::dot(glm::dvec3(vector_at(frame, "normal", at.x, at.y)), direction_from(180, 50)) > 0.99);
    CHECK(value_at(frame, "albedo.R", at.x, at.y) == Approx(linear_from_srgb(0xE0 / 255.0F)).margin(0.05));
    CHECK(value_at(frame, "sky.A", at.x, at.y) < 0.1);
    CHECK(value_at(frame, "mist.A", at.x, at.y) > 0);
    const double pixels_a_metre = kite == kBefore ? 180 / shot->pose(1).span_at(depth) : 0;
    CHECK(value_at(frame, "forward.u", at.x, at.y) == Approx(60 * pixels_a_metre).margin(0.01));
    CHECK(value_at(frame, "backward.u", at.x, at.y) == Approx(-30 * pixels_a_metre).margin(0.01));
  }
  const glm::ivec2 hidden = pixel_showing(*shot, kBehind);
  CHECK(value_at(frame, "Z", hidden.x, hidden.y) < 2500);
  CHECK(value_at(frame, "forward.u", hidden.x, hidden.y) == Approx(0).margin(0.01));
}

TEST_CASE("a new subject goes into the plate of its depth") {
  const KiteSet set;
  const auto shot = set.shot({"output.slices=[2000]", "haze=none"});
  render_files(*shot, {1}, set.folder / "{slice}.exr");
  const Image front = read_frame(set.folder / "slice1.exr");
  const Image back = read_frame(set.folder / "slice2.exr");
  const glm::ivec2 near = pixel_showing(*shot, kBefore);
  const glm::ivec2 far = pixel_showing(*shot, kAbove);
  CHECK(is_kite_red(color_around(front, near)));
  CHECK(value_at(front, "A", near.x, near.y) > 0.9);
  CHECK(value_at(front, "A", far.x, far.y) == 0);
  CHECK(is_kite_red(color_around(back, far)));
}

TEST_CASE("a new subject takes the land's shadow, even over ground that is out of sight") {
  const KiteSet set;
  const std::string camera =
      GENERATE(as<std::string>(), kFacingWall,
               "keys: [{frame: 1, position: [-400, -1300, 150], look_at: [-400, -1000, 400], vfov: 10}]");
  // From the kite, the wall's top stands 11.6 degrees high.
  const auto share_lit = [&](int elevation) {
    const auto red_with = [&](const std::string& shadows) {
      const auto shot = set.shot({fmt::format("sun={{azimuth: 0, elevation: {}}}", elevation),
                                  "style.light.softness=0.5", "style.light.shadows=" + shadows, "haze=none"},
                                 camera);
      return color_around(render(*shot).front(), pixel_showing(*shot, kBefore)).r;
    };
    return red_with("1") / red_with("0");
  };
  CHECK(share_lit(13) == Approx(1));
  CHECK(share_lit(9) < 0.4);
}

TEST_CASE("a new subject's shadow falls on the land where geometry says") {
  const KiteSet set;
  const std::string from_above = "keys: [{frame: 1, position: [0, -1200, 3000], pitch: -90, vfov: 40}]";
  const std::string sun = "sun={azimuth: 270, elevation: 30}";
  const auto shot = set.shot({sun, "haze=none"}, from_above);
  const Image shaded = render(*shot).front();
  const Image open = render(*set.shot({sun, "haze=none", "kites=null"}, from_above)).front();
  const auto share_at = [&](glm::dvec3 point) {
    const glm::ivec2 pixel = pixel_showing(*shot, point);
    return color_around(shaded, pixel).g / color_around(open, pixel).g;
  };
  const glm::dvec3 middle = kBefore + glm::dvec3(300 / std::tan(glm::radians(30.0)), 0, -300);
  CHECK(share_at(middle) < 0.65);
  CHECK(share_at(middle + glm::dvec3(0, -3 * kKiteRadius, 0)) == Approx(1));
  CHECK(share_at(middle + glm::dvec3(5 * kKiteRadius, 0, 0)) == Approx(1));
}

TEST_CASE("the fingerprint follows a new section's keys, keyframes and files without being told") {
  const KiteSet set;
  const auto digest = [&](const std::string& change, int frame = 1) {
    return set.shot({change})->picture_digest(frame);
  };
  const std::string plain = set.shot()->picture_digest(1);
  CHECK(digest("kites.points.1.color='#00f'") != plain);
  CHECK(digest("kites=null") != plain);
  CHECK(digest("cache.cpu_memory=99MiB") == plain);

  const std::string rising = "kites.points.0.z={keys: [{frame: 1, value: 400}, {frame: 9, value: 500}]}";
  CHECK(digest(rising) == plain);
  CHECK(digest(rising, 2) != set.shot()->picture_digest(2));
  CHECK(set.shot({rising})->motion_digest(1) != set.shot()->motion_digest(1));

  const std::string brush = "kites.brushes=" + set.folder / "brush.png";
  write_png(set.folder / "brush.png", {8, 4}, [](int, int) { return glm::vec4(1); });
  const std::string solid = digest(brush);
  write_png(set.folder / "brush.png", {8, 4}, [](int x, int) { return glm::vec4(1, 1, 1, x / 8.0); });
  CHECK(digest(brush) != solid);
}

TEST_CASE("a new subject's frame is the same alone and in sequence") {
  const KiteSet set;
  const auto shot =
      set.shot({"kites.points.0.x={keys: [{frame: 1, value: -900}, {frame: 9, value: 900}]}", "output.size=[160, 90]"},
               "keys: [{frame: 1, position: [0, -2500, 450]}, {frame: 9, position: [900, -1500, 900], heading: -20}]");
  render_files(*shot, {1, 9, 5}, set.folder / "all.#.exr");
  render_files(*shot, {5}, set.folder / "alone.#.exr");
  CHECK((contents(set.folder / "all.5.exr") == contents(set.folder / "alone.5.exr")));
}

}  // namespace pleinair::testing
