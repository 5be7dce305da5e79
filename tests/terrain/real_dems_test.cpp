#include "core/text.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

TEST_CASE("every real DEM reads as its table says, and paints without spikes, pits or holes") {
  if (!have_real_data()) return;
  const auto rows = split(trimmed(contents(real_data("expected.tsv"))), '\n');
  REQUIRE(rows.size() > 25);
  for (std::size_t row = 1; row < rows.size(); ++row) {
    const auto fields = split(rows[row], '\t');
    const auto number = [&](std::size_t column) { return parse_number(fields.at(column)).value_or(std::nan("")); };
    INFO(fields[0]);
    const Folder folder;
    const CapturedLog log;
    const auto shot = load_shot(
        folder, fmt::format("terrain: {{dem: '{}', {}}}\nsky: none\noutput: {{size: [96, 54], aovs: position}}",
                            real_data(fields[0]), fields[1]));
    const Terrain& terrain = shot->terrain();
    CHECK(glm::dvec2(terrain.grid().size) == glm::dvec2(number(2), number(3)));
    CHECK(terrain.grid().spacing_m.x == Approx(number(4)).epsilon(0.01));
    CHECK(terrain.grid().spacing_m.y == Approx(number(5)).epsilon(0.01));
    CHECK(terrain.relief().summary().low == Approx(number(6)).margin(0.5));
    CHECK(terrain.relief().summary().high == Approx(number(7)).margin(0.5));
    CHECK(terrain.relief().void_fraction() == Approx(number(8)).margin(1e-4));

    const Grid<HeightTexel> filled = terrain.relief().read(0, {0, 0}, terrain.grid().size);
    const auto [lowest, highest] = std::ranges::minmax(filled.cells(), {}, &HeightTexel::mean);
    CHECK(lowest.mean >= number(6) - 0.6);
    CHECK(highest.mean <= number(7) + 0.6);
    CHECK(frames_under_ground(shot->camera(), terrain, {1, 24, 48, 72, 96}).empty());
    const Image frame = render(*shot, {48}).front();
    CHECK(value_at(frame, "A", 48, 40) > 0.99F);
    CHECK(value_at(frame, "position.Z", 48, 40) ==
          Approx((number(6) + number(7)) / 2).margin((number(7) - number(6)) / 2 + 1));
    CHECK(log.text.find("warning") == std::string::npos);
  }
}

TEST_CASE("a real DEM that is cut short is refused") {
  if (!have_real_data()) return;
  const Folder folder;
  const CapturedLog log;
  for (const std::string name : {"made_cog.tif", "made_hood.bt", "made_comma_crlf.asc", "n43.dt0", "N42E001.hgt.zip",
                                 "hawaii_km_scaled.nc", "pyrenees_16bit.png"}) {
    const std::string whole = contents(real_data("formats/" + name));
    folder.write(name, whole.substr(0, whole.size() * 2 / 3));
    CHECK_MENTIONS(error_of([&] { load_shot(folder, "terrain: {spacing: 30, dem: " + name + "}"); }), name);
  }
}

TEST_CASE("a photo with another extent lands on its own ground") {
  if (!have_real_data()) return;
  const Folder folder;
  const CapturedLog log;
  const auto shot =
      load_shot(folder, fmt::format("terrain: {{dem: '{}', color: '{}'}}", real_data("formats/rmnp_dem.tif"),
                                    real_data("formats/rmnp_rgb.tif")));
  // Bare tops are lighter than wooded valleys.
  const auto block = shot->terrain().block({0, 0, 0});
  std::array<glm::dvec2, 2> low_and_high{};
  for_each_cell({128, 128}, [&](int x, int y) {
    low_and_high.at(block->heights(x + kHeightApron, y + kHeightApron) > 3500 ? 1 : 0) +=
        glm::dvec2(block->overlay(x + 1, y + 1).color.r, 1);
  });
  CHECK(low_and_high[1].x / low_and_high[1].y > 1.5 * low_and_high[0].x / low_and_high[0].y);
}

}  // namespace pleinair::testing
