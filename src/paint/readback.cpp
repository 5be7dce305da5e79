#include "paint/readback.hpp"

#include "core/stopwatch.hpp"
#include "gpu/context.hpp"

namespace pleinair {

void Readback::Transfer::start(const Texture* source) {
  bytes = 0;
  if (source == nullptr || !*source) return;
  const TextureShape& shape = source->shape();
  type = shape.format == GL_RGBA32F ? SampleType::Float : SampleType::Half;
  bytes = static_cast<std::size_t>(shape.size.x) * static_cast<std::size_t>(shape.size.y) * 4 * bytes_of(type);
  source->read_into(buffer, type == SampleType::Float ? GL_FLOAT : GL_HALF_FLOAT, bytes);
}

void Readback::Transfer::take(Readout& readout) const {
  readout.type = type;
  readout.bytes.resize(bytes);
  if (bytes > 0) buffer.read(readout.bytes);
}

void Readback::fetch_bytes(const Buffer& buffer, std::size_t bytes, Reader read) {
  if (copies_.size() == readers_.size()) copies_.emplace_back("report", GL_STREAM_READ);
  buffer.copy_to(copies_[readers_.size()], bytes);
  readers_.push_back(std::move(read));
}

void Readback::start(const Sources& sources, PassTimer timer) {
  picture_.start(sources.picture);
  const auto start_all = [](std::span<Transfer> transfers, std::span<const Texture* const> textures) {
    for (std::size_t i = 0; i < transfers.size(); ++i) transfers[i].start(textures[i]);
  };
  nearer_.resize(sources.nearer.size());
  beyond_.resize(sources.beyond.size());
  start_all(nearer_, sources.nearer);
  start_all(beyond_, sources.beyond);
  start_all(sheets_, sources.sheets);
  start_all(ranks_, sources.ranks);
  timer.lap("readback");
  size_ = sources.picture->shape().size;
  timer_ = std::move(timer);
  fence_.emplace();
}

void Readback::take(RenderedFrame& frame) {
  const Stopwatch waiting;
  if (fence_) fence_->wait();
  const double waited_ms = waiting.ms();

  frame.size = size_;
  frame.stats = std::exchange(stats_, {});
  picture_.take(frame.picture);
  const auto take_all = [](std::span<const Transfer> transfers, std::span<Readout> readouts) {
    for (std::size_t i = 0; i < transfers.size(); ++i) transfers[i].take(readouts[i]);
  };
  frame.nearer.resize(nearer_.size());
  frame.beyond.resize(beyond_.size());
  take_all(nearer_, frame.nearer);
  take_all(beyond_, frame.beyond);
  take_all(sheets_, frame.sheets);
  take_all(ranks_, frame.ranks);
  timer_.add_to(frame.stats);
  check_gl("reading a frame back");
  const std::vector<Reader> readers = std::exchange(readers_, {});
  for (std::size_t i = 0; i < readers.size(); ++i) readers[i](copies_[i], frame.stats);
  check_gl("reading a frame's reports");

  frame.stats.stages.emplace_back("wait", waited_ms);
  frame.stats.stages.emplace_back("copy", waiting.ms() - waited_ms);
}

}  // namespace pleinair
