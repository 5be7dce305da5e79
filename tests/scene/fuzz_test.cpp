// Feeds mangled input to the parsers that are written here. Each must take it, or refuse it as bad input.
// scripts/fuzz runs them for longer, under the sanitizers.
#include <random>

#include "camera/formats.hpp"
#include "core/date_time.hpp"
#include "core/frame_pattern.hpp"
#include "core/frame_range.hpp"
#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "image/png.hpp"
#include "image/seal.hpp"
#include "scene/scene.hpp"
#include "scene/yaml.hpp"
#include "support/fbx_files.hpp"
#include "support/rasters.hpp"
#include "terrain/tile_file.hpp"

namespace pleinair::testing {
namespace {

std::string mangled(std::string bytes, std::mt19937& random) {
  static const std::vector<std::string> kWords = {"-1",
                                                  "0",
                                                  "1e308",
                                                  "-1e308",
                                                  "1e-320",
                                                  "nan",
                                                  "2147483647",
                                                  "-2147483648",
                                                  "4294967296",
                                                  "99999999999999999999",
                                                  "null",
                                                  "[]",
                                                  "{}",
                                                  "\"",
                                                  "\n",
                                                  ",",
                                                  ":",
                                                  "#",
                                                  "%",
                                                  "x",
                                                  "-",
                                                  "*",
                                                  ".",
                                                  "\xFF\xFF\xFF\x7F",
                                                  "\xFF\xFF\xFF\xFF"};
  for (auto edits = 1 + random() % 3; edits > 0 && !bytes.empty(); --edits) {
    const std::size_t at = random() % bytes.size();
    const std::string& word = kWords[random() % kWords.size()];
    const std::size_t digit = bytes.find_first_of("0123456789", at);
    const auto kind = random() % 6;
    if (kind == 0)
      bytes[at] = static_cast<char>(random());
    else if (kind == 1)
      bytes.erase(at, 1 + random() % 8);
    else if (kind == 2)
      bytes.insert(at, bytes.substr(random() % bytes.size(), 1 + random() % 40));
    else if (kind == 3 || digit == std::string::npos)
      bytes.replace(at, word.size(), word);
    else
      bytes.replace(digit, bytes.find_first_not_of("0123456789.", digit) - digit, word);
  }
  return bytes;
}

/// Each input is first written to `name`, where a crash leaves it.
void fuzz(const std::string& name, const std::vector<std::string>& seeds,
          const std::function<void(const std::string& file, const std::string& bytes)>& parse) {
  constexpr int kQuickRounds = 120;
  const char* asked = std::getenv("PLEINAIR_FUZZ_SECONDS");
  const double seconds = asked != nullptr ? parse_number(asked).value_or(0) : 0;
  const Folder folder;
  for (const std::string& seed : seeds) parse(folder.write(name, seed), seed);
  std::mt19937 random(1);
  const Stopwatch clock;
  int refused = 0;
  for (int round = 0; round < kQuickRounds || clock.ms() < 1000 * seconds; ++round) {
    const CapturedLog log;
    const std::string bytes = mangled(seeds[random() % seeds.size()], random);
    CAPTURE(round, bytes.substr(0, 2000));
    try {
      parse(folder.write(name, bytes), bytes);
    } catch (const InputError&) {
      ++refused;
    } catch (const std::exception& fault) {
      FAIL(fault.what());
    }
  }
  CHECK(refused > 0);
}

void fly(const CameraPath& path) {
  for (const double time : {1.0 * path.first_frame, path.first_frame + 0.5, 1.0 * path.last_frame})
    static_cast<void>(path.at(time));
}

CameraPath short_move() {
  const Folder folder;
  return read_chan(folder.write("a.chan", "1 0 10 0 0 0 0 30\n2 1 10 0 5 9 0 31\n3 2 11 0 9 20 1 32\n"), {});
}

}  // namespace

TEST_CASE("fuzz: FBX") {
  FbxFile file;
  const int camera =
      file.add_camera("camera", "RotationActive=1", "ApertureMode=3;FocalLength=35;", file.add_model("crane", ""));
  file.animate(file.add_take("Take 001"), camera, "Lcl Translation", 'X', {{1, 0}, {25, 64}});
  fuzz("a.fbx", {file.text(), file.binary(7400), file.binary(7500)},
       [](const std::string& path, const std::string&) { fly(read_fbx(path, {})); });
}

TEST_CASE("fuzz: glTF") {
  fuzz("a.gltf", {write_gltf(short_move(), {1, 2, 3}, 1.5)},
       [](const std::string& path, const std::string&) { fly(read_gltf(path, {})); });
}

TEST_CASE("fuzz: chan and JSON cameras") {
  fuzz("a", {write_chan(short_move(), {1, 2, 3}, "zxy"), write_camera_json(short_move(), {1, 2, 3})},
       [](const std::string& path, const std::string& bytes) {
         fly(bytes.starts_with('{') ? read_camera_json(path, {}) : read_chan(path, {}));
       });
}

TEST_CASE("fuzz: camera paths") {
  const std::string keys = R"(version: 1
fps: 24
keys:
  - {frame: 1, position: [15, -39, 620], heading: -12, pitch: -4, vfov: 36, ease: out}
  - {frame: 40, position: [14, -28, 210], look_at: [1, 2, 3], roll: 5}
  - {frame: 70, position: [13, -22, 82], heading: -6, pitch: 3, focal_length: 35})";
  const std::string orbit = "orbit: {center: [1, 2, 3], radius: 110, height: 12, sweep: 90, frames: [1, 48]}";
  fuzz("a.yaml", {keys, orbit}, [](const std::string& path, const std::string&) {
    fly(load_camera(Scene(parse_yaml("terrain: {generate: {}}\ncamera: " + path, {"scene.yaml", {}}), {}), nullptr));
  });
}

