#include "image/picture_file.hpp"

#include <set>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "image/image_input.hpp"

namespace pleinair {
namespace {

/// Where a channel of the whole file lies: an EXR may have several parts.
struct ChannelPlace {
  int part = 0;
  int channel = 0;
};

ColorTransform tagged_decoder(const OIIO::ImageSpec& spec) {
  if (const OIIO::ParamValue* profile = spec.find_attribute("ICCProfile")) {
    if (ColorTransform decode = icc_decoder({static_cast<const std::byte*>(profile->data()), profile->type().size()}))
      return decode;
  }
  if (const float gamma = spec.get_float_attribute("oiio:Gamma"); gamma > 0 && !spec.format.is_floating_point())
    return gamma_decoder(gamma);
  Primaries primaries{};
  const bool has_primaries = spec.getattribute("chromaticities", {OIIO::TypeDesc::FLOAT, 8}, primaries.data());
  return has_primaries ? primaries_decoder(primaries) : ColorTransform();
}

AlphaKind tagged_alpha(const OIIO::ImageSpec& spec, std::string_view format) {
  if (spec.get_int_attribute("oiio:UnassociatedAlpha") != 0) return AlphaKind::Straight;
  return format == "tiff" || spec.format.is_floating_point() ? AlphaKind::Premultiplied : AlphaKind::Straight;
}

PictureTags tags_of(const OIIO::ImageSpec& spec, std::string_view format) {
  PictureTags tags{.channels = spec.channelnames,
                   .floating_point = spec.format.is_floating_point(),
                   .alpha = tagged_alpha(spec, format),
                   .orientation = spec.get_int_attribute("Orientation", 1),
                   .decoder = tagged_decoder(spec)};
  if (tags.orientation < 1 || tags.orientation > 8) tags.orientation = 1;
  if (!tags.floating_point)
    tags.full_scale = pow2(8 * static_cast<int>(spec.format.size()) - (spec.format.is_signed() ? 1 : 0)) - 1;
  // A TIFF holds measurements as often as it holds a picture.
  if (format != "tiff" || (!tags.floating_point && tags.full_scale <= 255)) tags.range = {0, tags.full_scale};
  return tags;
}

/// Names the channels of all parts, each within the layer that its part stands for.
std::vector<ChannelPlace> list_channels(OIIO::ImageInput& input, PictureTags& tags) {
  std::vector<ChannelPlace> places;
  const bool has_parts = std::string_view(input.format_name()) == "openexr" && input.seek_subimage(1, 0);
  tags.channels.clear();
  for (int part = 0; (part == 0 || has_parts) && input.seek_subimage(part, 0); ++part) {
    const OIIO::ImageSpec& spec = input.spec();
    const std::string layer = has_parts ? std::string(spec.get_string_attribute("oiio:subimagename")) + '.' : "";
    for (int channel = 0; channel < spec.nchannels; ++channel) {
      const std::string name = spec.channel_name(channel);
      tags.channels.push_back(name.find('.') == std::string::npos ? layer + name : name);
      places.push_back({part, channel});
    }
  }
  return places;
}

/// As stored, with alpha at full scale if there is none.
Grid<glm::vec4> read_channels(ImageFile& file, const std::vector<ChannelPlace>& places, const PictureChannels& chosen,
                              double full_scale) {
  std::vector<ChannelPlace> wanted;
  wanted.reserve(chosen.colors.size() + 1);
  for (const int index : chosen.colors) wanted.push_back(places[static_cast<std::size_t>(index)]);
  if (chosen.alpha) wanted.push_back(places[static_cast<std::size_t>(*chosen.alpha)]);
  const int part = wanted.front().part;
  if (std::ranges::count(wanted, part, &ChannelPlace::part) != std::ssize(wanted))
    throw InputError("{}: these bands lie in different parts of the file; choose those of one", file.name());

  const auto [first, last] = std::ranges::minmax(wanted, {}, &ChannelPlace::channel);
  const auto stride = static_cast<std::size_t>(last.channel - first.channel) + 1;
  const std::vector<float> values = file.read(part, first.channel, last.channel + 1);
  const auto scale = static_cast<float>(full_scale);
  Grid<glm::vec4> pixels({file.input().spec().width, file.input().spec().height}, glm::vec4(scale));
  for (int role = 0; role < std::ssize(wanted); ++role) {
    const auto offset = static_cast<std::size_t>(wanted[static_cast<std::size_t>(role)].channel - first.channel);
    for (std::size_t i = 0; i < pixels.cells().size(); ++i)
      pixels.cells()[i][role] = values[i * stride + offset] * scale;
  }
  return pixels;
}

/// OpenImageIO 2.4's WebP reader multiplies the file's straight colours by alpha even when asked not to.
void undo_readers_premultiplying(Grid<glm::vec4>& pixels, OIIO::ImageInput& input, double full_scale) {
  if (std::string_view(input.format_name()) != "webp" || input.spec().get_int_attribute("oiio:UnassociatedAlpha") != 0)
    return;
  for (glm::vec4& pixel : pixels.cells()) {
    if (pixel.a > 0) pixel = {glm::vec3(pixel) * static_cast<float>(full_scale) / pixel.a, pixel.a};
  }
}

std::vector<glm::vec4> sparse_sample(const Grid<glm::vec4>& pixels) {
  const glm::ivec2 steps = glm::min(pixels.size(), 64);
  std::vector<glm::vec4> sample;
  for_each_cell(steps, [&](int x, int y) {
    const glm::vec4 pixel = pixels(x * pixels.width() / steps.x, y * pixels.height() / steps.y);
    if (std::isfinite(pixel.r + pixel.g + pixel.b + pixel.a)) sample.push_back(pixel);
  });
  return sample;
}

void turn_upright(StoredPicture& picture, int orientation) {
  if (orientation == 1) return;
  const Grid<glm::vec4> stored = picture.framed();
  picture.origin = {0, 0};
  if (swaps_sides(orientation)) std::swap(picture.frame_size.x, picture.frame_size.y);
  picture.pixels = Grid<glm::vec4>(picture.frame_size);
  for_each_cell(stored.size(), [&](int x, int y) {
    const glm::dvec2 share = upright_point(orientation, (glm::dvec2(x, y) + 0.5) / glm::dvec2(stored.size()));
    const glm::ivec2 at(share * glm::dvec2(picture.frame_size));
    picture.pixels(at.x, at.y) = stored(x, y);
  });
}

[[noreturn]] void reject_movie(const std::filesystem::path& file) {
  throw InputError(
      "{}: this is a movie, and only its frames can be painted. Make them with\n  mkdir -p frames && ffmpeg -i {} "
      "frames/%04d.png\nand then give 'frames/####.png'",
      file.string(), shell_quoted(std::filesystem::absolute(file).string()));
}

}  // namespace

Grid<glm::vec4> StoredPicture::framed() && {
  return origin == glm::ivec2(0) && pixels.size() == frame_size ? std::move(pixels) : framed();
}

Grid<glm::vec4> StoredPicture::framed() const& {
  Grid<glm::vec4> frame(frame_size, glm::vec4(0));
  for_each_cell(pixels.size(), [&](int x, int y) {
    const glm::ivec2 at = origin + glm::ivec2(x, y);
    if (at == glm::clamp(at, glm::ivec2(0), frame_size - 1)) frame(at.x, at.y) = pixels(x, y);
  });
  return frame;
}

StoredPicture read_stored_picture(const std::filesystem::path& file, const PictureKeys& keys, int side_limit,
                                  std::string_view bytes) {
  ImageFile source(file, side_limit, bytes);
  PictureTags tags = tags_of(source.input().spec(), source.input().format_name());
  const std::vector<ChannelPlace> places = list_channels(source.input(), tags);
  StoredPicture picture{.channels = choose_channels(source.name(), tags, keys), .floating_point = tags.floating_point};
  picture.pixels = read_channels(source, places, picture.channels, tags.full_scale);
  undo_readers_premultiplying(picture.pixels, source.input(), tags.full_scale);

  const OIIO::ImageSpec& spec = source.input().spec();
  picture.origin = {spec.x - spec.full_x, spec.y - spec.full_y};
  picture.frame_size = {spec.full_width, spec.full_height};
  if (std::max(spec.full_width, spec.full_height) > side_limit || std::min(spec.full_width, spec.full_height) < 1)
    throw InputError("{}: its display window is past the limit of {} pixels a side; crop it", source.name(),
                     side_limit);
  picture.encoding = settle_encoding(source.name(), tags, picture.channels, sparse_sample(picture.pixels), keys);
  for (glm::vec4& pixel : picture.pixels.cells()) pixel = picture.encoding.straight(pixel);
  turn_upright(picture, tags.orientation);
  return picture;
}

PictureHeader read_picture_header(const std::filesystem::path& file) {
  const std::set<std::string> movies = {".avi",  ".flv", ".m2ts", ".m4v", ".mkv", ".mov",  ".mp4",
                                        ".mpeg", ".mpg", ".mts",  ".mxf", ".ogv", ".webm", ".wmv"};
  if (movies.contains(extension_of(file))) reject_movie(file);
  ImageFile source(file, 0);
  const OIIO::ImageSpec spec = source.input().spec();
  if (spec.get_int_attribute("oiio:Movie") != 0 && source.input().seek_subimage(1, 0)) reject_movie(file);
  const glm::ivec2 size(spec.full_width, spec.full_height);
  if (std::max(size.x, size.y) > limits::kImageSide || std::min(size.x, size.y) < 1) {
    throw InputError("{}: {}x{} is past the limit of {} pixels a side; scale it down", source.name(), size.x, size.y,
                     limits::kImageSide);
  }
  const bool turned = swaps_sides(tags_of(spec, source.input().format_name()).orientation);
  PictureHeader header{.size = turned ? glm::ivec2(size.y, size.x) : size, .fps = {}, .time_code = {}};
  if (const float aspect = spec.get_float_attribute("PixelAspectRatio", 1); aspect >= 0.1F && aspect <= 10)
    header.pixel_aspect = turned ? 1 / aspect : aspect;
  std::array<int, 2> rate{};
  if (spec.getattribute("FramesPerSecond", OIIO::TypeRational, rate.data()) && rate[1] > 0) {
    if (const double fps = static_cast<double>(rate[0]) / rate[1]; fps >= 0.01 && fps <= 1000) header.fps = fps;
  }
  std::array<std::uint32_t, 2> code{};
  if (spec.getattribute("smpte:TimeCode", OIIO::TypeTimeCode, code.data())) header.time_code = code;
  return header;
}

std::optional<PictureTags> read_picture_tags(const std::filesystem::path& file) {
  try {
    ImageFile source(file, 0);
    return tags_of(source.input().spec(), source.input().format_name());
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace pleinair
