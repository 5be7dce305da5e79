#pragma once

#include <array>

#include "gpu/device.hpp"

namespace pleinair {

/// EGL's devices, with what can be learnt without opening them. Call it before starting threads.
std::vector<Device> list_devices();

/// The EGLDisplay of a listed device, not yet initialised.
void* display_of(const Device& device);

using Uuid = std::array<unsigned char, 16>;

/// As Device::uuid has it.
std::string format_uuid(const Uuid& bytes);

/// A driver's string, which may be null.
inline std::string text_of(const void* string) { return string == nullptr ? "" : static_cast<const char*>(string); }

}  // namespace pleinair
