#pragma once

#include <functional>
#include <optional>

#include "paint/pass_timer.hpp"
#include "paint/readout.hpp"

namespace pleinair {

/// One frame on its way from the GPU. Only `take` waits.
class Readback {
 public:
  struct Sources {
    const Texture* picture = nullptr;
    std::vector<const Texture*> nearer = {};
    std::vector<const Texture*> beyond = {};
    std::array<const Texture*, kAovSheets> sheets = {};
    std::array<const Texture*, glsl::kRankSheets> ranks = {};
  };

  /// Adds to one of the frame's counts.
  template <class Number>
  void count(const std::string& name, Number amount) {
    stats_.counts[name] += static_cast<double>(amount);
  }

  /// Copies the start of a buffer as it is now. `read` gets it when the frame is taken, and may throw to fail the
  /// frame.
  template <class Record>
  void fetch(const Buffer& buffer, std::function<void(const Record&, FrameStats&)> read) {
    fetch_bytes(buffer, sizeof(Record), [read = std::move(read)](const MappedBuffer& copy, FrameStats& stats) {
      read(load_bytes<Record>(copy.bytes().data()), stats);
    });
  }

  /// After the calls above.
  void start(const Sources& sources, PassTimer timer);

  /// Waits for the fence. A frame that the GPU did not draw whole is a DeviceError. The pixels are only lent.
  RenderedFrame take();

  /// Until nobody holds the pixels that were last taken, it must not be started again or destroyed.
  [[nodiscard]] bool is_lent() const { return !loan_.expired(); }

 private:
  using Reader = std::function<void(const MappedBuffer& copy, FrameStats&)>;

  struct Transfer {
    MappedBuffer buffer;
    SampleType type = SampleType::Half;

    void start(const Texture* source);
  };

  void fetch_bytes(const Buffer& buffer, std::size_t bytes, Reader read);

  Transfer picture_;
  std::vector<Transfer> nearer_;
  std::vector<Transfer> beyond_;
  std::array<Transfer, kAovSheets> sheets_;
  std::array<Transfer, glsl::kRankSheets> ranks_;
  /// One for each reader, and any that earlier frames left.
  std::vector<MappedBuffer> copies_;
  std::vector<Reader> readers_;
  glm::ivec2 size_{0};
  FrameStats stats_;
  PassTimer timer_{false, false};
  std::optional<Fence> fence_;
  std::weak_ptr<const void> loan_;
};

}  // namespace pleinair
