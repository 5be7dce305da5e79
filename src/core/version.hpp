#pragma once

#include <string_view>

namespace pleinair {

/// Such as "0.1.0".
std::string_view version_number();

/// The commit that was built, or "unknown" outside a git checkout.
std::string_view version_commit();

/// A digest of the sources that decide pixels. Frames from a build with another one are stale.
std::string_view renderer_digest();

}  // namespace pleinair
