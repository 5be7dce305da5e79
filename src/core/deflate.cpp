#include "core/deflate.hpp"

#include <libdeflate.h>

namespace pleinair {

Deflater::Deflater() : compressor_(libdeflate_alloc_compressor(1), libdeflate_free_compressor) {
  if (!compressor_) throw std::bad_alloc();
}

std::string_view Deflater::pack(std::span<const std::uint8_t> bytes) {
  packed_.resize(libdeflate_zlib_compress_bound(compressor_.get(), bytes.size()));
  return {packed_.data(),
          libdeflate_zlib_compress(compressor_.get(), bytes.data(), bytes.size(), packed_.data(), packed_.size())};
}

}  // namespace pleinair
