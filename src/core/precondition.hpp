#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace pleinair {

/// For what only a mistake in the program can break. It holds in every build, since a wrong frame costs more than the
/// check.
inline void precondition(bool holds, std::string_view needed) {
  if (!holds) throw std::logic_error("expected " + std::string(needed));
}

/// What an optional holds, where only a mistake in the program could have left it empty.
auto& present(auto&& optional) {
  if (!optional) throw std::logic_error("expected a value");
  return *optional;
}

}  // namespace pleinair
