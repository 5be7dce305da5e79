#include "image/exr.hpp"

#include <OpenImageIO/filesystem.h>
#include <OpenImageIO/imageio.h>

#include <numeric>

#include "core/error.hpp"
#include "core/math.hpp"
#include "image/oiio_setup.hpp"

namespace pleinair {
namespace {

OIIO::TypeDesc oiio_type(SampleType type) {
  return type == SampleType::Half ? OIIO::TypeDesc::HALF : OIIO::TypeDesc::FLOAT;
}

OIIO::ImageSpec spec_for(const PackedPixels& pixels) {
  OIIO::ImageSpec spec(pixels.size.x, pixels.size.y, static_cast<int>(pixels.channels.size()),
                       oiio_type(pixels.channels.front().type));
  spec.channelnames.clear();
  spec.alpha_channel = -1;
  for (const Channel& channel : pixels.channels) {
    if (channel.name == "A") spec.alpha_channel = static_cast<int>(spec.channelnames.size());
    spec.channelnames.push_back(channel.name);
    spec.channelformats.push_back(oiio_type(channel.type));
  }
  if (std::ranges::count(spec.channelformats, spec.format) == spec.nchannels) spec.channelformats.clear();
  return spec;
}

std::string write_exr(const OIIO::ImageSpec& spec, const PackedPixels& pixels) {
  const std::string name = "frame.exr";
  set_up_oiio();
  std::vector<unsigned char> bytes;
  bytes.reserve(pixels.bytes.size());  // or it is copied each time that it grows
  OIIO::Filesystem::IOVecOutput memory(bytes);
  const auto output = OIIO::ImageOutput::create(name, &memory);
  if (!output) throw OutputError("OpenImageIO has no writer for {}: {}", name, OIIO::geterror());
  if (!output->open(name, spec) || !output->write_image(OIIO::TypeDesc::UNKNOWN, pixels.bytes.data()) ||
      !output->close()) {
    throw OutputError("cannot encode the frame: {}", output->geterror());
  }
  return {bytes.begin(), bytes.end()};
}

std::array<int, 2> rational_rate(double fps) {
  const double ntsc = fps * 1.001;
  const bool whole = fps == std::round(fps);
  if (!whole && ntsc > 20 && std::abs(ntsc - std::round(ntsc)) < 0.002)
    return {static_cast<int>(std::lround(ntsc)) * 1000, 1001};
  const int thousandths = static_cast<int>(std::lround(fps * 1000));
  return {thousandths / std::gcd(thousandths, 1000), 1000 / std::gcd(thousandths, 1000)};
}

}  // namespace

std::uint32_t smpte_time_code(int frame, double fps) {
  constexpr int kDay = 24 * 3600;
  const int rate = std::max(1, static_cast<int>(std::lround(fps)));
  const int whole_seconds = floor_div(frame, rate);
  const int seconds = whole_seconds - floor_div(whole_seconds, kDay) * kDay;
  // The frame field stops at 29, so faster rates count groups of frames, as the standard does for 50 and 60.
  const int within = (frame - whole_seconds * rate) / ceil_div(rate, 30);
  const auto decimal = [](int value) { return static_cast<std::uint32_t>(value / 10 * 16 + value % 10); };
  return decimal(seconds / 3600) << 24U | decimal(seconds / 60 % 60) << 16U | decimal(seconds % 60) << 8U |
         decimal(within);
}

std::string encode_exr(const PackedPixels& pixels, const ExrHeader& header) {
  OIIO::ImageSpec spec = spec_for(pixels);
  spec.x = spec.y = -header.overscan;
  spec.full_width -= 2 * header.overscan;
  spec.full_height -= 2 * header.overscan;
  spec.attribute("compression", header.compression);
  spec.attribute("DateTime", "1970:01:01 00:00:00");  // or the library stamps the clock in
  // GLM's columns are the rows of EXR's row-vector matrices, so the memory is the same.
  spec.attribute("worldtocamera", OIIO::TypeMatrix44, &header.camera_from_world);
  spec.attribute("worldtoNDC", OIIO::TypeMatrix44, &header.ndc_from_world);
  spec.attribute("framesPerSecond", OIIO::TypeRational, rational_rate(header.fps).data());
  spec.attribute("smpte:TimeCode", OIIO::TypeTimeCode, header.time_code.data());
  if (header.pixel_aspect != 1) spec.attribute("PixelAspectRatio", header.pixel_aspect);
  spec.attribute("chromaticities", OIIO::TypeDesc(OIIO::TypeDesc::FLOAT, 8), header.chromaticities.data());
  for (const auto& [name, text] : header.texts) spec.attribute(name, text);
  return write_exr(spec, pixels);
}

}  // namespace pleinair
