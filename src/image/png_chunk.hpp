#pragma once

#include <zlib.h>

#include <cstddef>
#include <string>

namespace pleinair {

/// The signature and the IHDR chunk, after which text may go.
constexpr std::size_t kPngHeaderBytes = 33;

/// A whole tEXt chunk: length, type, name, text and checksum.
inline std::string png_text_chunk(const std::string& name, const std::string& text) {
  const auto big_endian = [](std::size_t value) {
    return std::string{static_cast<char>(value >> 24U), static_cast<char>(value >> 16U), static_cast<char>(value >> 8U),
                       static_cast<char>(value)};
  };
  const std::string body = "tEXt" + name + '\0' + text;
  return big_endian(body.size() - 4) + body +
         big_endian(crc32_z(0, reinterpret_cast<const Bytef*>(body.data()), body.size()));
}

}  // namespace pleinair
