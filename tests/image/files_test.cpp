#include <libdeflate.h>

#include <bit>

#include "core/noise.hpp"
#include "image/deflater.hpp"
#include "image/exr.hpp"
#include "image/image.hpp"
#include "image/png.hpp"
#include "image/seal.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

ExrRows black_rows(glm::ivec2 size) {
  return exr_rows(size, {{"Y", SampleType::Half}}, [](int, int, int) { return 0; });
}

}  // namespace

TEST_CASE("EXRs of any shape and mix of channels read back exactly, in each lossless compression") {
  const Folder folder;
  std::mt19937 random(5);
  for (int round = 0; round < 40; ++round) {
    const int overscan = static_cast<int>(random() % 3);
    const glm::ivec2 size = glm::ivec2(1 + random() % 40, 1 + random() % 50) + 2 * overscan;
    std::vector<Channel> channels;
    for (const char* name : {"b.X", "Z", "a.u", "A"}) {
      if (channels.empty() || random() % 2 == 0)
        channels.push_back({name, random() % 2 == 0 ? SampleType::Half : SampleType::Float});
    }
    // Noise does not shrink, and is then stored as it is.
    std::vector<Grid<float>> planes(channels.size(), Grid<float>(size));
    for (Grid<float>& plane : planes) {
      for (float& cell : plane.cells()) cell = static_cast<float>(random() % (round % 2 == 0 ? 2048 : 2));
    }
    const std::string compression =
        std::array{"zip", "zips", "piz", "rle", "none"}.at(static_cast<std::size_t>(round % 5));
    CAPTURE(round, compression);
    const auto value = [&](int x, int y, int c) { return planes[static_cast<std::size_t>(c)](x, y); };
    const Image read = read_image(folder.write("a.exr", encode_exr(exr_rows(size, channels, value),
                                                                   {.overscan = overscan, .compression = compression})),
                                  100);
    CHECK(read.origin == glm::ivec2(-overscan));
    CHECK(read.display_size == size - 2 * overscan);
    for (std::size_t c = 0; c < channels.size(); ++c) CHECK(read.plane(channels[c].name)->cells() == planes[c].cells());
  }
}

TEST_CASE("noise of any length has room in a zlib stream, and comes back whole") {
  std::mt19937 random(9);
  Deflater deflater;
  const std::shared_ptr<libdeflate_decompressor> reader(libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  for (const std::size_t length : {1, 2, 65'534, 65'535, 65'536, 131'071, 9'000'000}) {
    std::vector<std::uint8_t> noise(length);
    for (std::uint8_t& byte : noise) byte = static_cast<std::uint8_t>(random());
    const std::string_view stream = deflater.pack(noise);
    std::vector<std::uint8_t> read(length);
    CAPTURE(length);
    REQUIRE(libdeflate_zlib_decompress(reader.get(), stream.data(), stream.size(), read.data(), length, nullptr) ==
            LIBDEFLATE_SUCCESS);
    CHECK((read == noise));
  }
}

TEST_CASE("time codes hold any frame and rate") {
  CHECK(smpte_time_code(1001, 24) == 0x00004117);
  CHECK(smpte_time_code(59, 60) == 0x00000029);
  CHECK(smpte_time_code(-1, 25) == 0x23595924);
  for (const double fps : {0.5, 23.976, 59.94, 120.0, 1000.0})
    CHECK_NOTHROW(encode_exr(black_rows({1, 1}), {.fps = fps, .time_code = {smpte_time_code(959, fps), 0}}));
}

TEST_CASE("PNGs of any shape, depth and size read back exactly") {
  const Folder folder;
  const SampleType type = GENERATE(SampleType::Byte, SampleType::Short);
  const std::string names = GENERATE("Y", "RGB", "RGBA");
  // The last needs several chunks.
  for (const glm::ivec2 size : {glm::ivec2(1, 1), glm::ivec2(7, 3), glm::ivec2(700, 400)}) {
    PackedPixels pixels{size};
    for (const char name : names) pixels.channels.push_back({{name}, type});
    const auto code = [&](int x, int y, std::size_t channel) {
      return static_cast<std::uint16_t>(random_unit(static_cast<std::uint32_t>(channel), x, y) *
                                        (type == SampleType::Byte ? 256.0F : 65536.0F));
    };
    for_each_cell(size, [&](int x, int y) {
      for (std::size_t channel = 0; channel < names.size(); ++channel) {
        const auto bytes = std::bit_cast<std::array<std::byte, 2>>(code(x, y, channel));
        if (type == SampleType::Byte)
          pixels.bytes.push_back(static_cast<std::byte>(code(x, y, channel)));
        else
          pixels.bytes.insert(pixels.bytes.end(), bytes.begin(), bytes.end());
      }
    });
    const Image image = read_image(folder.write("a.png", encode_png(pixels, false)), 1000);
    REQUIRE(image.size() == size);
    int wrong = 0;
    for (std::size_t channel = 0; channel < names.size(); ++channel) {
      const Grid<float>& plane = *image.plane(names.substr(channel, 1));
      for_each_cell(size, [&](int x, int y) {
        wrong += static_cast<int>(std::lround(plane(x, y) * (type == SampleType::Byte ? 255.0F : 65535.0F)) !=
                                  code(x, y, channel));
      });
    }
    CHECK(wrong == 0);
  }
}

TEST_CASE("a file is sealed however long its header is") {
  const Folder folder;
  const std::string fingerprint(32, 'a');
  auto texts = seal_texts(fingerprint);
  texts["cryptomatte/0/manifest"] = std::string(200'000, 'x');
  std::string file = encode_exr(black_rows({1, 1}), {.texts = texts});
  seal(file);
  CHECK(inspect_frame_file(folder.write("a.exr", file), fingerprint) == FileState::Current);
}

TEST_CASE("a sealed file shows any change, and still opens") {
  const Folder folder;
  const std::string fingerprint(32, 'a');
  const PackedPixels bytes = pack_rgb(Grid<glm::vec3>({9, 5}, glm::vec3(0.2F)));
  for (auto [name, encoded] :
       {std::pair{"a.png", encode_png(bytes, true, seal_texts(fingerprint))},
        std::pair{"a.exr", encode_exr(black_rows({9, 5}), {.texts = seal_texts(fingerprint)})}}) {
    seal(encoded);
    const std::string file = folder.write(name, encoded);
    CHECK(read_image(file, 100).texts.at("pleinair:fingerprint") == fingerprint);
    CHECK(inspect_frame_file(file, fingerprint) == FileState::Current);
    CHECK(inspect_frame_file(file, std::string(32, 'b')) == FileState::Stale);
    for (std::size_t at = 0; at < encoded.size(); at += 7) {
      std::string changed = encoded;
      changed[at] = static_cast<char>(changed[at] ^ 1);
      REQUIRE(inspect_frame_file(folder.write(name, changed), fingerprint) != FileState::Current);
    }
    CHECK(inspect_frame_file(folder.write(name, encoded.substr(0, encoded.size() - 3)), fingerprint) ==
          FileState::Damaged);
    CHECK(inspect_frame_file(folder.write(name, ""), fingerprint) == FileState::Damaged);
  }
  CHECK(inspect_frame_file(folder.write("foreign.png", encode_png(bytes, true)), fingerprint) == FileState::Stale);
  CHECK(inspect_frame_file(folder / "none.png", fingerprint) == FileState::Missing);
}

}  // namespace pleinair::testing
