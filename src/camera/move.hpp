#pragma once

#include <cstdint>

namespace pleinair {

/// The kinds of first shot.
enum class Move : std::uint8_t { Flyover, Reveal, Orbit, Stage };

}  // namespace pleinair
