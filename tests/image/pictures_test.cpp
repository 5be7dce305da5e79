#include <OpenImageIO/imageio.h>
#include <lcms2.h>

#include "brush/brush.hpp"
#include "core/text.hpp"
#include "subjects/sky/image_sky.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

constexpr glm::ivec2 kPictureSize(24, 16);

/// Straight sRGB. No turn or flip of it is like another, and a few columns are half clear.
glm::vec4 pattern_at(int x, int y) {
  return glm::vec4(40 + 8 * x, 60 + 10 * y, x < 6 && y < 4 ? 220 : 50, x >= 18 ? 153 : 255) / 255.0F;
}

glm::vec4 linear_at(int x, int y) {
  glm::vec4 pixel = pattern_at(x, y);
  srgb_decoder()({&pixel, 1});
  return pixel;
}

glm::vec4 premultiplied(glm::vec4 pixel) { return {glm::vec3(pixel) * pixel.a, pixel.a}; }

Picture sky_image_of(const Shot& shot) { return read_sky_image(shot.scene()["sky"], shot.colors()); }

struct PictureFile {
  std::string name;
  OIIO::ImageSpec spec;
  std::function<glm::vec4(int, int)> pixel = pattern_at;

  PictureFile(std::string file, const OIIO::TypeDesc& type, glm::ivec2 size = kPictureSize)
      : name(std::move(file)), spec(size.x, size.y, 4, type) {
    spec.attribute("oiio:UnassociatedAlpha", 1);
  }

  /// Channels past the first four hold the complement of the pattern.
  void write(const Folder& folder) const {
    std::vector<float> values;
    for_each_cell({spec.width, spec.height}, [&](int x, int y) {
      for (int c = 0; c < spec.nchannels; ++c) values.push_back(c < 4 ? pixel(x, y)[c] : 1 - pixel(x, y)[c % 4]);
    });
    const auto output = OIIO::ImageOutput::create(name);
    REQUIRE((output && output->open(folder / name, spec) && output->write_image(OIIO::TypeDesc::FLOAT, values.data()) &&
             output->close()));
  }
};

std::vector<unsigned char> gamma_profile(double gamma) {
  const cmsCIExyY white{0.3127, 0.329, 1};
  const cmsCIExyYTRIPLE primaries{{0.64, 0.33, 1}, {0.3, 0.6, 1}, {0.15, 0.06, 1}};
  const std::shared_ptr<cmsToneCurve> curve(cmsBuildGamma(nullptr, gamma), cmsFreeToneCurve);
  const std::array curves = {curve.get(), curve.get(), curve.get()};
  const std::shared_ptr<void> profile(cmsCreateRGBProfile(&white, &primaries, curves.data()), cmsCloseProfile);
  cmsUInt32Number size = 0;
  cmsSaveProfileToMem(profile.get(), nullptr, &size);
  std::vector<unsigned char> bytes(size);
  REQUIRE(cmsSaveProfileToMem(profile.get(), bytes.data(), &size) != 0);
  return bytes;
}

/// A file as a sky, as a drawing and as a photo, each as rows of values from 0 to 1.
std::map<std::string, std::vector<glm::vec4>> uses_of(const Folder& folder, const std::string& name,
                                                      const std::string& keys) {
  RasterFile{.size = kPictureSize}.write(folder / "dem.tif", [](int x, int, int) { return x; });
  const auto shot = load_shot(
      folder,
      fmt::format(
          "terrain: {{dem: dem.tif, color: {0}, {1}}}\nsky: {{image: {0}, {2}}}\ndrawings: [{{file: {0}, {2}}}]", name,
          keys.empty() ? "" : "color_" + keys, keys));
  std::map<std::string, std::vector<glm::vec4>> uses = {
      {"sky", sky_image_of(*shot).cells()}, {"drawing", shot->request(1).now.cards.front().picture->cells()}};
  const auto block = shot->terrain().block({0, 0, 0});
  for_each_cell(kPictureSize,
                [&](int x, int y) { uses["photo"].push_back(glm::vec4(block->overlay(x + 1, y + 1).color) / 255.0F); });
  return uses;
}

