#include "paint/easel.hpp"

#include "paint/painter.hpp"
#include "paint/readout.hpp"

namespace pleinair {

Easel::Easel(const Context& context, const BrushAtlas& brushes) : context_(context), brushes_(brushes) {}

Easel::~Easel() = default;

Picture Easel::paint(const Painting& painting) {
  std::unique_ptr<Painter>& painter = painters_[&painting.subjects];
  if (!painter)
    painter =
        std::make_unique<Painter>(context_, painting.subjects, brushes_, FrameLayout{painting.pixels, {}, 0}, false);
  painter->submit(painting.request);
  const RenderedFrame painted = painter->collect();
  Picture picture(painted.size);
  for_each_cell(painted.size, [&](int x, int y) {
    picture(x, y) = pixel_of(painted.picture, row_start(painted.size, y) + static_cast<std::size_t>(x));
  });
  return picture;
}

const std::shared_ptr<const Picture>& Easel::picture_of(const std::shared_ptr<const Painting>& painting) {
  std::erase_if(pictures_, [](const auto& entry) { return entry.first.expired(); });
  std::shared_ptr<const Picture>& picture = pictures_[painting];
  if (!picture) picture = std::make_shared<const Picture>(paint(*painting));
  return picture;
}

}  // namespace pleinair
