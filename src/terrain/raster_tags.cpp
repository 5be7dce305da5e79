#include <cpl_string.h>

#include "core/text.hpp"
#include "image/picture_file.hpp"
#include "terrain/gdal.hpp"

namespace pleinair {
namespace {

std::string channel_name(GDALRasterBandH band) {
  // Satellite products often describe their bands and leave the rest to the format's default.
  std::string described = lower_case(trimmed(GDALGetDescription(band)));
  if (described == "red" || described == "green" || described == "blue") return described;
  if (described == "nir" || described.find("infrared") != std::string::npos) return "infrared";
  const GDALColorInterp role = GDALGetRasterColorInterpretation(band);
  return role >= GCI_RedBand && role <= GCI_AlphaBand ? GDALGetColorInterpretationName(role) : "unknown";
}

/// By its signature, so that no other library is made to guess at a DEM's format.
bool is_picture_file(const std::string& file) {
  const std::array<const char*, 5> formats = {"GTiff", "PNG", "JPEG", "WEBP", nullptr};
  return GDALIdentifyDriverEx(file.c_str(), GDAL_OF_RASTER, formats.data(), nullptr) != nullptr;
}

}  // namespace

PictureTags Raster::picture_tags() const {
  // GDAL does not pass on a picture's gamma, orientation or kind of alpha.
  PictureTags tags = (is_picture_file(name_) ? read_picture_tags(name_) : std::nullopt).value_or(PictureTags{});
  if (geotransform()) tags.orientation = 1;
  tags.channels.clear();
  for (int number = 1; number <= GDALGetRasterCount(handle()); ++number)
    tags.channels.push_back(channel_name(band(number)));

  tags.floating_point = GDALDataTypeIsFloating(type()) != 0;
  tags.full_scale = tags.floating_point ? 1 : pow2(GDALGetDataTypeSizeBits(type()) - GDALDataTypeIsSigned(type())) - 1;
  tags.range = type() == GDT_Byte ? std::optional(glm::dvec2(0, 255)) : std::nullopt;
  const char* bits = GDALGetMetadataItem(band(1), "NBITS", "IMAGE_STRUCTURE");
  if (const int count = parse_integer(bits == nullptr ? "" : bits).value_or(0);
      count > 0 && count < 32 && !tags.floating_point)
    tags.range = {0, pow2(count) - 1};
  // A declared scale turns the stored numbers into reflectance.
  if (const double scale = GDALGetRasterScale(band(1), nullptr); scale > 0 && scale < 0.01) {
    tags.range = (glm::dvec2(0, 1) - GDALGetRasterOffset(band(1), nullptr)) / scale;
    tags.decoder = matrix_decoder(glm::mat3(1));
  }
  return tags;
}

}  // namespace pleinair
