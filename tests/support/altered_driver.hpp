#pragma once

#include <string>
#include <vector>

#include "gpu/open_devices.hpp"

namespace pleinair::testing {

/// While it lives, shaders are compiled with one piece of their text replaced, as a faulty or a different driver might
/// run them. Its device is opened afresh, so that no program is left from before.
class AlteredDriver {
 public:
  using Edits = std::vector<std::pair<std::string, std::string>>;

  explicit AlteredDriver(Edits edits);
  ~AlteredDriver();
  AlteredDriver(const AlteredDriver&) = delete;
  AlteredDriver& operator=(const AlteredDriver&) = delete;

  /// False if the shaders no longer hold one of the pieces.
  [[nodiscard]] static bool made_every_edit();

  OpenDevices opened;
};

/// Filters textures with 8-bit weights, as GPUs do.
AlteredDriver::Edits coarse_filtering();

}  // namespace pleinair::testing
