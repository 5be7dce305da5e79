#include "image/image_input.hpp"

#include "core/error.hpp"
#include "core/network.hpp"
#include "core/text.hpp"
#include "image/oiio_setup.hpp"

namespace pleinair {

ImageFile::ImageFile(const std::filesystem::path& file, int side_limit, std::string_view bytes)
    : name_(file.string()),
      side_limit_(side_limit),
      memory_(OIIO::cspan<unsigned char>(reinterpret_cast<const unsigned char*>(bytes.data()), std::ssize(bytes))) {
  set_up_oiio();
  OIIO::ImageSpec hints;
  hints.attribute("oiio:UnassociatedAlpha", 1);
  void* proxy = &memory_;
  if (!bytes.empty()) hints.attribute("oiio:ioproxy", OIIO::TypeDesc::PTR, static_cast<const void*>(&proxy));
  const NetworkWatch watch(name_);
  input_ = OIIO::ImageInput::open(name_, &hints, bytes.empty() ? nullptr : &memory_);
  watch.check();
  if (!input_) fail(OIIO::geterror());
}

void ImageFile::fail(const std::string& reason) const {
  throw InputError("{}: cannot read this image ({}); export or copy it again", name_,
                   trimmed(reason.substr(0, reason.find('\n'))));
}

std::vector<float> ImageFile::read(int part, int first_channel, int end_channel) {
  if (!input_->seek_subimage(part, 0)) fail(input_->geterror());
  const OIIO::ImageSpec& spec = input_->spec();
  if (spec.width > side_limit_ || spec.height > side_limit_) {
    throw InputError("{}: {}x{} is past the limit of {} pixels a side; scale it down", name_, spec.width, spec.height,
                     side_limit_);
  }
  if (spec.deep || spec.depth > 1 || spec.nchannels < 1 || spec.width < 1 || spec.height < 1)
    fail("it is not a flat picture");
  std::vector<float> values(spec.image_pixels() * static_cast<std::size_t>(end_channel - first_channel));
  if (!input_->read_image(part, 0, first_channel, end_channel, OIIO::TypeDesc::FLOAT, values.data()))
    fail(input_->geterror());
  return values;
}

}  // namespace pleinair