void check_is_pattern(const Folder& folder, const std::string& name, const std::string& keys = "") {
  write_png(folder / "twin.png", kPictureSize, pattern_at);
  auto twin = uses_of(folder, "twin.png", "");
  for (const auto& [use, values] : uses_of(folder, name, keys)) {
    INFO(name << " as a " << use);
    REQUIRE(values.size() == twin[use].size());
    float worst = 0;
    for (std::size_t i = 0; i < values.size(); ++i) worst = std::max(worst, glm::distance(values[i], twin[use][i]));
    CHECK(worst < 0.012F);
  }
}

void check_is_pattern_as_brush(const Folder& folder, const std::string& name, const PictureKeys& keys = {}) {
  const Brush brush = load_brush(folder / name, {}, {}, keys);
  const Brush twin = load_brush(folder / "twin.png", {}, {});
  float worst = 0;
  for_each_cell(brush.tone.size(), [&](int x, int y) {
    worst = std::max(
        {worst, std::abs(brush.tone(x, y) - twin.tone(x, y)), std::abs(brush.coverage(x, y) - twin.coverage(x, y))});
  });
  CHECK(worst < 0.02F);
}

}  // namespace

TEST_CASE("a WebP's colours are multiplied by its alpha once") {
  const Folder folder;
  write_png(folder / "a.png", kPictureSize, [](int, int) { return glm::vec4(0.8, 0.4, 0.2, 0.5); });
  convert_raster(folder / "a.png", folder / "a.webp", "-of WEBP -co LOSSLESS=YES");
  auto twin = uses_of(folder, "a.png", "");
  for (const auto& [use, values] : uses_of(folder, "a.webp", "")) {
    INFO(use);
    CHECK(glm::distance(values.front(), twin[use].front()) < 0.01F);
  }
}

TEST_CASE("a picture is the same in every use, however its file stores it") {
  const Folder folder;
  const CapturedLog log;
  PictureFile file("a.tif", OIIO::TypeDesc::UINT8);
  SECTION("straight alpha") { file.name = GENERATE("a.tif", "a.png", "a.tga", "a.dpx"); }
  SECTION("premultiplied alpha") {
    file.spec.erase_attribute("oiio:UnassociatedAlpha");
    file.pixel = [](int x, int y) { return premultiplied(pattern_at(x, y)); };
  }
  SECTION("a linear PNG") {
    file = PictureFile("a.png", OIIO::TypeDesc::UINT16);
    file.spec.attribute("oiio:ColorSpace", "Linear");
    file.pixel = linear_at;
  }
  SECTION("a profile with its own gamma") {
    file = PictureFile(GENERATE("a.tif", "a.png"), OIIO::TypeDesc::UINT16);
    const auto profile = gamma_profile(1.5);
    file.spec.attribute("ICCProfile", OIIO::TypeDesc(OIIO::TypeDesc::UINT8, static_cast<int>(profile.size())),
                        profile.data());
    file.pixel = [](int x, int y) { return glm::pow(linear_at(x, y), glm::vec4(glm::vec3(1 / 1.5F), 1)); };
  }
  SECTION("an orientation") {
    // By the EXIF standard: the side of the upright picture that the first stored row is, and then the first column.
    const auto [number, row, column] = GENERATE(table<int, char, char>(
        {{2, 't', 'r'}, {3, 'b', 'r'}, {4, 'b', 'l'}, {5, 'l', 't'}, {6, 'r', 't'}, {7, 'r', 'b'}, {8, 'l', 'b'}}));
    const bool sideways = row == 'l' || row == 'r';
    file = PictureFile("a.tif", OIIO::TypeDesc::UINT8,
                       sideways ? glm::ivec2(kPictureSize.y, kPictureSize.x) : kPictureSize);
    file.spec.attribute("Orientation", number);
    file.pixel = [sideways, sides = std::string{row, column}](int x, int y) {
      if (sideways) std::swap(x, y);
      return pattern_at(sides.find('r') != std::string::npos ? kPictureSize.x - 1 - x : x,
                        sides.find('b') != std::string::npos ? kPictureSize.y - 1 - y : y);
    };
  }
  file.write(folder);
  check_is_pattern(folder, file.name);
  check_is_pattern_as_brush(folder, file.name);
  CHECK(log.text.empty());
}

