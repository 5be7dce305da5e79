#include "image/seal.hpp"

#include <optional>

#include "core/digest.hpp"
#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text_file.hpp"
#include "image/image.hpp"
#include "image/png.hpp"

namespace pleinair {
namespace {

constexpr std::string_view kFingerprint = "pleinair:fingerprint";
constexpr std::string_view kChecksum = "pleinair:checksum";
constexpr std::size_t kDigits = 32;

bool is_png(std::string_view bytes) { return bytes.starts_with("\x89PNG"); }

/// Where the 32 digits of a header text start.
std::optional<std::size_t> find_digits(std::string_view bytes, std::string_view name) {
  constexpr std::size_t kExrTypeAndSize = sizeof("string") + 4;
  const std::size_t at = bytes.find(std::string(name) + '\0');
  if (at == std::string_view::npos) return std::nullopt;
  const std::size_t start = at + name.size() + 1 + (is_png(bytes) ? 0 : kExrTypeAndSize);
  return start + kDigits + 4 <= bytes.size() ? std::optional(start) : std::nullopt;
}

/// What belongs at `start`: the digits, and in a PNG the chunk's own checksum after them.
std::string expected_seal(std::string_view bytes, std::size_t start) {
  const std::size_t length = kDigits + (is_png(bytes) ? 4 : 0);
  std::string digits = Digest().add(bytes.substr(0, start)).add(bytes.substr(start + length)).hex();
  if (!is_png(bytes)) return digits;
  const std::string chunk = png_text_chunk(std::string(kChecksum), digits);
  return chunk.substr(chunk.size() - length);
}

}  // namespace

std::map<std::string, std::string> seal_texts(const std::string& fingerprint) {
  return {{std::string(kFingerprint), fingerprint}, {std::string(kChecksum), std::string(kDigits, '0')}};
}

void seal(std::string& bytes) {
  const auto start = find_digits(bytes, kChecksum);
  if (!start) throw std::logic_error("the frame has no room for its checksum");
  const std::string digits = expected_seal(bytes, *start);
  bytes.replace(*start, digits.size(), digits);
}

FileState inspect_frame_file(const std::filesystem::path& file, const std::string& fingerprint) {
  std::error_code ignored;
  if (!std::filesystem::exists(file, ignored)) return FileState::Missing;
  try {
    const std::string bytes = read_bytes(file, SIZE_MAX);
    const auto checksum = find_digits(bytes, kChecksum);
    const auto stamped = find_digits(bytes, kFingerprint);
    if (!checksum || !stamped) {
      read_image(file, 2 * limits::kImageSide);
      return FileState::Stale;
    }
    const std::string expected = expected_seal(bytes, *checksum);
    if (bytes.compare(*checksum, expected.size(), expected) != 0) return FileState::Damaged;
    return bytes.compare(*stamped, kDigits, fingerprint) == 0 ? FileState::Current : FileState::Stale;
  } catch (const InputError&) {
    return FileState::Damaged;
  }
}

}  // namespace pleinair