TEST_CASE("fuzz: scenes and assignments") {
  const std::string scene = R"(version: 2
terrain: {generate: {size: 32}, edits: [{type: crater, center: {x: 1, y: 2}, radius: 30, depth: 4}]}
style: {preset: ink, layers: [{spacing: 0.1}], ink: {color: "#123"}}
sun: {azimuth: &a {keys: [{frame: 1, value: 3}, {frame: 9, value: 40}]}, elevation: *a}
output: {size: [64, 36], slices: [200, {x: 0, y: 5}]}
cache: {gpu_memory: 512MiB}
terrain.edits.0.center.x=5)";
  fuzz("a.yaml", {scene}, [](const std::string&, const std::string& bytes) {
    const std::size_t last = bytes.rfind('\n') + 1;
    const Scene parsed(parse_yaml(bytes.substr(0, last), {"a.yaml", {}}), {{bytes.substr(last), "--set"}});
    static_cast<void>(parsed.cache_bytes("gpu_memory"));
  });
}

TEST_CASE("fuzz: dates and times") {
  fuzz("a", {"2024-06-21T18:30:15-07:00", "1999-12-31 23:59Z"}, [](const std::string&, const std::string& bytes) {
    const std::optional<double> time = parse_date_time(bytes);
    if (!time) throw InputError("no date");
    if (!std::isfinite(*time)) throw std::logic_error("the date is no number");
  });
}

TEST_CASE("fuzz: sealed frames") {
  const std::string fingerprint(32, 'a');
  const PackedPixels grey{{2, 2}, {{"Y", SampleType::Byte}}, std::vector<std::byte>(4)};
  std::vector<std::string> sound = {
      encode_png(grey, true, seal_texts(fingerprint)),
      encode_exr(exr_rows({2, 2}, {{"Y", SampleType::Half}}, [](int, int, int) { return 0; }),
                 {.texts = seal_texts(fingerprint)})};
  for (std::string& file : sound) seal(file);
  fuzz("a.exr", sound, [&](const std::string& path, const std::string& bytes) {
    // A file with no seal goes to OpenImageIO, which leaks its message as it refuses a PNG.
    for (const auto& [name, digits] : seal_texts(fingerprint)) {
      if (bytes.substr(0, bytes.size() - 48).find(name + '\0') == std::string::npos) throw InputError("no seal");
    }
    if (inspect_frame_file(path, fingerprint) != FileState::Current) throw InputError("not current");
    if (std::ranges::count(sound, bytes) == 0) throw std::logic_error("a changed frame passes as current");
  });
}

TEST_CASE("fuzz: the disk cache") {
  const std::vector<std::byte> tile(300, std::byte{7});
  int builds = 0;
  const auto build = [&](const TileFile::Put& put) {
    ++builds;
    for (const std::size_t number : {0, 1}) put(number, tile);
  };
  const Folder folder;
  TileFile(folder / "a", 2, build).check_all();
  fuzz("a", {contents(folder / "a")}, [&](const std::string& path, const std::string&) {
    builds = 0;
    TileFile file(path, 2, build);
    for (const std::size_t number : {0, 1}) {
      std::vector<std::byte> read(tile.size());
      file.read(number, read);
      if (read != tile) throw std::logic_error("a damaged tile was used");
    }
    if (builds > 0) throw InputError("built again");
  });
}

TEST_CASE("fuzz: frame ranges and file names") {
  fuzz("a", {"1-48x2,60,10--3 2/8 out/{aov}.%04d.png", "7 1/1 a_####.exr"},
       [](const std::string&, const std::string& bytes) {
         std::vector<std::string> words = split(bytes, ' ');
         words.resize(3);
         const std::vector<int> frames = parse_frames(words[0]);
         static_cast<void>(format_frames(chunk_of(frames, words[1])));
         static_cast<void>(FramePattern(words[2]).labelled("{slice}", "slice1", false).file(frames.front()));
       });
}

}  // namespace pleinair::testing
