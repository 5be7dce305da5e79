#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace pleinair {

/// Makes zlib streams with ISA-L, which takes half the time of libdeflate's fastest level, for 3 % more bytes.
class Deflater {
 public:
  /// The result lasts until the next call.
  std::string_view pack(std::span<std::uint8_t> bytes);

 private:
  std::vector<std::uint8_t> tables_;
  std::vector<std::uint8_t> packed_;
};

}  // namespace pleinair
