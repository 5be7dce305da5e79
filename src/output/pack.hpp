#pragma once

#include "frame/shot.hpp"
#include "image/exr.hpp"
#include "paint/aovs.hpp"

namespace pleinair {

/// The rows of an EXR, in the output's colour space. They read the frame, and `picture`, which is null for a file of
/// AOVs alone.
ExrRows pack_exr(const RenderedFrame& frame, int number, const Readout* picture, const std::vector<Aov>& aovs,
                 const Shot& shot);

/// The pixels of a PNG, without overscan: straight alpha, encoded for display.
PackedPixels pack_png(glm::ivec2 size, const Readout& picture, const Shot& shot);

/// The same for an AOV of the frame with this number. Adds the texts that tell how to decode it.
PackedPixels pack_png(const RenderedFrame& frame, int number, const Aov& aov, const Shot& shot,
                      std::map<std::string, std::string>& texts);

/// The same for the first channel of a matte.
PackedPixels pack_matte(glm::ivec2 size, const Readout& matte, const Shot& shot);

/// Plate 0 is the nearest. Laid over each other, the plates give the picture.
Readout plate_of(const RenderedFrame& frame, std::size_t slice);

/// A DeviceError, so that such a frame is never written.
void reject_non_finite(const Readout& picture, int frame);

}  // namespace pleinair
