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
  nearer_.resize(sources.nearer.size());
  for (std::size_t i = 0; i < nearer_.size(); ++i) nearer_[i].start(sources.nearer[i]);
  for (std::size_t i = 0; i < kAovSheets; ++i) sheets_.at(i).start(sources.sheets.at(i));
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
  frame.nearer.resize(nearer_.size());
  for (std::size_t i = 0; i < nearer_.size(); ++i) nearer_[i].take(frame.nearer[i]);
  for (std::size_t i = 0; i < kAovSheets; ++i) sheets_.at(i).take(frame.sheets.at(i));
  timer_.add_to(frame.stats);
  check_gl("reading a frame back");
  const std::vector<Reader> readers = std::exchange(readers_, {});
  for (std::size_t i = 0; i < readers.size(); ++i) readers[i](copies_[i], frame.stats);
  check_gl("reading a frame's reports");

  frame.stats.stages.emplace_back("wait", waited_ms);
  frame.stats.stages.emplace_back("copy", waiting.ms() - waited_ms);
}

}  // namespace pleinair
