#pragma once

#include "frame/shot.hpp"
#include "gpu/context.hpp"

namespace pleinair {

struct SequenceOptions {
  int planning_threads = 1;
  /// With one of these and one device, frames are delivered in the order asked for.
  int delivery_threads = 1;
  bool timed = false;
};

/// Runs on a worker thread, several at once.
using Deliver = std::function<void(int frame, RenderedFrame& rendered)>;

/// Renders frames, shared among the devices. Planning and loading run ahead of drawing, and readback and delivery
/// behind it, so that the three overlap.
void render_sequence(const Shot& shot, const std::vector<int>& frames,
                     std::span<const std::unique_ptr<Context>> devices, const SequenceOptions& options,
                     const Deliver& deliver);

}  // namespace pleinair
