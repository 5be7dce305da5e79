#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

namespace pleinair {

/// Collects values and names them with 32 hexadecimal digits (XXH3, 128 bits).
class Digest {
 public:
  Digest& add(std::string_view text);

  template <class Number>
    requires std::is_arithmetic_v<Number>
  Digest& add(Number number) {
    const double value = static_cast<double>(number) + 0.0;  // minus zero becomes zero
    return add_bytes(&value, sizeof value);
  }

  Digest& add_bytes(const void* data, std::size_t size);
  [[nodiscard]] std::string hex() const;

 private:
  std::string collected_;
};

/// A short name, for what is only compared within one run.
std::uint64_t hash_of(std::span<const std::byte> bytes);

/// The digest of a file's contents. That of a large file is remembered in the cache folder, by its path,
/// size and times, so that each task of a job need not read it all.
std::string digest_of_file(const std::filesystem::path& file, const std::filesystem::path& cache_folder);

/// Those of files that are asked for again and again. Thread-safe.
class FileDigests {
 public:
  [[nodiscard]] std::string of(const std::filesystem::path& file, const std::filesystem::path& cache_folder) const;

 private:
  mutable std::mutex mutex_;
  mutable std::map<std::filesystem::path, std::string> known_;
};

}  // namespace pleinair
