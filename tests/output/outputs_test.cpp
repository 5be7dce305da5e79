#include "compare/comparison.hpp"
#include "core/text.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

const std::string kClearSky = kRange + "sky: none\noutput: {size: [160, 90]}\n";

const std::string kOcioConfig = R"(ocio_profile_version: 2
roles: {default: lin_rec709}
displays:
  Studio:
    - !<View> {name: Gamma2, colorspace: gamma2}
colorspaces:
  - !<ColorSpace> {name: lin_rec709}
  - !<ColorSpace>
    name: gamma2
    to_scene_reference: !<ExponentTransform> {value: [2, 2, 2, 1]}
  - !<ColorSpace>
    name: swapped
    from_scene_reference: !<MatrixTransform> {matrix: [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1]}
)";

Image frame_as(const Folder& folder, const std::string& name, const std::vector<std::string>& assignments) {
  render_files(*load_shot(folder, kClearSky, kFlight, assignments), {5}, folder / name);
  return read_frame(folder / name);
}

}  // namespace

TEST_CASE("AOVs go into one EXR, or a file each") {
  const Folder folder;
  const auto shot = load_shot(folder, kClearSky, kFlight, {"output.aovs=[depth, normal]"});
  render_files(*shot, {5}, folder / "one.##.exr");
  render_files(*shot, {5}, folder / "{aov}/each.##.exr");
  render_files(*shot, {5}, folder / "shot.##.png");
  CHECK(join(read_frame(folder / "one.05.exr").channels, " ") == "R G B A Z normal.X normal.Y normal.Z");
  CHECK(join(read_frame(folder / "beauty/each.05.exr").channels, " ") == "R G B A");
  CHECK((read_frame(folder / "depth/each.05.exr").plane("Z")->cells() ==
         read_frame(folder / "one.05.exr").plane("Z")->cells()));
  CHECK(fs::exists(folder / "shot.normal.05.png"));
  render_files(*load_shot(folder, kClearSky, kFlight), {5}, folder / "plain.##.png");
  CHECK((contents(folder / "plain.05.png") == contents(folder / "shot.05.png")));
}

TEST_CASE("PNG holds the same picture and AOVs as EXR, in the documented encodings") {
  const Folder folder;
  const Image exr = frame_as(folder, "a.exr", {"output.aovs=all"});
  const Image png = frame_as(folder, "a.png", {"output.aovs=all"});
  const Grid<glm::vec4> linear = exr.rgba();
  const Grid<glm::vec4> stored = png.rgba();
  float worst = 0;
  int edges = 0;
  for (const float background : {0.0F, 1.0F}) {
    for_each_cell(exr.size(), [&](int x, int y) {
      const float from_png = glm::mix(background, linear_from_srgb(stored(x, y).g), stored(x, y).a);
      worst = std::max(worst, std::abs(from_png - std::min(linear(x, y).g + background * (1 - linear(x, y).a), 1.0F)));
      edges += stored(x, y).a > 0.1F && stored(x, y).a < 0.9F;
    });
  }
  CHECK(edges > 100);
  CHECK(worst < 0.02F);

  const auto aov = [&](const std::string& name) { return read_frame(folder / ("a." + name + ".png")); };
  const auto number = [](const Image& image, const std::string& key) {
    return parse_number(split(image.texts.at(key), ' ').at(1)).value_or(0);
  };
  CHECK(value_at(aov("normal"), "G", 80, 80) * 2 - 1 == Approx(value_at(exr, "normal.Y", 80, 80)).margin(0.005));
  CHECK(std::exp2(24 * value_at(aov("depth"), "Y", 80, 80)) - 1 == Approx(value_at(exr, "Z", 80, 80)).epsilon(2e-4));
  CHECK(value_at(aov("motion"), "G", 80, 80) * 65535 / 64 - 512 ==
        Approx(value_at(exr, "forward.v", 80, 80)).margin(0.01));
  const Image position = aov("position");
  CHECK(value_at(position, "G", 80, 80) * number(position, "pleinair:scale") + number(position, "pleinair:offset") ==
        Approx(value_at(exr, "position.Y", 80, 80)).margin(0.5));
  CHECK(value_at(aov("mist"), "Y", 80, 50) == Approx(value_at(exr, "mist.A", 80, 50)).margin(0.003));
  CHECK(linear_from_srgb(value_at(aov("albedo"), "G", 80, 80)) ==
        Approx(value_at(exr, "albedo.G", 80, 80)).margin(0.005));
  CHECK(value_at(frame_as(folder, "deep.png", {"output.png_bits=16"}), "G", 80, 80) ==
        Approx(srgb_from_linear(linear(80, 80).g)).margin(2e-5));
}

