// The file holds one zstd frame a tile, each with a checksum, then an index of extents, then the index's digest.
#include "terrain/tile_file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zstd.h>

#include <thread>
#include <utility>

#include "core/atomic_file.hpp"
#include "core/descriptor.hpp"
#include "core/digest.hpp"
#include "core/error.hpp"
#include "core/interrupt.hpp"
#include "core/log.hpp"

namespace pleinair {

struct TileFile::Extent {
  std::uint64_t offset = 0;
  std::uint64_t stored = 0;
  std::uint64_t expanded = 0;
};

namespace {

constexpr std::size_t kDigestBytes = 32;

std::string index_digest(std::span<const std::byte> index, const std::filesystem::path& file) {
  return Digest().add(file.filename().string()).add_bytes(index.data(), index.size()).hex();
}

}  // namespace

class TileFile::Reader {
 public:
  Reader(const std::filesystem::path& file, std::size_t tile_count) : file_(file, O_RDONLY), index_(tile_count) {
    const std::size_t index_bytes = tile_count * sizeof(Extent);
    if (::fstat(file_.number(), &status_) != 0 || std::cmp_less(status_.st_size, index_bytes + kDigestBytes)) return;
    const std::size_t end = static_cast<std::size_t>(status_.st_size) - kDigestBytes;
    std::string digest(kDigestBytes, 0);
    whole_ = fetch(index_.data(), index_bytes, end - index_bytes) && fetch(digest.data(), kDigestBytes, end) &&
             digest == index_digest(std::as_bytes(std::span(index_)), file);
  }

  [[nodiscard]] bool whole() const { return whole_; }
  [[nodiscard]] bool same_file(const Reader& other) const { return status_.st_ino == other.status_.st_ino; }
  [[nodiscard]] std::size_t size_of(std::size_t tile) const { return index_.at(tile).expanded; }

  [[nodiscard]] bool read(std::size_t tile, std::span<std::byte> bytes) const {
    std::vector<char> stored(index_.at(tile).stored);
    return fetch(stored.data(), stored.size(), index_[tile].offset) &&
           ZSTD_decompress(bytes.data(), bytes.size(), stored.data(), stored.size()) == bytes.size();
  }

 private:
  bool fetch(void* into, std::size_t size, std::size_t offset) const {
    return std::cmp_equal(::pread(file_.number(), into, size, static_cast<off_t>(offset)), size);
  }

  Descriptor file_;
  struct stat status_{};
  std::vector<Extent> index_;
  bool whole_ = false;
};

TileFile::TileFile(std::filesystem::path file, std::size_t tile_count, Build build)
    : file_(std::move(file)), tile_count_(tile_count), build_(std::move(build)) {
  open_or_build(nullptr);
}

void TileFile::read(std::size_t tile, std::span<std::byte> bytes) {
  const auto reader = open_or_build(nullptr);
  if (reader->read(tile, bytes) || open_or_build(reader)->read(tile, bytes)) return;
  throw OutputError("{}: the cache reads back damaged though just rebuilt; set cache.folder to another disk",
                    file_.string());
}

void TileFile::check_all() {
  for (std::size_t tile = 0; tile < tile_count_; ++tile) {
    throw_if_interrupted();
    std::vector<std::byte> bytes(open_or_build(nullptr)->size_of(tile));
    read(tile, bytes);
  }
}

std::shared_ptr<const TileFile::Reader> TileFile::open_or_build(const std::shared_ptr<const Reader>& damaged) {
  const std::scoped_lock lock(mutex_);
  if (reader_ != damaged) return reader_;
  const auto try_open = [&] {
    auto fresh = std::make_shared<const Reader>(file_, tile_count_);
    const bool good = fresh->whole() && !(damaged && fresh->same_file(*damaged));
    if (good) reader_ = std::move(fresh);
    return good;
  };
  if (try_open()) return reader_;

  std::error_code ignored;
  std::filesystem::create_directories(file_.parent_path(), ignored);
  const Descriptor turn(file_.string() + ".lock", O_RDWR | O_CREAT);
  // Where locks do not work, each task builds its own; the rename keeps that safe.
  while (::flock(turn.number(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw_if_interrupted();
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  }
  if (try_open()) return reader_;
  if (std::filesystem::exists(file_, ignored)) warn(file_.string() + ": this cache file is damaged; rebuilding it");
  try {
    build_file();
  } catch (const OutputError& error) {
    throw OutputError("{} (this is the terrain cache: set cache.folder or $PLEINAIR_CACHE)", error.what());
  }
  if (!try_open())
    throw OutputError("{}: cannot read the cache back; set cache.folder to another disk", file_.string());
  return reader_;
}

void TileFile::build_file() const {
  remove_abandoned_temporaries(file_.parent_path());
  AtomicFile output(file_);
  const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(), &ZSTD_freeCCtx);
  ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, 1);
  ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
  std::vector<Extent> index(tile_count_);
  std::uint64_t offset = 0;
  std::string stored;
  build_([&](std::size_t tile, std::span<const std::byte> bytes) {
    stored.resize(ZSTD_compressBound(bytes.size()));
    const std::size_t size = ZSTD_compress2(context.get(), stored.data(), stored.size(), bytes.data(), bytes.size());
    if (ZSTD_isError(size) != 0) throw OutputError("{}: cannot compress: {}", file_.string(), ZSTD_getErrorName(size));
    output.write(std::string_view(stored).substr(0, size));
    index.at(tile) = {offset, size, bytes.size()};
    offset += size;
  });
  output.write({reinterpret_cast<const char*>(index.data()), index.size() * sizeof(Extent)});
  output.write(index_digest(std::as_bytes(std::span(index)), file_));
  output.commit();
}

}  // namespace pleinair
