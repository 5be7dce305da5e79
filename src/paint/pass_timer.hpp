#pragma once

#include "gpu/objects.hpp"
#include "paint/frame.hpp"

namespace pleinair {

/// Times stretches of GL commands by the GPU's clock.
class PassTimer {
 public:
  /// On a software device a timestamp does not wait for the commands before it, so each lap finishes them first.
  PassTimer(bool enabled, bool software);

  /// Adds the time since the last lap to a stage.
  void lap(const std::string& stage);
  void add_to(FrameStats& stats) const;

 private:
  bool enabled_;
  bool software_;
  std::vector<std::pair<std::string, Timestamp>> laps_;
};

}  // namespace pleinair
