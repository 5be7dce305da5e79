// Drawings that stand in the world.
#include "support/pixels.hpp"
#include "support/tarn.hpp"
#include "support/yard.hpp"

namespace pleinair::testing {
namespace {

glm::vec3 color_at(const Shot& shot, const Image& frame, glm::dvec3 point, int number = 1) {
  return mean_color(frame, pixel_at(shot, point, number) - 1, {3, 3});
}

bool is_red(glm::vec3 color) { return color.r > 3 * color.g && color.r > 3 * color.b; }

const std::string kWalk = "path: [{x: 4, y: -35}, {x: 10, y: -35}]";

}  // namespace

TEST_CASE("a card goes along its path, or by keys, and its frames do not depend on each other") {
  const Yard yard;
  const std::string keys = GENERATE(
      kWalk + ", frames: [1, 5]", kWalk + ", progress: " + keyed(0, 1, 5),
      std::string("position: {interpolation: linear, keys: [{frame: 1, value: {x: 4, y: -35}}, {frame: 5, value: {x: "
                  "10, y: -35}}]}"));
  const auto shot = yard.shot({yard.card(keys)});
  const std::vector<Image> frames = render(*shot, {1, 3, 9});
  for (std::size_t frame = 0; frame < 3; ++frame) {
    for (std::size_t place = 0; place < 3; ++place) {
      const glm::dvec3 point(4 + 3 * place, -35, Glade::kElevation + 1);
      CHECK(is_red(color_at(*shot, frames[frame], point)) == (frame == place));
    }
  }
  CHECK((render(*shot, {3}).front().rgba().cells() == frames[1].rgba().cells()));
}

TEST_CASE("a cycle repeats the drawings") {
  const Yard yard;
  for (const int number : {1, 3}) {
    write_png(yard.glade.folder / fmt::format("walk.{}.png", number), {8, 8},
              [&](int, int) { return glm::vec4(number == 1, 0, number == 3, 1); });
  }
  const auto shot = yard.shot({yard.card("position: {x: 7, y: -35}, cycle: 4", "walk.#.png")});
  std::string seen;
  for (const Image& frame : render(*shot, {2, 4, 5, 7}))
    seen += is_red(color_at(*shot, frame, Yard::kFigure + Yard::kUp)) ? 'r' : 'b';
  CHECK(seen == "rbrb");
  CHECK_MENTIONS(
      error_of([&] { static_cast<void>(yard.shot({yard.card("position: {x: 7, y: -35}, cycle: 2", "walk.#.png")})); }),
      "raise 'cycle'");
}

TEST_CASE("a card takes the scene's light and the shadows that fall on it") {
  const Yard yard;
  write_png(yard.glade.folder / "grey.png", {8, 16}, [](int, int) { return glm::vec4(0.7, 0.7, 0.7, 1); });
  // The hut stands between the sun and the card at x = -5.
  const auto color = [&](double x, const std::string& light, const std::string& sun = "{azimuth: 270, elevation: 12}") {
    const auto shot = yard.shot({yard.card(fmt::format("position: {{x: {}, y: -30}}, {}", x, light), "grey.png"),
                                 x > -9 ? "models.0.scale=1" : "models.0.scale=0.5", "sun=" + sun, "haze=none",
                                 "sky.clouds.shadows=0"});
    return color_at(*shot, render(*shot, {1}).front(), {x, -30, Glade::kElevation + 1.2});
  };
  const glm::vec3 sunlit = color(-13, "light: 1");
  const glm::vec3 shaded = color(-5.5, "light: 1");
  CHECK(glm::distance(color(-5.5, "light: 0"), glm::vec3(0.448F)) < 0.01F);
  CHECK(shaded.r < 0.75F * sunlit.r);
  CHECK(shaded.b / shaded.r > 1.1F * sunlit.b / sunlit.r);
  CHECK(color(-13, "light: 1", "{azimuth: 270, elevation: -15}").g < 0.4F * sunlit.g);
}

TEST_CASE("a card's alpha casts its shadow, also from the side, and the shadow can be had alone") {
  const Yard yard;
  write_png(yard.glade.folder / "left.png", {64, 32}, [](int x, int) { return glm::vec4(1, 0, 0, x < 32); });
  const auto look = [&](const std::string& keys, const std::string& file, int azimuth) {
    auto shot = yard.shot({yard.card("position: {x: 7, y: -35}, " + keys, file), "output.aovs=[shadow]",
                           fmt::format("sun={{azimuth: {}, elevation: 30}}", azimuth), "sky.clouds.shadows=0"},
                          Yard::kAbove);
    Image frame = render(*shot, {1}).front();
    return std::pair(std::move(shot), std::move(frame));
  };
  const auto shadow = [](const auto& seen, double east, double north) {
    const glm::ivec2 at = pixel_at(*seen.first, Yard::kFigure + glm::dvec3(east, north, 0));
    return value_at(seen.second, "shadow.A", at.x, at.y);
  };
  const auto cast = look("", "left.png", 0);
  CHECK(shadow(cast, -1.5, -2.5) > 0.7F);
  CHECK(shadow(cast, 1.5, -2.5) < 0.1F);
  CHECK(shadow(cast, -1.5, -7.5) < 0.1F);
  // Masses push a half shadow toward sun or shade, so it is only near its strength.
  CHECK(shadow(look("shadow: 0.4", "left.png", 0), -1.5, -2.5) == Approx(0.4).margin(0.2));
  CHECK(shadow(look("", "figure.png", 270), 3, 0) > 0.5F);

  const auto alone = look("role: shadow", "left.png", 0);
  const glm::dvec3 middle = Yard::kFigure + glm::dvec3(-1.5, 0, 1.5);
  CHECK(alone.second.plane("shadow.A")->cells() == cast.second.plane("shadow.A")->cells());
  CHECK(is_red(color_at(*cast.first, cast.second, middle)));
  CHECK_FALSE(is_red(color_at(*alone.first, alone.second, middle)));
}

TEST_CASE("grass stands before a card's feet") {
  const Yard yard;
  const auto shot = yard.shot({"nature.grass={}", yard.card("position: {x: 1, y: -48}"), "output.aovs=[cryptomatte]"});
  const Image frame = render(*shot, {1}).front();
  const auto shown = [&](double height) {
    const Grid<float> matte = matte_of(frame, "figure");
    const glm::ivec2 at = pixel_at(*shot, {1, -48, Glade::kElevation + height});
    double sum = 0;
    for (int x = -15; x < 15; ++x) sum += matte(at.x + x, at.y) / 30;
    return sum;
  };
  CHECK(shown(0.08) < 0.8);
  CHECK(shown(1.5) > 0.99);
}

TEST_CASE("ground that hides a card keeps its own paint") {
  const Yard yard;
  const auto sunk = yard.shot({yard.card("position: {x: 7, y: -35, above_ground: -5}")});
  CHECK(compare_images(yard.picture({"drawings=[]"}), render(*sunk, {1}).front(), {}).max_error < 0.004);
}

TEST_CASE("water mirrors a card, unless it is told not to") {
  const Tarn tarn;
  write_png(tarn.folder / "sail.png", {8, 8}, [](int, int y) { return y < 4 ? glm::vec4(1, 0, 0, 1) : glm::vec4(0); });
  const auto redness = [&](const std::string& keys, double below) {
    const auto shot =
        tarn.shot({fmt::format("drawings=[{{file: '{}', position: [0, -2900, 100], height: 60, shadow: 0, {}}}]",
                               tarn.folder / "sail.png", keys)});
    const glm::vec3 color = color_at(*shot, render(*shot, {1}).front(), {0, -2900, Tarn::kLevel - below});
    return color.r / color.g;
  };
  CHECK(redness("", 45) > 1.5F * redness("mirrored: false", 45));
  CHECK(redness("", 10) < 1.2F * redness("mirrored: false", 10));
}

TEST_CASE("a drawing that is scaled down keeps its thin lines, and their weight") {
  const Folder folder;
  write_png(folder / "lines.png", {480, 270}, [](int x, int) { return glm::vec4(0, 0, 0, x % 43 < 6); });
  const auto alphas = [&](const std::string& filter) {
    const std::string scene = "version: 2\nsky: none\noutput: {size: [80, 45]}\ndrawings: [{file: lines.png, filter: ";
    const Image frame =
        render(*load_shot(folder, scene + filter + "}]", "keys: [{frame: 1, position: [0, 0, 0]}]")).front();
    glm::vec2 sums(0);
    for (int x = 4; x < 76; ++x) sums += glm::pow(glm::vec2(value_at(frame, "A", x, 20)), {1, 2});
    return sums;
  };
  CHECK(alphas("sharp").x == Approx(10).epsilon(0.04));
  CHECK(alphas("sharp").y > 1.2F * alphas("soft").y);
}

TEST_CASE("each key of a card changes the picture and its fingerprint") {
  const Yard yard;
  check_each_shows([&](const auto& keys) { return yard.shot(keys, Yard::kAbove); }, {yard.card(kWalk)},
                   {"drawings.0.light=0.3", "drawings.0.shadow=0.3", "drawings.0.role=shadow",
                    "drawings.0.progress=0.5", "drawings.0.frames=[-9, 9]", "drawings.0.path.0.x=5"});
}

TEST_CASE("a card that cannot stand is refused, with the cure") {
  const Yard yard;
  const auto error = [&](const std::string& keys) { return error_of([&] { static_cast<void>(yard.shot({keys})); }); };
  CHECK_MENTIONS(error(yard.card(kWalk + ", position: {x: 0, y: 0}")), "a 'position' or a 'path'; remove one");
  CHECK_MENTIONS(error(yard.card("")), "a card needs both");
  CHECK_MENTIONS(error(yard.card(kWalk + ", frames: [9, 2]")), "these frames run backward");
  CHECK_MENTIONS(error("drawings=[{file: '" + yard.glade.folder / "figure.png" + "', role: shadow}]"),
                 "only a card casts a shadow");
}

}  // namespace pleinair::testing