TEST_CASE("floats are linear from 0 to 1, in their own primaries, or sRGB from 0 to 255") {
  const Folder folder;
  const CapturedLog log;
  PictureFile file("a.tif", OIIO::TypeDesc::FLOAT);
  SECTION("with straight alpha") { file.pixel = linear_at; }
  SECTION("as a GIS resamples them") {
    file.pixel = [](int x, int y) { return pattern_at(x, y) * 255.0F; };
  }
  SECTION("in ACEScg") {
    file = PictureFile("a.exr", OIIO::TypeDesc::FLOAT);
    file.spec.erase_attribute("oiio:UnassociatedAlpha");
    file.spec.attribute("chromaticities", OIIO::TypeDesc(OIIO::TypeDesc::FLOAT, 8), kAp1.data());
    file.pixel = [](int x, int y) {
      return premultiplied({from_rec709(kAp1) * glm::vec3(linear_at(x, y)), linear_at(x, y).a});
    };
  }
  file.write(folder);
  check_is_pattern(folder, file.name);
  CHECK(log.text.find("warning") == std::string::npos);
}

TEST_CASE("the finished layer of an EXR is found, and a choice between layers is asked for") {
  const Folder folder;
  const auto write = [&](const std::string& wanted, const std::string& other) {
    std::vector<std::string> names = {"ViewLayer.Depth.Z"};
    for (const std::string& layer : {wanted, other}) {
      for (const char* part : {".R", ".G", ".B", ".A"}) names.push_back(layer + part);
    }
    write_exr(folder / "a.exr", kPictureSize, names,
              [](int x, int y, int c) { return c >= 1 && c <= 4 ? premultiplied(linear_at(x, y))[c - 1] : 0.9F; });
  };
  write("ViewLayer.Combined", "ViewLayer.AO");
  check_is_pattern(folder, "a.exr");
  write("Hero.Combined", "Crowd.Combined");
  CHECK_MENTIONS(error_of([&] { uses_of(folder, "a.exr", ""); }),
                 "set terrain.color_layer to one of: Crowd.Combined, Hero.Combined");
  CHECK_MENTIONS(
      error_of([&] {
        static_cast<void>(
            load_shot(folder, "terrain: {dem: dem.tif}\ndrawings: [{file: a.exr, layer: hero}]")->request(1));
      }),
      "no layer 'hero'; set drawings.0.layer");
  check_is_pattern(folder, "a.exr", "layer: Hero.Combined");
}

TEST_CASE("the parts of an EXR are layers too") {
  const Folder folder;
  std::array specs = {PictureFile("", OIIO::TypeDesc::FLOAT).spec, PictureFile("", OIIO::TypeDesc::FLOAT).spec};
  specs[0].attribute("oiio:subimagename", "shadow");
  specs[1].attribute("oiio:subimagename", "rgba");
  Grid<glm::vec4> pixels(kPictureSize, glm::vec4(1));
  const auto output = OIIO::ImageOutput::create("a.exr");
  REQUIRE((output->open(folder / "a.exr", 2, specs.data()) &&
           output->write_image(OIIO::TypeDesc::FLOAT, pixels.cells().data())));
  for_each_cell(kPictureSize, [&](int x, int y) { pixels(x, y) = premultiplied(linear_at(x, y)); });
  REQUIRE((output->open(folder / "a.exr", specs[1], OIIO::ImageOutput::AppendSubimage) &&
           output->write_image(OIIO::TypeDesc::FLOAT, pixels.cells().data()) && output->close()));
  check_is_pattern(folder, "a.exr");
}

