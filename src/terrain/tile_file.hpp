#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

namespace pleinair {

/// Numbered tiles of bytes, compressed and checksummed in one file of the disk cache. The file is built when
/// it is missing or found damaged, by one process while the others wait. Thread-safe.
class TileFile {
 public:
  using Put = std::function<void(std::size_t tile, std::span<const std::byte> bytes)>;
  /// Calls put once for every tile.
  using Build = std::function<void(const Put& put)>;

  TileFile(std::filesystem::path file, std::size_t tile_count, Build build);

  void read(std::size_t tile, std::span<std::byte> bytes);

  /// Reads every tile, so that damage is mended now.
  void check_all();

 private:
  struct Extent;
  class Reader;

  /// A reader of a file other than the damaged one.
  std::shared_ptr<const Reader> open_or_build(const std::shared_ptr<const Reader>& damaged);
  void build_file() const;

  std::filesystem::path file_;
  std::size_t tile_count_;
  Build build_;
  std::mutex mutex_;
  std::shared_ptr<const Reader> reader_;
};

}  // namespace pleinair
