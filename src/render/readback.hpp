#pragma once

#include <optional>

#include "gpu/objects.hpp"
#include "render/frame.hpp"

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

/// One frame on its way from the GPU. Starting it waits for nothing.
class Readback {
 public:
  struct Sources {
    const Texture* picture = nullptr;
    std::vector<const Texture*> nearer;
    std::array<const Texture*, kAovSheets> sheets{};
    const Buffer* tally = nullptr;
  };

  /// The tally covers this many pictures, each of this area in square frame heights.
  void start(const Sources& sources, double area, double pictures, FrameStats stats, PassTimer timer);

  /// Waits for the fence. A frame that the GPU did not draw whole is a DeviceError.
  void take(RenderedFrame& frame);

 private:
  struct Transfer {
    Buffer buffer{"readback", GL_STREAM_READ};
    SampleType type = SampleType::Half;
    std::size_t bytes = 0;

    void start(const Texture* source);
    void take(Readout& readout) const;
  };

  Transfer picture_;
  std::vector<Transfer> nearer_;
  std::array<Transfer, kAovSheets> sheets_;
  Buffer tally_{"tally readback", GL_STREAM_READ};
  glm::ivec2 size_{0};
  double area_ = 1;
  double pictures_ = 1;
  FrameStats stats_;
  PassTimer timer_{false, false};
  std::optional<Fence> fence_;
};

}  // namespace pleinair
