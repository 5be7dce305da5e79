#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>

struct libdeflate_compressor;

namespace pleinair {

/// Makes zlib streams, as quickly as libdeflate can. That is in about half of zlib's least time.
class Deflater {
 public:
  Deflater();

  /// It lasts until the next call.
  std::string_view pack(std::span<const std::uint8_t> bytes);

 private:
  std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor_;
  std::string packed_;
};

}  // namespace pleinair
