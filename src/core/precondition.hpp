#pragma once

#include <source_location>
#include <stdexcept>
#include <string>
#include <string_view>

namespace pleinair {

/// For what only a mistake in the program can break. It holds in every build, since a wrong frame costs more than the
/// check.
inline void precondition(bool holds, std::string_view what,
                         std::source_location where = std::source_location::current()) {
  if (!holds) throw std::logic_error(std::string(where.function_name()) + " needs " + std::string(what));
}

}  // namespace pleinair
