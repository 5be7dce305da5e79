// Plants as a compositor meets them: in AOVs and plates, before drawings and in tracks.
#include <nlohmann/json.hpp>

#include "compare/flicker.hpp"
#include "output/tracks.hpp"
#include "support/glade.hpp"

namespace pleinair::testing {

namespace {

/// Its crown is about 7 m in radius, and its middle is 60 m ahead, on pixel (160, 90).
const std::string kOak = "{kind: oak, position: {x: 0, y: 0}, height: 15}";
const std::string kFacingOak = "keys: [{frame: 1, position: [0, -60, 509]}, {frame: 48}]";

float value_of(const Image& image, glm::ivec2 pixel) { return mean_color(image, pixel - 2, {5, 5}).g; }

}  // namespace

TEST_CASE("a tree is in every AOV") {
  const Glade glade;
  const std::string camera =
      "interpolation: linear\nkeys: [{frame: 1, position: [0, -60, 509]}, {frame: 3, position: [2, -60, 509]}]";
  const Image frame = glade.picture(only_placed(kOak, {"output.aovs=all", "sky=none"}), camera);
  const Image bare = glade.picture({"nature=none", "output.aovs=all", "sky=none"}, camera);
  const double pixels_a_metre = 90 / std::tan(glm::radians(17.5));
  int solid = 0;
  glm::vec3 normals(0);
  // Above the horizon, where there is nothing else.
  for_each_cell({320, 80}, [&](int x, int y) {
    REQUIRE(value_at(bare, "A", x, y) == 0);
    if (value_at(frame, "A", x, y) < 0.99F) return;
    ++solid;
    const float depth = value_at(frame, "Z", x, y);
    REQUIRE(depth == Approx(60).margin(9));
    const glm::vec3 position = vector_at(frame, "position", x, y);
    REQUIRE(position.x == Approx((x + 0.5 - 160) / pixels_a_metre * depth).margin(0.1));
    REQUIRE(position.z == Approx(509 + (90 - y - 0.5) / pixels_a_metre * depth).margin(0.1));
    REQUIRE(value_at(frame, "forward.u", x, y) == Approx(-pixels_a_metre / depth).margin(0.1));
    REQUIRE(glm::length(vector_at(frame, "normal", x, y)) == Approx(1).margin(0.01));
    REQUIRE(value_at(frame, "albedo.G", x, y) > 0.01F);
    normals += vector_at(frame, "normal", x, y);
  });
  CHECK(solid > 300);
  CHECK(normals.z > 0);
  CHECK(normals.y < 0);
}

TEST_CASE("the wind is off by default, and the motion AOV holds it") {
  const Glade glade;
  const auto calm = glade.shot();
  CHECK(calm->picture_digest(1) == calm->picture_digest(30));
  const std::vector<Image> still = render(*calm, {1, 30});
  CHECK((still[0].rgba().cells() == still[1].rgba().cells()));

  const auto windy = glade.shot(only_placed(kOak, {"nature.wind.speed=30", "output.aovs=motion", "sky=none"}),
                                "fps: 6\n" + kFacingOak);
  CHECK(windy->picture_digest(1) != windy->picture_digest(2));
  const std::vector<Image> frames = render(*windy, {2, 3});
  const Grid<float>& before = *frames[0].plane("G");
  double unwarped = 0;
  double warped = 0;
  for_each_cell({320, 80}, [&](int x, int y) {
    if (value_at(frames[1], "A", x, y) < 0.99F) return;
    const glm::dvec2 back(value_at(frames[1], "backward.u", x, y), -value_at(frames[1], "backward.v", x, y));
    unwarped += std::abs(value_at(frames[1], "G", x, y) - before(x, y));
    warped += std::abs(value_at(frames[1], "G", x, y) - before.sample(glm::dvec2(x, y) + back));
  });
  REQUIRE(unwarped > 1);
  CHECK(warped < 0.6 * unwarped);
}

TEST_CASE("a crown leans the way that the wind blows") {
  const Glade glade;
  const auto middle = [&](const std::string& wind) {
    const Image frame = glade.picture(only_placed(kOak, {"nature.wind=" + wind, "sky=none"}), kFacingOak);
    glm::dvec2 sum(0);
    for_each_cell({320, 80}, [&](int x, int y) { sum += glm::dvec2(x, 1) * double{value_at(frame, "A", x, y)}; });
    return sum.x / sum.y;
  };
  CHECK(middle("{speed: 25, heading: 90}") > middle("{speed: 0}") + 0.3);
  CHECK(middle("{speed: 25, heading: 270}") < middle("{speed: 0}") - 0.3);
}

TEST_CASE("a tree's shadow falls where geometry says") {
  const Glade glade;
  // From the west at 30 degrees, so the crown's middle, 9 m up, shades the ground 15.6 m to the east.
  const std::string above = camera_of({"position: [0, 0, 620], pitch: -90"});
  const std::vector<std::string> sun = {"sun={azimuth: 270, elevation: 30}"};
  const Image with = glade.picture(only_placed(kOak, sun), above);
  const Image without = glade.picture(only_placed("", sun), above);
  const auto light_at = [&](double x, double y) {
    const glm::ivec2 pixel(glm::dvec2(160, 90) + glm::dvec2(x, -y) * (90 / std::tan(glm::radians(17.5)) / 120));
    return value_of(with, pixel) / value_of(without, pixel);
  };
  CHECK(light_at(15.6, 0) < 0.7);
  for (const glm::dvec2 spot : {glm::dvec2(-15.6, 0), {15.6, 14}, {15.6, -14}, {40, 0}})
    CHECK(light_at(spot.x, spot.y) == Approx(1).margin(0.03));
}

TEST_CASE("a tree takes the shadow of the land and of another tree, and recedes into the haze") {
  const Glade glade;
  const auto crown = [&](const std::string& others, std::vector<std::string> keys) {
    keys.emplace_back("sun={azimuth: 200, elevation: 20}");
    return mean_color(glade.picture(only_placed(kOak + others, keys), kFacingOak), {145, 70}, {30, 25});
  };
  const glm::vec3 sunlit = crown("", {});
  CHECK(crown(", {kind: oak, position: {x: -40, y: -110}, height: 90}", {}).g < 0.75F * sunlit.g);
  CHECK(crown("", {"haze.distance=150"}).b > 1.5F * sunlit.b);
  write_dem(glade.folder / "level.tif", 128, 16, [](double, double y) { return y < -300 ? 900 : Glade::kElevation; });
  CHECK(crown("", {}).g < 0.75F * sunlit.g);
}

TEST_CASE("a tree goes into the plate of its depth, and the plates stack to the whole frame") {
  const Glade glade;
  render_files(*glade.shot(only_placed(kOak, {"output.slices=[30, 100]"}), kFacingOak), {1}, glade.folder / "s.#.exr");
  std::vector<Grid<glm::vec4>> plates;
  for (const int slice : {1, 2, 3})
    plates.push_back(read_frame(glade.folder / fmt::format("s.slice{}.1.exr", slice)).rgba());
  const Grid<glm::vec4> whole = read_frame(glade.folder / "s.1.exr").rgba();
  float worst = 0;
  glm::vec2 above_horizon(0);
  for_each_cell(whole.size(), [&](int x, int y) {
    glm::vec4 stacked(0);
    for (const auto& plate : plates) stacked += plate(x, y) * (1 - stacked.a);
    worst = std::max(worst, glm::distance(stacked, whole(x, y)));
    if (y < 80) above_horizon += glm::vec2(plates[0](x, y).a, plates[1](x, y).a);
  });
  CHECK(worst < 0.012F);
  CHECK(above_horizon.x == 0);
  CHECK(above_horizon.y > 300);
}

TEST_CASE("a tree hides a drawing behind it, and not one before it") {
  const Glade glade;
  write_png(glade.folder / "card.png", {4, 4}, [](int, int) { return glm::vec4(1, 0, 1, 1); });
  const auto card_seen = [&](double y) {
    const std::string card = fmt::format("drawings=[{{file: {}, position: [0, {}, 507.5], height: 3, light: 0}}]",
                                         glade.folder / "card.png", y);
    return mean_color(glade.picture(only_placed(kOak, {card}), kFacingOak), {157, 87}, {6, 6}).b;
  };
  CHECK(card_seen(-12) > 0.9F);
  CHECK(card_seen(12) < 0.3F);
}

TEST_CASE("a crown hides the ink of the ridge behind it") {
  const Glade glade;
  write_dem(glade.folder / "level.tif", 128, 16,
            [](double, double y) { return Glade::kElevation + 80 * std::exp(-(y - 600) * (y - 600) / 20000); });
  const auto ink_on_crown = [&](const std::string& items) {
    const Image frame =
        glade.picture(only_placed(items, {"style.ink.opacity=1", "style.ink.width=0.01", "output.aovs=ink"}),
                      camera_of({"position: [0, -22, 506]"}));
    double sum = 0;
    for_each_cell({90, 50}, [&](int x, int y) { sum += value_at(frame, "ink.A", 115 + x, 35 + y); });
    return sum;
  };
  const double bare = ink_on_crown("");
  CHECK(bare > 30);
  CHECK(ink_on_crown(kOak) < 0.15 * bare);
}

TEST_CASE("tracks know what a tree hides") {
  const Glade glade;
  const auto visible = [&](std::vector<std::string> keys, const std::string& camera) {
    keys.emplace_back(
        "output.tracks=[{name: before, position: [0, -20, 509]}, {name: behind, position: [0, 20, 509]}, "
        "{name: beside, position: [20, 20, 509]}, {name: deep, position: [3, 400, 505]}]");
    write_tracks(*glade.shot(keys, camera), {1}, glade.folder / "t.json");
    const auto file = nlohmann::json::parse(contents(glade.folder / "t.json"));
    std::string seen;
    for (const auto& track : file["tracks"]) seen += track["frames"][0]["visible"].get<bool>() ? 'y' : 'n';
    return seen;
  };
  CHECK(visible({"nature=none"}, kFacingOak) == "yyyy");
  CHECK(visible(only_placed(kOak), kFacingOak) == "ynyn");
  CHECK(visible(only_placed(kOak, {"season=snow"}), kFacingOak).back() == 'y');
  CHECK(visible({}, kFacingOak).back() == 'n');
}

}  // namespace pleinair::testing
