#include "core/digest.hpp"

#include <sys/stat.h>
#include <xxhash.h>

#include <fstream>
#include <memory>
#include <vector>

#include "core/atomic_file.hpp"
#include "core/error.hpp"
#include "core/interrupt.hpp"

namespace pleinair {
namespace {

constexpr off_t kRememberFromBytes = off_t{64} << 20;
constexpr std::size_t kHexDigits = 32;

std::string hex_of(XXH128_hash_t hash) { return fmt::format("{:016x}{:016x}", hash.high64, hash.low64); }

std::string hash_contents(const std::filesystem::path& file) {
  std::ifstream stream(file, std::ios::binary);
  const std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state(XXH3_createState(), &XXH3_freeState);
  XXH3_128bits_reset(state.get());
  std::vector<char> buffer(std::size_t{1} << 20);
  while (stream) {
    throw_if_interrupted();
    stream.read(buffer.data(), static_cast<std::streamsize>(buffer.size()));
    XXH3_128bits_update(state.get(), buffer.data(), static_cast<std::size_t>(stream.gcount()));
  }
  if (!stream.eof()) throw InputError("{}: cannot read the file; check its permissions", file.string());
  return hex_of(XXH3_128bits_digest(state.get()));
}

}  // namespace

Digest& Digest::add(std::string_view text) { return add(text.size()).add_bytes(text.data(), text.size()); }

Digest& Digest::add_bytes(const void* data, std::size_t size) {
  collected_.append(static_cast<const char*>(data), size);
  return *this;
}

std::string Digest::hex() const { return hex_of(XXH3_128bits(collected_.data(), collected_.size())); }

std::uint64_t hash_of(std::span<const std::byte> bytes) { return XXH3_64bits(bytes.data(), bytes.size()); }

std::string digest_of_file(const std::filesystem::path& file, const std::filesystem::path& cache_folder) {
  struct stat status{};
  if (::stat(file.c_str(), &status) != 0 || status.st_size < kRememberFromBytes) return hash_contents(file);

  Digest identity;
  identity.add(std::filesystem::absolute(file).string()).add(status.st_size).add(status.st_ino);
  for (const timespec& time : {status.st_mtim, status.st_ctim}) identity.add(time.tv_sec).add(time.tv_nsec);
  const std::filesystem::path memo = cache_folder / (identity.hex() + ".digest");
  std::string digest;
  std::string check;
  std::ifstream(memo) >> digest >> check;
  if (digest.size() == kHexDigits && check == Digest().add(digest).hex()) return digest;

  digest = hash_contents(file);
  try {
    write_file(memo, digest + ' ' + Digest().add(digest).hex() + '\n');
  } catch (const OutputError&) {
    return digest;  // a read-only cache only costs time
  }
  return digest;
}

std::string FileDigests::of(const std::filesystem::path& file, const std::filesystem::path& cache_folder) const {
  const std::scoped_lock lock(mutex_);
  std::string& known = known_[file];
  if (known.empty()) known = digest_of_file(file, cache_folder);
  return known;
}

}  // namespace pleinair
