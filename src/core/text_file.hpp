#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

namespace pleinair {

/// A whole file. One that is missing, unreadable or over the limit is an InputError.
std::string read_bytes(const std::filesystem::path& file, std::size_t limit_bytes);

/// A whole text file as UTF-8 with "\n" line ends, from UTF-8 or UTF-16, with or without a byte-order mark.
/// Any other encoding is an InputError that names the line.
std::string read_text(const std::filesystem::path& file, std::size_t limit_bytes);

/// The extension with its dot, in lower case.
std::string extension_of(const std::filesystem::path& file);

}  // namespace pleinair
