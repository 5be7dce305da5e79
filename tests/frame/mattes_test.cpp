// Cryptomattes, plain mattes, and the shadow and vector AOVs.
#include "output/mattes.hpp"

#include <nlohmann/json.hpp>
#include <numeric>

#include "support/pixels.hpp"
#include "support/tarn.hpp"
#include "support/yard.hpp"

namespace pleinair::testing {
namespace {

const std::string kCryptomatte = "output.aovs=[cryptomatte]";

std::map<std::string, std::string> manifest_of(const Image& frame, const std::string& layer) {
  for (const auto& [key, text] : frame.texts) {
    if (key.starts_with("cryptomatte/") && key.ends_with("/name") && text == layer)
      return nlohmann::json::parse(frame.texts.at(key.substr(0, key.size() - 4) + "manifest"));
  }
  return {};
}

/// The most by which the sum of a layer's mattes, but for one, is off the picture's alpha.
float worst_coverage_error(const Image& frame, const std::string& layer, const std::string& left_out) {
  Grid<float> left = *frame.plane("A");
  for (const auto& entry : manifest_of(frame, layer)) {
    if (entry.first == left_out) continue;
    const Grid<float> matte = matte_of(frame, entry.first, layer);
    for_each_cell(left.size(), [&](int x, int y) { left(x, y) -= matte(x, y); });
  }
  return std::max(std::ranges::max(left.cells()), -std::ranges::min(left.cells()));
}

double area_of(const Grid<float>& matte) { return std::accumulate(matte.cells().begin(), matte.cells().end(), 0.0); }

}  // namespace

TEST_CASE("names hash as the Cryptomatte specification's examples do") {
  CHECK(cryptomatte_id("bunny") == 0x13851a76U);
  CHECK(cryptomatte_id("default") == 0x42c9679fU);
}

TEST_CASE("a Cryptomatte names each object and material where it shows, with brushed edges", "[mattes]") {
  const Yard yard;
  const auto shot = yard.shot({kCryptomatte});
  const Image frame = render(*shot, {1}).front();
  CHECK(frame.texts.at("cryptomatte/3ae39a5/name") == "CryptoObject");
  CHECK(frame.texts.at("cryptomatte/3ae39a5/hash") == "MurmurHash3_32");
  CHECK(manifest_of(frame, "CryptoObject").at("hut") == fmt::format("{:08x}", cryptomatte_id("hut")));
  CHECK((frame.rgba().cells() == yard.picture().rgba().cells()));

  struct Sample {
    glm::dvec3 point;
    const char* object;
    const char* material;
  };
  for (const Sample& sample :
       {Sample{Yard::kFigure + 1.5 * Yard::kUp, "figure", "drawing"},
        Sample{Yard::kHut + 2.0 * Yard::kUp, "hut", "plaster"}, Sample{Yard::kOak + 4.5 * Yard::kUp, "trees", "leaves"},
        Sample{{3, -48, Glade::kElevation}, "land", nullptr}}) {
    INFO(sample.object);
    const glm::ivec2 at = pixel_at(*shot, sample.point);
    CHECK(matte_of(frame, sample.object)(at.x, at.y) > 0.95F);
    if (sample.material != nullptr) CHECK(matte_of(frame, sample.material, "CryptoMaterial")(at.x, at.y) > 0.9F);
  }
  CHECK(matte_of(frame, "sky")(300, 5) + matte_of(frame, "clouds")(300, 5) > 0.99F);
  CHECK(area_of(matte_of(frame, "clouds")) > 100);
  CHECK(std::ranges::count_if(matte_of(frame, "trees").cells(), [](float a) { return a > 0.1F && a < 0.9F; }) > 200);
}

TEST_CASE("mattes add up to the picture's alpha, with ink, no sky, a holdout or motion blur") {
  using Keys = std::vector<std::string>;
  const Yard yard;
  Keys keys = GENERATE(Keys{}, Keys{"style=ink", "sky=none"}, Keys{"models.0.role=holdout"},
                       Keys{"output.shutter=180", "output.shutter_samples=2", "models.0.heading=" + keyed(0, 90, 3)});
  CAPTURE(keys);
  keys.push_back(kCryptomatte);
  const Image frame = yard.picture(keys);
  // A holdout's matte is its hole, whose edge is cut a little differently.
  const bool held_out = keys.front().ends_with("holdout");
  CHECK(area_of(matte_of(frame, "hut")) > 500);
  CHECK(worst_coverage_error(frame, "CryptoObject", held_out ? "hut" : "") < (held_out ? 0.1F : 0.01F));
  CHECK(worst_coverage_error(frame, "CryptoMaterial", held_out ? "plaster" : "") < (held_out ? 0.1F : 0.01F));
}

TEST_CASE("water has a matte of its own, whatever it mirrors") {
  const Tarn tarn;
  const Image frame = tarn.picture({kCryptomatte});
  CHECK(matte_of(frame, "water")(96, 90) > 0.99F);
  CHECK(matte_of(frame, "water", "CryptoMaterial")(96, 90) > 0.99F);
  CHECK(matte_of(frame, "land")(96, 50) > 0.99F);
}

TEST_CASE("a lossy compression never touches a Cryptomatte's ids") {
  const Yard yard;
  CHECK(matte_of(yard.picture({kCryptomatte, "output.exr_compression=pxr24"}), "hut").cells() ==
        matte_of(yard.picture({kCryptomatte}), "hut").cells());
}

TEST_CASE("PNG gets plain mattes, under names that are safe in a path") {
  const Yard yard;
  const Folder out;
  const std::string name = "models.0.name=../a hut";
  render_files(*yard.shot({kCryptomatte, name, "output.mattes=['../a hut', leaves]"}), {1}, out / "a.#.png");
  const Grid<float> plain = read_frame(out / "a.object____a_hut.1.png").planes.front();
  const Grid<float> exact = matte_of(yard.picture({kCryptomatte, name}), "../a hut");
  float worst = 0;
  for_each_cell(plain.size(), [&](int x, int y) { worst = std::max(worst, std::abs(plain(x, y) - exact(x, y))); });
  CHECK(area_of(plain) > 500);
  CHECK(worst < 0.003F);
  CHECK(fs::exists(out / "a.material_leaves.1.png"));
  CHECK_FALSE(fs::exists(out / "a.object_sky.1.png"));
  CHECK_MENTIONS(
      error_of([&] { render_files(*yard.shot({kCryptomatte, "output.mattes=[tree]"}), {1}, out / "b.png"); }),
      "no object or material is named 'tree'");
}

TEST_CASE("the shadow AOV holds the shadows of trees, models and cards") {
  const Yard yard;
  const auto shot =
      yard.shot({"output.aovs=[shadow]", "sun={azimuth: 0, elevation: 35}", "sky.clouds.shadows=0"}, Yard::kAbove);
  const Image frame = render(*shot, {1}).front();
  const auto shadow = [&](glm::dvec3 point) {
    const glm::ivec2 at = pixel_at(*shot, point);
    return value_at(frame, "shadow.A", at.x, at.y);
  };
  CHECK(shadow(Yard::kOak - glm::dvec3(0, 6.5, 0)) > 0.5F);
  CHECK(shadow(Yard::kHut - glm::dvec3(0, 5, 0)) > 0.7F);
  CHECK(shadow(Yard::kFigure - glm::dvec3(0, 2, 0)) > 0.7F);
  CHECK(shadow(Yard::kFigure - glm::dvec3(-4, 2, 0)) < 0.05F);
}

TEST_CASE("the vector AOV is the motion as Blender arranges it") {
  const Yard yard;
  const Image frame =
      render(*yard.shot({"output.aovs=[motion, vector]"},
                        "keys: [{frame: 1, position: [0, -60, 502]}, {frame: 3, position: [2, -60, 503]}]"),
             {2})
          .front();
  const auto at = [&](const char* channel) { return value_at(frame, channel, 160, 160); };
  CHECK(at("backward.u") > 1);
  CHECK(glm::vec4(at("Vector.X"), at("Vector.Y"), at("Vector.Z"), at("Vector.W")) ==
        glm::vec4(at("backward.u"), at("backward.v"), -at("forward.u"), -at("forward.v")));
}

}  // namespace pleinair::testing
