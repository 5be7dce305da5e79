#pragma once

#include "frame/shot.hpp"
#include "gpu/context.hpp"

namespace pleinair {

struct SequenceOptions {
  /// For planning, and as many again for delivering.
  int threads = 1;
  /// With one device, frames are then delivered one at a time, in the order asked for.
  bool in_order = false;
  bool timed = false;
};

/// Runs on a worker thread, several at once. It may take this many threads for the frame, whose pixels last until it
/// returns.
using Deliver = std::function<void(int frame, RenderedFrame& rendered, int threads)>;

struct Workload {
  std::size_t frames;
  std::size_t frame_bytes;
  /// Of the pictures that one frame's plan holds.
  std::size_t plan_pixels;
  std::size_t devices;
  bool software;
};

/// How the threads of a job are shared out, so that every device is fed and memory stays bounded.
struct Staffing {
  /// For each device: the frames that are planned ahead of it, and those that are being delivered.
  std::size_t plans;
  std::size_t deliveries;
  int deliverers;
  int threads_a_plan;
  int threads_a_delivery;
};

Staffing staffing_for(const SequenceOptions& options, const Workload& work);

/// Renders frames, shared among the devices. Planning and loading run ahead of drawing, and readback and delivery
/// behind it, so that the three overlap.
void render_sequence(const Shot& shot, const std::vector<int>& frames,
                     std::span<const std::unique_ptr<Context>> devices, const SequenceOptions& options,
                     const Deliver& deliver);

}  // namespace pleinair
