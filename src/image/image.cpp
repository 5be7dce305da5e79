#include "image/image.hpp"

#include <OpenImageIO/imageio.h>

#include "core/error.hpp"
#include "core/text.hpp"
#include "image/oiio_setup.hpp"

namespace pleinair {

const Grid<float>* Image::plane(std::string_view channel) const {
  const auto found = std::ranges::find(channels, channel);
  return found == channels.end() ? nullptr : &planes[static_cast<std::size_t>(found - channels.begin())];
}

Grid<glm::vec4> Image::rgba() const {
  const auto color = [&](std::string_view name) { return plane(name) != nullptr ? plane(name) : planes.data(); };
  const std::array sources = {color("R"), color("G"), color("B"), plane("A")};
  Grid<glm::vec4> result(size(), glm::vec4(1));
  for (int channel = 0; channel < 4; ++channel) {
    const Grid<float>* source = sources.at(static_cast<std::size_t>(channel));
    if (source != nullptr) for_each_cell(size(), [&](int x, int y) { result(x, y)[channel] = (*source)(x, y); });
  }
  return result;
}

Image read_image(const std::filesystem::path& file, int side_limit) {
  set_up_oiio();
  const auto unreadable = [&](const std::string& reason) {
    return InputError("{}: cannot read this image ({}); export or copy it again", file.string(),
                      trimmed(reason.substr(0, reason.find('\n'))));
  };
  OIIO::ImageSpec hints;
  hints.attribute("oiio:UnassociatedAlpha", 1);
  const auto input = OIIO::ImageInput::open(file.string(), &hints);
  if (!input) throw unreadable(OIIO::geterror());
  const OIIO::ImageSpec spec = input->spec();
  if (spec.width > side_limit || spec.height > side_limit) {
    throw InputError("{}: {}x{} is past the limit of {} pixels a side; scale it down", file.string(), spec.width,
                     spec.height, side_limit);
  }
  if (spec.deep || spec.depth > 1 || spec.nchannels < 1 || spec.width < 1 || spec.height < 1)
    throw unreadable("it is not a flat picture");

  const auto count = static_cast<std::size_t>(spec.nchannels);
  std::vector<float> interleaved(spec.image_pixels() * count);
  if (!input->read_image(0, 0, 0, spec.nchannels, OIIO::TypeDesc::FLOAT, interleaved.data()))
    throw unreadable(input->geterror());

  Image image{.channels = spec.channelnames,
              .origin = {spec.x - spec.full_x, spec.y - spec.full_y},
              .display_size = {spec.full_width, spec.full_height},
              .floating_point = spec.format.is_floating_point()};
  for (std::size_t channel = 0; channel < count; ++channel) {
    auto& cells = image.planes.emplace_back(glm::ivec2(spec.width, spec.height)).cells();
    for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = interleaved[i * count + channel];
  }
  for (const auto& attribute : spec.extra_attribs) {
    if (attribute.type() == OIIO::TypeString) image.texts[attribute.name().string()] = attribute.get_string();
  }
  return image;
}

}  // namespace pleinair