TEST_CASE("the keys win over a file that says the wrong thing") {
  const Folder folder;
  const CapturedLog log;
  PictureFile file("a.tif", OIIO::TypeDesc::UINT16);
  file.spec.erase_attribute("oiio:UnassociatedAlpha");
  file.write(folder);
  check_is_pattern(folder, "a.tif", "alpha: straight");
  check_is_pattern_as_brush(folder, "a.tif", {.alpha = AlphaKind::Straight});
  CHECK(log.text.empty());
  uses_of(folder, "a.tif", "");
  CHECK_MENTIONS(log.text, "set sky.alpha to straight");

  file = PictureFile("a.tif", OIIO::TypeDesc::UINT16);
  file.pixel = [](int x, int y) { return pattern_at(x, y) * 4095.0F / 65535.0F; };
  file.write(folder);
  check_is_pattern(folder, "a.tif", "white: 4095");

  file.pixel = [](int x, int y) {
    return glm::vec4(pattern_at(x, y).b, pattern_at(x, y).g, pattern_at(x, y).r, pattern_at(x, y).a);
  };
  file.write(folder);
  check_is_pattern(folder, "a.tif", "bands: [3, 2, 1, 4]");
  CHECK_MENTIONS(error_of([&] { uses_of(folder, "a.tif", "bands: [5, 2, 1]"); }), "only 4 bands");
}

TEST_CASE("a satellite's bands are found by their roles and scaled, and its infrared is no alpha") {
  const Folder folder;
  const CapturedLog log;
  RasterFile{.size = kPictureSize}.write(folder / "dem.tif", [](int x, int, int) { return x; });
  const auto color_with = [&](const std::string& type, glm::vec4 stored, const std::string& flags,
                              const std::string& keys = "") {
    RasterFile{.size = kPictureSize, .type = type, .bands = 4}.write(folder / "plain.tif",
                                                                     [&](int, int, int band) { return stored[band]; });
    convert_raster(folder / "plain.tif", folder / "photo.tif", flags);
    return glm::ivec4(load_shot(folder, "terrain: {dem: dem.tif, color: photo.tif" + keys + "}")
                          ->terrain()
                          .block({0, 0, 0})
                          ->overlay(5, 5)
                          .color);
  };
  const glm::ivec4 right(125, 92, 41, 255);
  const glm::vec4 reflectance(2050, 1070, 221, 4000);
  const std::string plain_order = "-colorinterp red,green,blue,undefined";
  CHECK(color_with("Byte", {41, 92, 125, 90}, "-colorinterp blue,green,red,undefined") == right);
  CHECK(color_with("UInt16", (reflectance / 1e4F + 0.2F) / 2.75e-5F,
                   plain_order + " -a_scale 0.0000275 -a_offset -0.2") == right);
  CHECK(color_with("UInt16", glm::vec4(right) * 257.0F, plain_order) == right);
  CHECK(color_with("Byte", {125, 92, 41, 90}, "-colorinterp red,green,blue,alpha", ", color_alpha: none") == right);
  CHECK(log.text.empty());
  CHECK(color_with("UInt16", reflectance, plain_order) == right);
  CHECK_MENTIONS(log.text, "set terrain.color_white");
  color_with("Byte", {125, 92, 41, 90}, "-colorinterp red,green,blue,alpha");
  CHECK_MENTIONS(log.text, "probably infrared; set terrain.color_alpha to none");
  color_with("Int16", reflectance, "-of GTiff");
  CHECK_MENTIONS(log.text, "set terrain.color_bands");
}

TEST_CASE("a dark sky is not brightened, and a bright one is not dimmed") {
  const Folder folder;
  const auto sky_of = [&](const PictureFile& file) {
    file.write(folder);
    return sky_image_of(*load_shot(folder, "terrain: {generate: {size: 32}}\nsky: " + file.name))(3, 3).g;
  };
  PictureFile night("a.tif", OIIO::TypeDesc::UINT16);
  night.pixel = [](int, int) { return glm::vec4(0.03, 0.03, 0.03, 1); };
  CHECK(sky_of(night) == Approx(linear_from_srgb(0.03F)).epsilon(0.001));
  PictureFile noon("a.exr", OIIO::TypeDesc::FLOAT);
  noon.pixel = [](int, int) { return glm::vec4(200, 200, 200, 1); };
  CHECK(sky_of(noon) == 200);
}

}  // namespace pleinair::testing
