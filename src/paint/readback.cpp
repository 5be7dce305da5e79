#include "paint/readback.hpp"

#include "core/stopwatch.hpp"
#include "gpu/context.hpp"

namespace pleinair {

void Readback::Transfer::start(const Texture* source) {
  if (source == nullptr || !*source) return;
  const TextureShape& shape = source->shape();
  type = shape.format == GL_RGBA32F ? SampleType::Float : SampleType::Half;
  source->read_into(
      buffer, type == SampleType::Float ? GL_FLOAT : GL_HALF_FLOAT,
      static_cast<std::size_t>(shape.size.x) * static_cast<std::size_t>(shape.size.y) * 4 * bytes_of(type));
}

void Readback::fetch_bytes(const Buffer& buffer, std::size_t bytes, Reader read) {
  if (copies_.size() == readers_.size()) copies_.emplace_back();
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
  glFlush();
}

RenderedFrame Readback::take() {
  const Stopwatch waiting;
  if (fence_) fence_->wait();
  const double waited_ms = waiting.ms();

  const auto loan = std::make_shared<const char>();
  loan_ = loan;
  const auto lend = [&](const Transfer& transfer) { return Readout{transfer.type, transfer.buffer.bytes(), loan}; };
  RenderedFrame frame{.size = size_,
                      .picture = lend(picture_),
                      .nearer = {},
                      .beyond = {},
                      .sheets = {},
                      .ranks = {},
                      .stats = std::exchange(stats_, {})};
  std::ranges::transform(nearer_, std::back_inserter(frame.nearer), lend);
  std::ranges::transform(beyond_, std::back_inserter(frame.beyond), lend);
  std::ranges::transform(sheets_, frame.sheets.begin(), lend);
  std::ranges::transform(ranks_, frame.ranks.begin(), lend);
  timer_.add_to(frame.stats);
  check_gl("reading a frame back");
  const std::vector<Reader> readers = std::exchange(readers_, {});
  for (std::size_t i = 0; i < readers.size(); ++i) readers[i](copies_[i], frame.stats);

  frame.stats.stages.emplace_back("wait", waited_ms);
  frame.stats.stages.emplace_back("copy", waiting.ms() - waited_ms);
  return frame;
}

}  // namespace pleinair
