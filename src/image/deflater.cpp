#include "image/deflater.hpp"

#include <isa-l/igzip_lib.h>

#include <memory>

#include "core/error.hpp"
#include "core/precondition.hpp"

namespace pleinair {

std::string_view Deflater::pack(std::span<std::uint8_t> bytes) {
  // Noise is stored as it is, with 5 bytes more for each 65,535, and 6 for the stream.
  const std::size_t room = bytes.size() + bytes.size() / 8192 + 64;
  precondition(room <= UINT32_MAX, "a limit on images that keeps them under 4 GB");
  packed_.resize(room);
  // Cleared, so that no stream depends on the one before.
  tables_.assign(ISAL_DEF_LVL2_SMALL, 0);
  const auto stream = std::make_unique<isal_zstream>();
  isal_deflate_stateless_init(stream.get());
  stream->level = 2;
  stream->level_buf = tables_.data();
  stream->level_buf_size = static_cast<std::uint32_t>(tables_.size());
  stream->gzip_flag = IGZIP_ZLIB;
  stream->end_of_stream = 1;
  stream->next_in = bytes.data();
  stream->avail_in = static_cast<std::uint32_t>(bytes.size());
  stream->next_out = packed_.data();
  stream->avail_out = static_cast<std::uint32_t>(packed_.size());
  if (const int fault = isal_deflate_stateless(stream.get()); fault != COMP_OK)
    throw OutputError("cannot compress the frame: ISA-L gives error {}; please report this scene", fault);
  return {reinterpret_cast<const char*>(packed_.data()), stream->total_out};
}

}  // namespace pleinair