TEST_CASE("colours leave in the space that is asked for") {
  const Folder folder;
  const glm::vec3 linear = mean_color(frame_as(folder, "a.exr", {}), {80, 80}, {1, 1});
  const glm::mat3 published(0.6131F, 0.0702F, 0.0206F, 0.3395F, 0.9164F, 0.1096F, 0.0474F, 0.0135F, 0.8698F);
  CHECK(glm::distance(mean_color(frame_as(folder, "b.exr", {"output.color_space=ACEScg"}), {80, 80}, {1, 1}),
                      published * linear) < 5e-4F);

  const std::string config = "output.ocio=" + folder.write("config.ocio", kOcioConfig);
  CHECK(mean_color(frame_as(folder, "c.exr", {config, "output.color_space=swapped"}), {80, 80}, {1, 1}).r == linear.b);
  const Image viewed = frame_as(folder, "d.png", {config, "output.view=Gamma2"});
  CHECK(value_at(viewed, "G", 80, 80) == Approx(std::sqrt(linear.g)).margin(0.003));
  CHECK(viewed.texts.at("pleinair:colorspace") == "Studio / Gamma2");
  CHECK_MENTIONS(error_of([&] { frame_as(folder, "e.exr", {config, "output.color_space=gamma2"}); }),
                 "not a linear space");
  CHECK_MENTIONS(error_of([&] { frame_as(folder, "e.exr", {config, "output.color_space=swaped"}); }),
                 "did you mean 'swapped'");

  load_shot(folder, kClearSky + "camera: camera.yaml", kFlight);
  REQUIRE(run_in(folder, {"env", "OCIO=config.ocio", program(), "render", "scene.yaml", "--frames=5",
                          "--set=output.view=Gamma2", "-o", "env.png"})
              .status == 0);
  CHECK(compare_images(viewed, read_frame(folder / "env.png"), {.exact = true}).passed);
}

TEST_CASE("inputs are decoded from their own space") {
  const Folder folder;
  write_png(folder / "grey.png", {4, 4}, [](int, int) { return glm::vec4(0.4, 0.4, 0.4, 1); });
  write_exr(folder / "grey.exr", {4, 4}, {"R", "G", "B"}, [](int, int, int) { return 0.4F; });
  const std::string config = "output.ocio=" + folder.write("config.ocio", kOcioConfig);
  for (const auto& [file, space, expected] :
       {std::tuple{"grey.png", "auto", 0.1329}, std::tuple{"grey.exr", "auto", 0.4},
        std::tuple{"grey.png", "linear", 0.4}, std::tuple{"grey.png", "gamma2", 0.16}}) {
    const Image frame = frame_as(folder, "a.exr",
                                 {config, fmt::format("sky={{image: {}, color_space: {}}}", folder / file, space),
                                  "terrain.color=" + folder / file, std::string("terrain.color_space=") + space,
                                  "style.palette.photo_brightness=1", "output.aovs=albedo"});
    CHECK(value_at(frame, "G", 80, 2) == Approx(expected).margin(0.001));
    CHECK(value_at(frame, "albedo.G", 80, 80) == Approx(expected).margin(0.006));
  }
}

TEST_CASE("rounding stays within its stated share of a pixel, and shrinks the file") {
  const Folder folder;
  const std::string scene = kRange + "output: {size: [192, 108], aovs: [position, depth, motion]}";
  const auto shot = load_shot(folder, scene, kFlight);
  render_files(*shot, {9}, folder / "rounded.exr");
  render_files(*load_shot(folder, scene, kFlight, {"output.exr_rounding=false"}), {9}, folder / "exact.exr");
  const Image rounded = read_frame(folder / "rounded.exr");
  const Image exact = read_frame(folder / "exact.exr");
  for (const std::string channel : {"Z", "position.X", "position.Y", "position.Z", "forward.u", "backward.v"}) {
    double worst = 0;
    for_each_cell(exact.size(), [&](int x, int y) {
      const float depth = value_at(exact, "Z", x, y);
      const double pixel = depth < 1e10F ? shot->pose(9).span_at(depth) / 108 : 1e-9;
      worst = std::max(worst, std::abs(value_at(rounded, channel, x, y) - value_at(exact, channel, x, y)) /
                                  (channel.find("ward") != std::string::npos ? 1.0 / 512 : pixel / 256));
    });
    INFO(channel);
    CHECK((worst > 0.5 && worst <= 1.0001));
  }
  CHECK(fs::file_size(folder / "rounded.exr") < fs::file_size(folder / "exact.exr") * 3 / 4);
}

TEST_CASE("DWA never touches position or normals, and still packs the picture") {
  const Folder folder;
  const CapturedLog log;
  const std::string scene = kRange + "output: {size: [96, 54], aovs: [position, normal]}";
  const Image exact = render(*load_shot(folder, scene, kFlight), {1}).front();
  const auto shot = load_shot(folder, scene, kFlight, {"output.exr_compression=dwaa"});
  const Image layered = render(*shot, {1}).front();
  render_files(*shot, {1}, folder / "{aov}.exr");
  for (const std::string aov : {"position", "normal"}) {
    CHECK((layered.plane(aov + ".Y")->cells() == exact.plane(aov + ".Y")->cells()));
    CHECK((read_frame(folder / (aov + ".exr")).plane(aov + ".Y")->cells() == exact.plane(aov + ".Y")->cells()));
  }
  CHECK(read_frame(folder / "beauty.exr").texts.at("compression").starts_with("dwaa"));
  CHECK_MENTIONS(log.text, "written as piz");
  render_files(*shot, {1}, folder / "a.png");
  CHECK_MENTIONS(log.text, "'output.exr_compression' has no effect here");
}

}  // namespace pleinair::testing
