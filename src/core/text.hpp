#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pleinair {

std::string lower_case(std::string_view text);
std::string_view trimmed(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::string replace_all(std::string text, std::string_view from, std::string_view to);

/// A finite decimal number, whatever the locale. Leading zeros do not mean octal.
std::optional<double> parse_number(std::string_view text);
std::optional<int> parse_integer(std::string_view text);

/// "512MiB", "1.5 GB" or a plain count.
std::optional<std::size_t> parse_bytes(std::string_view text);

/// Whole mebibytes, rounded up, in the form that parse_bytes reads.
std::string format_bytes(std::size_t bytes);

/// " (did you mean 'x'?)" if a candidate is close to the word, else " (expected one of: ...)".
std::string suggestion(std::string_view word, const std::vector<std::string>& candidates);

/// Quoting that keeps a user's text as text.
std::string shell_quoted(std::string_view text);
std::string markup_escaped(std::string_view text);
std::string csv_quoted(std::string_view text);

std::string base64(std::string_view bytes);
/// Passes over padding, and anything else that is not a digit of base 64.
std::string from_base64(std::string_view text);

}  // namespace pleinair
