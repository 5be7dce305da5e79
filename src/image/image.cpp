#include "image/image.hpp"

#include "image/image_input.hpp"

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

Image read_image(const std::filesystem::path& file, int side_limit, std::string_view bytes) {
  ImageFile source(file, side_limit, bytes);
  const OIIO::ImageSpec spec = source.input().spec();
  const auto count = static_cast<std::size_t>(spec.nchannels);
  const std::vector<float> interleaved = source.read(0, 0, spec.nchannels);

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
