#include <bit>
#include <deque>

#include "core/wide.hpp"
#include "output/mattes.hpp"
#include "output/pack.hpp"
#include "paint/readout.hpp"

namespace pleinair {
namespace {

/// The step to which a float is rounded is the greatest power of two within `fixed + by_depth * w`.
struct Rounding {
  float fixed = 0;
  float by_depth = 0;
};

/// Consecutive channels of the file that come from one readout.
struct Source {
  const Readout* readout;
  std::size_t first;
  std::size_t count;
  SampleType type;
  /// Converts a color, or arranges an AOV.
  glm::mat4 matrix{1};
  std::optional<Rounding> rounding;
};

/// The low bits of a float are noise, which would take most of the file.
std::optional<Rounding> rounding_of(const Aov& aov, const Shot& shot, int frame) {
  constexpr float kMotionStep = 1.0F / 256;
  constexpr double kStepsInFootprint = 128;
  if (!aov.geometric() || !shot.output().exr_rounding) return std::nullopt;
  if (aov.kind == Aov::Kind::Motion) return Rounding{kMotionStep, 0};
  const Pose pose = shot.pose(frame);
  const auto step = static_cast<float>(pose.span_at(1) / shot.output().size.y / kStepsInFootprint);
  return pose.orthographic() ? Rounding{step, 0} : Rounding{0, step};
}

template <class Sample>
void take_channel(std::byte* to, const std::byte* pixels, std::size_t channel, std::size_t width) {
  // Whole pixels are loaded, which the compiler can do several at a time.
  const auto take = [&]<std::size_t Channel>() {
    for (std::size_t x = 0; x < width; ++x)
      store_bytes(to + x * sizeof(Sample), load_bytes<Sample>(pixels + (4 * x + Channel) * sizeof(Sample)));
  };
  if (channel == 0) take.template operator()<0>();
  if (channel == 1) take.template operator()<1>();
  if (channel == 2) take.template operator()<2>();
  if (channel == 3) take.template operator()<3>();
}

void round_row(std::byte* row, const std::byte* pixels, Rounding rounding, std::size_t width) {
  constexpr std::uint32_t kExponent = 0x7F800000U;
  // A sum of this many steps has no bits for less than one.
  constexpr float kSteps = 0x1.8p23F;
  for (std::size_t x = 0; x < width; ++x) {
    const auto depth = load_bytes<float>(pixels + (4 * x + 3) * sizeof(float));
    const auto value = load_bytes<float>(row + x * sizeof(float));
    const float most = rounding.fixed + rounding.by_depth * depth;
    const float shift = kSteps * std::bit_cast<float>(std::bit_cast<std::uint32_t>(most) & kExponent);
    const float rounded = (value + shift) - shift;
    // The depth of an empty pixel stays as it is, and so does what is too large to have such low bits.
    // It is chosen by its bits, since the compiler takes one pixel at a time where floats are compared.
    const auto bits = [](float number) { return std::bit_cast<std::int32_t>(number); };
    const std::int32_t rounds = bits(std::abs(value)) < std::min(bits(shift / 4), bits(glsl::kEmptyDepth)) ? -1 : 0;
    store_bytes(row + x * sizeof(float), (bits(rounded) & rounds) | (bits(value) & ~rounds));
  }
}

PLEINAIR_WIDE void pack_row(std::span<std::byte* const> places, const Source& source, std::size_t start,
                            std::size_t width) {
  const std::byte* pixels = &source.readout->bytes[4 * start * bytes_of(source.readout->type)];
  if (source.type == source.readout->type && source.matrix == glm::mat4(1)) {
    for (std::size_t c = 0; c < source.count; ++c) {
      if (source.type == SampleType::Half)
        take_channel<std::uint16_t>(places[c], pixels, source.first + c, width);
      else
        take_channel<std::uint32_t>(places[c], pixels, source.first + c, width);
    }
  } else {
    const bool converts = source.matrix != glm::mat4(1);
    for (std::size_t x = 0; x < width; ++x) {
      const glm::vec4 stored = pixel_of(*source.readout, start + x);
      const glm::vec4 pixel = converts ? source.matrix * stored : stored;
      for (std::size_t c = 0; c < source.count; ++c) {
        const float value = pixel[static_cast<int>(source.first + c)];
        if (source.type == SampleType::Float)
          store_bytes(places[c] + x * sizeof value, value);
        else
          store_bytes(places[c] + x * sizeof(std::uint16_t), imath_float_to_half(value));
      }
    }
  }
  for (std::size_t c = 0; source.rounding && c < source.count; ++c)
    round_row(places[c], pixels, *source.rounding, width);
}

}  // namespace

ExrRows pack_exr(const RenderedFrame& frame, int number, const Readout* picture, const std::vector<Aov>& aovs,
                 const Shot& shot) {
  const SampleType usual = shot.output().exr_type;
  const glm::mat4 to_color_space(shot.colors().exr_from_linear());
  ExrRows rows{.size = frame.size};
  std::vector<Source> sources;
  const auto add = [&](const std::vector<std::string>& names, const Source& source) {
    for (const std::string& name : names) rows.channels.push_back({name, source.type});
    sources.push_back(source);
  };
  if (picture != nullptr) add({"R", "G", "B", "A"}, {picture, 0, 4, usual, to_color_space});
  const auto ranked = std::make_shared<std::deque<Readout>>();
  const auto add_cryptomatte = [&](const MatteSet& set) {
    int index = 0;
    for (Readout& layer : set.cryptomatte(frame)) {
      const std::string name = fmt::format("{}{:02}.", set.layer(), index++);
      add({name + "R", name + "G", name + "B", name + "A"},
          {&ranked->emplace_back(std::move(layer)), 0, 4, SampleType::Float});
    }
  };
  for (const Aov& aov : aovs) {
    if (aov.kind == Aov::Kind::Mattes) {
      std::ranges::for_each(MatteSet::both_of(labels_of(shot.subjects())), add_cryptomatte);
      continue;
    }
    add(aov.channels,
        {&frame.sheets.at(aov.sheet), aov.first_component, aov.channels.size(),
         aov.geometric() ? SampleType::Float : usual, aov.kind == Aov::Kind::Color ? to_color_space : aov.arrangement,
         rounding_of(aov, shot, number)});
  }
  // It keeps the Cryptomatte's layers, to which the sources point.
  rows.fill = [sources, ranked, size = frame.size](int row, std::span<std::byte* const> places) {
    for (const Source& source : sources) {
      pack_row(places, source, row_start(size, row), static_cast<std::size_t>(size.x));
      places = places.subspan(source.count);
    }
  };
  return rows;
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
