#pragma once

#include <optional>
#include <string_view>

namespace pleinair {

/// Seconds since 1970 began in Greenwich, from a date, a time and an offset as ISO 8601 writes them:
/// "2026-06-21T19:30:00-07:00". A space may stand for the T, and the seconds may be left out.
std::optional<double> parse_date_time(std::string_view text);

}  // namespace pleinair
