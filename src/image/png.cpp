// Encoding sets the pace on a GPU node. OpenImageIO's fastest setting takes several times as long as a Deflater, and
// PNG's container around that is a few chunks.
#include "image/png.hpp"

#include <libdeflate.h>

#include <array>
#include <bit>
#include <utility>

#include "image/deflater.hpp"

namespace pleinair {
namespace {

std::string big_endian(std::initializer_list<std::size_t> words) {
  std::string bytes;
  for (const std::size_t word : words) {
    for (const unsigned shift : {24U, 16U, 8U, 0U}) bytes += static_cast<char>(word >> shift);
  }
  return bytes;
}

void add_chunk(std::string& file, std::string_view type, std::string_view data) {
  file += big_endian({data.size()});
  const std::size_t start = file.size();
  file.append(type).append(data);
  file += big_endian({libdeflate_crc32(0, &file[start], file.size() - start)});
}

/// Each row as its filter's number, then each byte less that of the pixel before it.
std::vector<std::uint8_t> filtered_rows(const PackedPixels& pixels) {
  constexpr std::uint8_t kSubFilter = 1;
  const std::size_t step = pixels.pixel_bytes();
  const std::size_t length = step * static_cast<std::size_t>(pixels.size.x);
  const bool swapped = pixels.channels.front().type == SampleType::Short && std::endian::native == std::endian::little;
  std::vector<std::uint8_t> rows(pixels.bytes.size() + static_cast<std::size_t>(pixels.size.y));
  for (std::size_t y = 0; std::cmp_less(y, pixels.size.y); ++y) {
    const auto* from = reinterpret_cast<const std::uint8_t*>(&pixels.bytes[y * length]);
    rows[y * (length + 1)] = kSubFilter;
    std::uint8_t* to = &rows[y * (length + 1) + 1];
    std::copy_n(from, step, to);
    for (std::size_t i = step; i < length; ++i) to[i] = static_cast<std::uint8_t>(from[i] - from[i - step]);
    for (std::size_t i = 0; swapped && i < length; i += 2) std::swap(to[i], to[i + 1]);
  }
  return rows;
}

/// Each form of the picture is freed once the next is made, since several frames may be encoded at a time.
void add_pixels(std::string& file, PackedPixels pixels) {
  constexpr std::size_t kChunkBytes = std::size_t{1} << 20U;
  std::vector<std::uint8_t> rows = filtered_rows(pixels);
  pixels = {};
  Deflater deflater;
  const std::string_view packed = deflater.pack(rows);
  rows = std::vector<std::uint8_t>();
  file.reserve(file.size() + packed.size() + kChunkBytes);
  for (std::size_t at = 0; at < packed.size(); at += kChunkBytes)
    add_chunk(file, "IDAT", packed.substr(at, kChunkBytes));
}

}  // namespace

std::string png_text_chunk(const std::string& name, const std::string& text) {
  std::string chunk;
  add_chunk(chunk, "tEXt", name + '\0' + text);
  return chunk;
}

std::string encode_png(PackedPixels pixels, bool srgb, const std::map<std::string, std::string>& texts) {
  constexpr std::array<char, 4> kColorTypes = {0, 4, 2, 6};
  const auto bits = static_cast<char>(8 * bytes_of(pixels.channels.front().type));
  std::string file = "\x89PNG\r\n\x1a\n";
  add_chunk(file, "IHDR",
            big_endian({static_cast<std::size_t>(pixels.size.x), static_cast<std::size_t>(pixels.size.y)}) +
                std::string{bits, kColorTypes.at(pixels.channels.size() - 1), 0, 0, 0});
  for (const auto& [name, text] : texts) file += png_text_chunk(name, text);
  if (srgb) {
    constexpr char kPerceptual = 0;
    add_chunk(file, "sRGB", std::string{kPerceptual});
    // The same again, for readers that do not know that chunk.
    add_chunk(file, "gAMA", big_endian({45455}));
    add_chunk(file, "cHRM", big_endian({31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000}));
  }
  add_pixels(file, std::move(pixels));
  add_chunk(file, "IEND", "");
  return file;
}

}  // namespace pleinair
