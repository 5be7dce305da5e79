#include <nlohmann/json.hpp>

#include "compare/comparison.hpp"
#include "output/tracks.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// Two ridges run east and west, at y = -1000 and y = 1500.
struct Ridges {
  Folder folder;

  Ridges() {
    write_dem(folder / "a.tif", 300, 30, [](double x, double y) {
      return std::max({0.0, 400 + 30 * std::sin(x / 200) - 0.7 * std::abs(y + 1000), 900 - 0.7 * std::abs(y - 1500)});
    });
  }

  [[nodiscard]] std::unique_ptr<Shot> shot(const std::string& keys,
                                           const std::vector<std::string>& assignments = {}) const {
    return load_shot(folder, "terrain: {dem: a.tif}\noutput: {size: [320, 180]}\n" + keys,
                     "keys: [{frame: 1, position: [0, -4000, 400]}, {frame: 9}]", assignments);
  }
};

}  // namespace

TEST_CASE("slices part the ridges with a soft edge, and stack to the whole frame") {
  const Ridges land;
  write_png(land.folder / "card.png", {8, 8}, [](int, int) { return glm::vec4(1, 0, 1, 0.8); });
  const std::string extras =
      GENERATE(as<std::string>(), "", "sky: none\nstyle: {preset: watercolor}",
               "style: {ink: {opacity: 1}}\ndrawings: [{file: card.png, position: [0, 500, 0], height: 700}]");
  render_files(*land.shot(extras, {"output.slices=[{x: 0, y: 0}, 2500]"}), {1}, land.folder / "s.#.exr");
  const Grid<glm::vec4> whole = read_frame(land.folder / "s.1.exr").rgba();
  std::vector<Grid<glm::vec4>> plates;
  for (const int slice : {1, 2, 3})
    plates.push_back(read_frame(land.folder / fmt::format("s.slice{}.1.exr", slice)).rgba());

  float worst = 0;
  int soft = 0;
  for_each_cell(whole.size(), [&](int x, int y) {
    glm::vec4 stacked(0);
    for (const auto& plate : plates) stacked += plate(x, y) * (1 - stacked.a);
    worst = std::max(worst, glm::distance(stacked, whole(x, y)));
    soft += y < 100 && plates[1](x, y).a > 0.05F && plates[1](x, y).a < 0.95F;
  });
  CHECK(worst < 0.012F);
  CHECK(soft > 150);
  CHECK(plates[0](160, 170).a > 0.99F);  // the plain in front
  CHECK(plates[1](160, 100).a > 0.99F);  // the near ridge
  CHECK(plates[0](160, 75).a + plates[1](160, 75).a == 0);
  CHECK(plates[2](160, 75).a > 0.99F);  // the far one
  CHECK((whole.cells() == render(*land.shot(extras), {1}).front().rgba().cells()));
}

TEST_CASE("once the camera has passed a slice's point, the front plate is empty") {
  const Ridges land;
  render_files(*land.shot("", {"output.slices=[[0, -9000, 0]]"}), {1}, land.folder / "s.#.exr");
  CHECK(std::ranges::max(read_frame(land.folder / "s.slice1.1.exr").plane("A")->cells()) == 0);
}

TEST_CASE("a card stands in the world, behind nearer ridges and in the haze") {
  const Ridges land;
  write_png(land.folder / "card.png", {8, 16}, [](int, int) { return glm::vec4(1, 0, 0, 1); });
  const std::string card = "drawings: [{file: card.png, position: [0, 0, 0], height: 800}]\n";
  const Image clear = render(*land.shot(card + "haze: none"), {1}).front();
  const auto is_card = [&](int x, int y) {
    return glm::distance(mean_color(clear, {x, y}, {1, 1}), {1, 0, 0}) < 0.01F;
  };
  // At 4 km a metre is 0.0714 pixels: the card is 28 wide, and reaches from row 61 down behind the ridge at row 90.
  CHECK((is_card(160, 66) && is_card(149, 80) && is_card(171, 80)));
  CHECK_FALSE((is_card(160, 58) || is_card(143, 80) || is_card(160, 100)));
  CHECK(value_at(render(*land.shot(card + "haze: {distance: 8000}"), {1}).front(), "B", 160, 70) > 0.03F);
}

