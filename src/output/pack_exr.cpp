#include <deque>

#include "output/mattes.hpp"
#include "output/pack.hpp"
#include "paint/readout.hpp"

namespace pleinair {
namespace {

/// Consecutive channels of the file that come from one readout.
struct Source {
  const Readout* readout;
  std::size_t first;
  std::size_t count;
  SampleType type;
  /// Converts a color, or arranges an AOV.
  glm::mat4 matrix{1};
};

template <std::size_t Bytes>
void copy_strided(std::byte* to, std::size_t to_stride, const std::byte* from, std::size_t from_stride, int count) {
  for (int i = 0; i < count; ++i, to += to_stride, from += from_stride) std::memcpy(to, from, Bytes);
}

void pack_row(std::byte* to, std::size_t stride, const Source& source, std::size_t start, int width) {
  const bool convert = source.matrix != glm::mat4(1);
  if (source.type == source.readout->type && !convert) {
    const std::size_t size = bytes_of(source.type);
    const std::byte* from = &source.readout->bytes[(start * 4 + source.first) * size];
    const auto copy = size == 2 ? copy_strided<2> : copy_strided<4>;
    if (stride == 4 * size && source.count == 4)
      std::memcpy(to, from, stride * static_cast<std::size_t>(width));
    else
      for (std::size_t c = 0; c < source.count; ++c) copy(to + c * size, stride, from + c * size, 4 * size, width);
    return;
  }
  for (std::size_t x = 0; std::cmp_less(x, width); ++x) {
    glm::vec4 pixel = pixel_of(*source.readout, start + x);
    if (convert) pixel = source.matrix * pixel;
    std::byte* next = to + x * stride;
    for (std::size_t c = source.first; c < source.first + source.count; ++c) {
      const float value = pixel[static_cast<int>(c)];
      next =
          source.type == SampleType::Float ? store_bytes(next, value) : store_bytes(next, imath_float_to_half(value));
    }
  }
}

}  // namespace

PackedPixels pack_exr(const RenderedFrame& frame, const Readout* picture, const std::vector<Aov>& aovs,
                      const Shot& shot) {
  const SampleType usual = shot.output().exr_type;
  const glm::mat4 to_color_space(shot.colors().exr_from_linear());
  PackedPixels pixels{.size = frame.size};
  std::vector<Source> sources;
  const auto add = [&](const std::vector<std::string>& names, const Source& source) {
    for (const std::string& name : names) pixels.channels.push_back({name, source.type});
    sources.push_back(source);
  };
  if (picture != nullptr) add({"R", "G", "B", "A"}, {picture, 0, 4, usual, to_color_space});
  std::deque<Readout> ranked;
  const auto add_cryptomatte = [&](const MatteSet& set) {
    int number = 0;
    for (Readout& layer : set.cryptomatte(frame)) {
      const std::string name = fmt::format("{}{:02}.", set.layer(), number++);
      add({name + "R", name + "G", name + "B", name + "A"},
          {&ranked.emplace_back(std::move(layer)), 0, 4, SampleType::Float});
    }
  };
  for (const Aov& aov : aovs) {
    if (aov.kind == Aov::Kind::Mattes) {
      std::ranges::for_each(MatteSet::both_of(labels_of(shot.subjects())), add_cryptomatte);
      continue;
    }
    add(aov.channels,
        {&frame.sheets.at(aov.sheet), aov.first_component, aov.channels.size(),
         aov.geometric() ? SampleType::Float : usual, aov.kind == Aov::Kind::Color ? to_color_space : aov.arrangement});
  }
  const std::size_t stride = pixels.pixel_bytes();
  const std::size_t row_bytes = static_cast<std::size_t>(frame.size.x) * stride;
  pixels.bytes.reserve(row_bytes * static_cast<std::size_t>(frame.size.y));
  for (int row = 0; row < frame.size.y; ++row) {
    // A row at a time, so that it is still in the processor's cache when it is filled.
    pixels.bytes.resize(pixels.bytes.size() + row_bytes);
    std::byte* to = &pixels.bytes[pixels.bytes.size() - row_bytes];
    for (const Source& source : sources) {
      pack_row(to, stride, source, row_start(frame.size, row), frame.size.x);
      to += source.count * bytes_of(source.type);
    }
  }
  return pixels;
}

void reject_non_finite(const Readout& picture, int frame) {
  constexpr std::uint64_t kExponents = 0x7C007C007C007C00U;
  constexpr std::uint64_t kOnes = 0x0400040004000400U;
  constexpr std::uint64_t kCarries = 0x8000800080008000U;
  // An exponent of all ones, and no other, carries when one is added.
  std::uint64_t carried = 0;
  for (std::size_t at = 0; at < picture.bytes.size(); at += sizeof carried)
    carried |= (load_bytes<std::uint64_t>(&picture.bytes[at]) & kExponents) + kOnes;
  if ((carried & kCarries) != 0)
    throw DeviceError("frame {}: the GPU returned NaN or infinite pixels; try --device cpu, and report the scene",
                      frame);
}

}  // namespace pleinair
