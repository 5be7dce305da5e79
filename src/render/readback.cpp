#include "render/readback.hpp"

#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "gpu/context.hpp"
#include "shared/blocks.h"

namespace pleinair {
namespace {

void reject_missing_blocks(const glsl::Tally& tally) {
  constexpr std::array<std::string_view, glsl::kLookers> kNames = {"the ground", "culling", "placing", "tracing ink",
                                                                   "the pen"};
  std::vector<std::string> counts;
  for (std::size_t i = 0; i < kNames.size(); ++i) {
    if (tally.missing_blocks[i] > 0) counts.push_back(fmt::format("{} for {}", tally.missing_blocks[i], kNames.at(i)));
  }
  if (!counts.empty())
    throw DeviceError("the GPU looked for points of ground that were not planned ({}); please report this scene",
                      join(counts, ", "));
}

}  // namespace

PassTimer::PassTimer(bool enabled, bool software) : enabled_(enabled), software_(software) { lap(""); }

void PassTimer::lap(const std::string& stage) {
  if (!enabled_) return;
  if (software_) glFinish();
  laps_.emplace_back(stage, Timestamp());
  if (software_) glFinish();
}

void PassTimer::add_to(FrameStats& stats) const {
  for (std::size_t i = 1; i < laps_.size(); ++i) {
    auto stage = std::ranges::find(stats.stages, laps_[i].first, [](const auto& entry) { return entry.first; });
    if (stage == stats.stages.end()) stage = stats.stages.emplace(stage, laps_[i].first, 0);
    stage->second += laps_[i].second.ms() - laps_[i - 1].second.ms();
  }
}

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

void Readback::start(const Sources& sources, double area, double pictures, FrameStats stats, PassTimer timer) {
  picture_.start(sources.picture);
  nearer_.resize(sources.nearer.size());
  for (std::size_t i = 0; i < nearer_.size(); ++i) nearer_[i].start(sources.nearer[i]);
  for (std::size_t i = 0; i < kAovSheets; ++i) sheets_.at(i).start(sources.sheets.at(i));
  sources.tally->copy_to(tally_, sizeof(glsl::Tally));
  timer.lap("readback");
  size_ = sources.picture->shape().size;
  area_ = area;
  pictures_ = pictures;
  stats_ = std::move(stats);
  timer_ = std::move(timer);
  fence_.emplace();
}

void Readback::take(RenderedFrame& frame) {
  const Stopwatch waiting;
  if (fence_) fence_->wait();
  const double waited_ms = waiting.ms();

  glsl::Tally tally{};
  tally_.read(std::as_writable_bytes(std::span(&tally, 1)));
  frame.size = size_;
  frame.stats = std::move(stats_);
  picture_.take(frame.picture);
  frame.nearer.resize(nearer_.size());
  for (std::size_t i = 0; i < nearer_.size(); ++i) nearer_[i].take(frame.nearer[i]);
  for (std::size_t i = 0; i < kAovSheets; ++i) sheets_.at(i).take(frame.sheets.at(i));
  timer_.add_to(frame.stats);
  check_gl("reading a frame back");
  if (tally.overflows > 0)
    throw DeviceError(
        "the frame has more strokes or ink than there is room for; use larger strokes or a narrower lens");
  reject_missing_blocks(tally);

  frame.stats.stages.emplace_back("wait", waited_ms);
  frame.stats.stages.emplace_back("copy", waiting.ms() - waited_ms);
  frame.stats.counts["strokes"] = std::round(static_cast<double>(tally.strokes) / pictures_);
  frame.stats.counts["overdraw"] = (tally.area_wraps * 0x1p32 + tally.area) * glsl::kTallyArea / area_ / pictures_;
}

}  // namespace pleinair
