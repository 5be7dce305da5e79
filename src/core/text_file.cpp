#include "core/text_file.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <fstream>

#include "core/error.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

const char* encoding_of(std::string_view bytes) {
  if (bytes.size() < 2) return "UTF-8";
  if (bytes.starts_with(std::string_view("\xFF\xFE\0\0", 4))) return "UTF-32LE";
  if (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0)) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0)) return "UTF-16BE";
  return "UTF-8";
}

bool ends_in_comment(std::string_view text) {
  const std::string_view line = text.substr(text.find_last_of("\r\n") + 1);
  const std::size_t mark = line.find_first_of("#\"'");
  return mark != std::string_view::npos && line[mark] == '#' &&
         (mark == 0 || line[mark - 1] == ' ' || line[mark - 1] == '\t');
}

std::string to_utf8(std::string bytes, const std::filesystem::path& file) {
  std::string text(bytes.size() * 2, '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv_t converter = iconv_open("UTF-8", encoding_of(bytes));
  const bool utf8 = std::string_view(encoding_of(bytes)) == "UTF-8";
  const auto ends_line = [](char letter) { return letter == '\n' || letter == '\r'; };
  for (;;) {
    iconv(converter, &in, &in_left, &out, &out_left);
    if (in_left == 0 || !utf8 || !ends_in_comment({text.data(), text.size() - out_left})) break;
    // A comment typed in another code page harms nothing.
    for (; in_left > 0 && !ends_line(*in); --in_left) ++in;
  }
  iconv_close(converter);
  text.resize(text.size() - out_left);

  if (const std::size_t zero = text.find('\0'); in_left > 0 || zero != std::string::npos) {
    const auto line = std::ranges::count(std::string_view(text).substr(0, zero), '\n') + 1;
    throw InputError("{}:{}: this is not UTF-8 or UTF-16 text; save the file with the UTF-8 encoding", file.string(),
                     line);
  }
  return text;
}

}  // namespace

std::string read_bytes(const std::filesystem::path& file, std::size_t limit_bytes) {
  const auto too_large = [&] {
    return InputError("{}: the file is larger than the limit of {} for its kind; check that it is the right file",
                      file.string(), format_bytes(limit_bytes));
  };
  std::error_code error;
  if (!std::filesystem::exists(file, error)) throw InputError("{}: no such file; check the path", file.string());
  if (std::filesystem::is_directory(file, error)) throw InputError("{}: this is a folder; name a file", file.string());
  if (const auto size = std::filesystem::file_size(file, error); !error && size > limit_bytes) throw too_large();

  std::ifstream stream(file, std::ios::binary);
  std::string bytes;
  std::array<char, 1 << 16> buffer{};
  while (stream) {
    stream.read(buffer.data(), buffer.size());
    bytes.append(buffer.data(), static_cast<std::size_t>(stream.gcount()));
    if (bytes.size() > limit_bytes) throw too_large();
  }
  if (!stream.eof()) throw InputError("{}: cannot read the file; check its permissions", file.string());
  return bytes;
}

std::string read_text(const std::filesystem::path& file, std::size_t limit_bytes) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  std::string text = to_utf8(read_bytes(file, limit_bytes), file);
  while (text.starts_with(kByteOrderMark)) text.erase(0, kByteOrderMark.size());
  if (text.ends_with('\x1A')) text.pop_back();  // the end mark of DOS tools
  return replace_all(replace_all(std::move(text), "\r\n", "\n"), "\r", "\n");
}

std::string extension_of(const std::filesystem::path& file) { return lower_case(file.extension().string()); }

}  // namespace pleinair