TEST_CASE("drawings keep their offset and holds over the frame") {
  const Ridges land;
  write_png(land.folder / "d.01.png", {32, 18}, [](int x, int) { return glm::vec4(1, 0, 0, x < 16); });
  write_exr(land.folder / "e.exr", {32, 18}, {"R", "G", "B", "A"},
            [](int, int, int channel) { return channel % 2 == 1 ? 0.5F : 0.0F; });
  write_png(land.folder / "d.04.png", {32, 18}, [](int x, int) { return glm::vec4(0, 0, 1, x < 16); });
  const auto shot = land.shot("drawings: [{file: d.##.png, frame_offset: 2}]");
  const auto frames = render(*shot, {2, 3, 5, 6, 9});
  std::string seen;
  for (const Image& frame : frames)
    seen += value_at(frame, "R", 50, 150) == 1 ? 'r' : (value_at(frame, "B", 50, 150) == 1 ? 'b' : '-');
  CHECK(seen == "-rrbb");
  CHECK(value_at(frames[1], "R", 250, 150) == value_at(frames[0], "R", 250, 150));
  CHECK(shot->picture_digest(3) == shot->picture_digest(5));
  CHECK(shot->picture_digest(5) != shot->picture_digest(6));
  CHECK(value_at(render(*land.shot("drawings: [{file: e.exr}]"), {1}).front(), "G", 50, 150) ==
        Approx(0.5 + 0.5 * value_at(frames[0], "G", 50, 150)).margin(0.002));
  CHECK_MENTIONS(error_of([&] { static_cast<void>(land.shot("drawings: [{file: d.####.png}]")); }), "no file matches");
}

TEST_CASE("track points give pixels, scale, depth and visibility") {
  const Ridges land;
  const auto shot = land.shot(
      "", {"output.tracks=[{name: '=top, \"far\"', position: [700, 1500, 900]}, {name: valley, position: {x: 0, y: 0}},"
           "{name: slope, position: {x: 0, y: -1300}}, {name: behind, position: [0, -5000, 0]}]"});
  write_tracks(*shot, {1, 2}, land.folder / "t.json");
  write_tracks(*shot, {1, 2}, land.folder / "t.csv");
  const auto tracks = nlohmann::json::parse(contents(land.folder / "t.json"))["tracks"];
  const double scale = 90 / std::tan(glm::radians(17.5)) / 5500;
  const auto top = tracks[0]["frames"][1];
  CHECK(top["x"].get<double>() == Approx(160 + 700 * scale));
  CHECK(top["y"].get<double>() == Approx(90 - 500 * scale));
  CHECK(top["pixels_per_metre"].get<double>() == Approx(scale));
  CHECK(top["depth"].get<double>() == Approx(5500));
  std::vector<bool> visible;
  for (const auto& track : tracks) visible.push_back(track["frames"][0]["visible"].get<bool>());
  CHECK(visible == std::vector{true, false, true, false});
  CHECK_MENTIONS(contents(land.folder / "t.csv"), "\n\"'=top, \"\"far\"\"\",2,196.329,64.051,0.0518988,5500.000,1,1\n");
}

TEST_CASE("light with no alpha adds to the picture, and haze dims it") {
  const Ridges land;
  write_exr(land.folder / "glow.exr", {32, 18}, {"R", "G", "B", "A"},
            [](int, int, int channel) { return channel == 0 ? 0.5F : 0.0F; });
  const auto added = [&](const std::string& keys) {
    const auto sky = [&](const std::string& drawings) {
      return mean_color(render(*land.shot(drawings), {1}).front(), {155, 10}, {10, 10});
    };
    return sky("drawings: [{file: glow.exr, " + keys + "}]") - sky("");
  };
  CHECK(glm::distance(added(""), {0.5F, 0, 0}) < 0.002F);
  const float hazed = added("position: [0, 9000, 0], height: 9000").r;
  CHECK((hazed > 0.02F && hazed < 0.48F));
}

}  // namespace pleinair::testing
