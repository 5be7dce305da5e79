#include "output/pack.hpp"
#include "paint/readout.hpp"

namespace pleinair {
namespace {

std::byte* store_share(std::byte* to, float share, SampleType type) {
  share = std::clamp(share, 0.0F, 1.0F);
  if (type == SampleType::Byte) return store_bytes(to, static_cast<std::uint8_t>(std::lrint(share * 255)));
  return store_bytes(to, static_cast<std::uint16_t>(std::lrint(share * 65535)));
}

/// The sRGB code of every half float.
const std::vector<std::uint16_t>& srgb_codes(SampleType type) {
  const auto make = [](float most) {
    std::vector<std::uint16_t> codes(1U << 16U);
    for (std::size_t bits = 0; bits < codes.size(); ++bits) {
      const float linear = imath_half_to_float(static_cast<std::uint16_t>(bits));
      codes[bits] =
          linear > 0 ? static_cast<std::uint16_t>(std::lrint(srgb_from_linear(std::min(linear, 1.0F)) * most)) : 0;
    }
    return codes;
  };
  static const auto kBytes = make(255);
  static const auto kShorts = make(65535);
  return type == SampleType::Byte ? kBytes : kShorts;
}

glm::vec4 straight(glm::vec4 pixel) {
  return pixel.a > 0 ? glm::vec4(glm::vec3(pixel) / pixel.a, pixel.a) : glm::vec4(0);
}

template <class Code>
std::byte* pack_srgb_row(std::byte* to, const Readout& picture, std::size_t start, int width,
                         const std::vector<std::uint16_t>& codes) {
  constexpr std::uint16_t kOne = 0x3C00;
  for (std::size_t i = start; i < start + static_cast<std::size_t>(width); ++i) {
    std::array<std::uint16_t, 4> bits{};
    if (picture.type == SampleType::Half) bits = load_bytes<decltype(bits)>(&picture.bytes[i * sizeof bits]);
    Code alpha = std::numeric_limits<Code>::max();
    if (bits[3] != kOne) {
      const glm::vec4 pixel = straight(pixel_of(picture, i));
      bits = {imath_float_to_half(pixel.r), imath_float_to_half(pixel.g), imath_float_to_half(pixel.b), 0};
      alpha = static_cast<Code>(std::lrint(std::clamp(pixel.a, 0.0F, 1.0F) * alpha));
    }
    to = store_bytes(to, std::array{static_cast<Code>(codes[bits[0]]), static_cast<Code>(codes[bits[1]]),
                                    static_cast<Code>(codes[bits[2]]), alpha});
  }
  return to;
}

PackedPixels blank(const Shot& shot, std::size_t channels, bool precise) {
  const SampleType type = precise ? SampleType::Short : shot.output().png_type;
  PackedPixels pixels{.size = shot.output().size};
  for (const char name : std::string_view(channels == 1 ? "Y" : "RGBA", channels))
    pixels.channels.push_back({{name}, type});
  allocate(pixels);
  return pixels;
}

/// value = stored * scale + offset, with stored from 0 to 1.
struct Range {
  glm::vec4 scale{1};
  glm::vec4 offset{0};
};

Range range_of(const Aov& aov, const std::optional<Box>& bounds) {
  if (aov.kind == Aov::Kind::Direction) return {glm::vec4(2), glm::vec4(-1)};
  if (aov.kind == Aov::Kind::Motion)
    return {glm::vec4(65535.0F / 64), glm::vec4(-512)};  // so that no motion is a whole code
  if (aov.kind != Aov::Kind::Position || !bounds) return {};
  const glm::vec4 low(bounds->low, 0);
  return {glm::max(glm::vec4(bounds->high, 0) - low, 1.0F), low};
}

}  // namespace

PackedPixels pack_png(glm::ivec2 size, const Readout& picture, const Shot& shot) {
  PackedPixels pixels = blank(shot, 4, false);
  const SampleType type = pixels.channels.front().type;
  const ColorTransform& encode = shot.colors().png_encoder();
  std::vector<glm::vec4> line(static_cast<std::size_t>(pixels.size.x));
  std::byte* to = pixels.bytes.data();
  for (int row = 0; row < pixels.size.y; ++row) {
    const std::size_t start = row_start(size, row, (size.x - pixels.size.x) / 2);
    if (!encode) {
      to = (type == SampleType::Byte ? pack_srgb_row<std::uint8_t> : pack_srgb_row<std::uint16_t>)(to, picture, start,
                                                                                                   pixels.size.x,
                                                                                                   srgb_codes(type));
      continue;
    }
    for (std::size_t x = 0; x < line.size(); ++x) line[x] = straight(pixel_of(picture, start + x));
    encode(line);
    for (const glm::vec4& pixel : line) {
      for (int c = 0; c < 4; ++c) to = store_share(to, pixel[c], type);
    }
  }
  return pixels;
}

PackedPixels pack_matte(glm::ivec2 size, const Readout& matte, const Shot& shot) {
  PackedPixels pixels = blank(shot, 1, false);
  std::byte* to = pixels.bytes.data();
  for_each_cell(pixels.size, [&](int x, int row) {
    const std::size_t index = row_start(size, row, (size.x - pixels.size.x) / 2) + static_cast<std::size_t>(x);
    to = store_share(to, pixel_of(matte, index).x, pixels.channels.front().type);
  });
  return pixels;
}

PackedPixels pack_png(const RenderedFrame& frame, int number, const Aov& aov, const Shot& shot,
                      std::map<std::string, std::string>& texts) {
  constexpr float kDepthOctaves = 24;
  PackedPixels pixels = blank(shot, aov.channels.size(), aov.geometric());
  const Range range = range_of(aov, shot.bounds(shot.shown_frame(number)));
  const bool depth = aov.kind == Aov::Kind::Depth;
  const bool color = aov.kind == Aov::Kind::Color;
  if (aov.geometric() && !depth) {
    texts["pleinair:scale"] = fmt::format("{} {} {}", range.scale.x, range.scale.y, range.scale.z);
    texts["pleinair:offset"] = fmt::format("{} {} {}", range.offset.x, range.offset.y, range.offset.z);
  }
  const int inset = (frame.size.x - pixels.size.x) / 2;
  const auto first = static_cast<int>(aov.first_component);
  std::byte* to = pixels.bytes.data();
  for_each_cell(pixels.size, [&](int x, int row) {
    const glm::vec4 pixel = aov.arrangement * pixel_of(frame.sheets.at(aov.sheet),
                                                       row_start(frame.size, row, inset) + static_cast<std::size_t>(x));
    for (int c = 0; c < std::ssize(aov.channels); ++c) {
      float share = (pixel[first + c] - range.offset[c]) / range.scale[c];
      if (depth) share = std::log2(1 + share) / kDepthOctaves;
      if (color) share = srgb_from_linear(share);
      to = store_share(to, share, pixels.channels.front().type);
    }
  });
  return pixels;
}

}  // namespace pleinair
