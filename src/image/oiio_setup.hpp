#pragma once

#include <OpenImageIO/imageio.h>

#include <mutex>

namespace pleinair {

/// Frames are encoded side by side, one a thread, so the library's own pools would only oversubscribe the cores.
inline void set_up_oiio() {
  static std::once_flag once;
  std::call_once(once, [] {
    OIIO::attribute("threads", 1);
    OIIO::attribute("exr_threads", -1);
  });
}

}  // namespace pleinair
