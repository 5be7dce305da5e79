#include "compare/difference.hpp"
#include "core/text.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// Every pixel against the file: its height must lie among those of the samples around it, and no sky may show under
/// ground that is drawn above it.
void check_every_pixel(const Image& frame, const Shot& shot) {
  const Terrain& terrain = shot.terrain();
  std::map<std::string, int> counts = {{"spikes", 0}, {"pits", 0}, {"holes", 0}};
  int on_dem = 0;
  const auto lies_on_dem = [&](int x, int y) {
    const glm::dvec2 spot(vector_at(frame, "position", x, y));
    return value_at(frame, "Z", x, y) < 1e10F &&
           glm::all(glm::lessThan(glm::abs(spot), terrain.grid().extent_m() / 2.0));
  };
  for_each_cell(frame.size(), [&](int x, int y) {
    // Between two points of the DEM, and clear of its outline, which is soft.
    counts["holes"] += y > 3 && lies_on_dem(x, y - 3) && value_at(frame, "A", x, y) < 0.99F &&
                       lies_on_dem(x, std::min(y + 3, frame.size().y - 1));
    if (!lies_on_dem(x, y)) return;
    ++on_dem;
    const glm::dvec3 point(vector_at(frame, "position", x, y));
    // Ground is drawn no finer than the picture shows it.
    const double reach_m = 0.03 * shot.pose(48).span_at(value_at(frame, "Z", x, y));
    const int level = std::clamp(static_cast<int>(std::ceil(std::log2(reach_m / terrain.cell_m()))), 0,
                                 terrain.relief().measured().top_level());
    const glm::ivec2 texel(terrain.samples_from_world(glm::dvec2(point)) / pow2(level));
    const Grid<HeightTexel> around = terrain.relief().read(level, texel - 1, {3, 3});
    counts["spikes"] += point.z > std::ranges::max(around.cells(), {}, &HeightTexel::high).high + reach_m;
    counts["pits"] += point.z < std::ranges::min(around.cells(), {}, &HeightTexel::low).low - reach_m;
  });
  CHECK(on_dem > frame.size().x * frame.size().y / 8);
  for (const auto& [fault, count] : counts) {
    INFO(fault);
    CHECK(count == 0);
  }
}

}  // namespace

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
    // A stroke gives its own depth to the outline's pixels, on purpose, so the ground is judged with clear ones.
    const auto shot = load_shot(
        folder,
        fmt::format("terrain: {{dem: '{}', {}}}\nsky: none\noutput: {{size: [160, 90], aovs: [depth, position]}}",
                    real_data(fields[0]), fields[1]),
        "", {"style.layers=[{spacing: 0.034, opacity: 0}]"});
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
    check_every_pixel(render(*shot, {48}).front(), *shot);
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

TEST_CASE("Mount Hood is the same from its four quarters, through a default Blender FBX camera") {
  if (!have_real_data()) return;
  const Folder folder;
  const CapturedLog log;
  const std::string whole = real_data("terrain/mt_hood_landfire_30m.tif");
  for (const auto& [name, flags] : {std::pair{"nw.tif", "-srcwin 0 0 500 400"},
                                    {"ne.tif", "-srcwin 500 0 513 400 -ot Float32"},
                                    {"sw.tif", "-srcwin 0 400 500 399 -ot Int32"},
                                    {"se.tif", "-srcwin 500 400 513 399"}}) {
    convert_raster(whole, folder / name, flags);
  }
  const auto picture = [&](const std::string& dem) {
    return render(
               *load_shot(folder,
                          fmt::format("terrain: {{dem: '{}'}}\ncamera: '{}'\noutput: {{size: [320, 180], aovs: depth}}",
                                      dem, real_data("../cases/cameras/with-actor.fbx"))),
               {12})
        .front();
  };
  const Image before = picture(whole);
  CHECK(value_at(before, "Z", 160, 120) < 20'000);
  CHECK(compare_images(before, picture("??.tif"), {.exact = true}).passed);
}

}  // namespace pleinair::testing
