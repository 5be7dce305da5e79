#include "support/rasters.hpp"

#include <cpl_string.h>
#include <gdal_utils.h>
#include <ogr_srs_api.h>

#include "core/atomic_file.hpp"
#include "image/exr.hpp"
#include "image/png.hpp"
#include "paint/readout.hpp"
#include "terrain/gdal.hpp"

namespace pleinair::testing {

void RasterFile::write(const std::string& file, const std::function<double(int, int, int)>& value) const {
  set_up_gdal();
  GDALDatasetH dataset = GDALCreate(GDALGetDriverByName("GTiff"), file.c_str(), size.x, size.y, bands,
                                    GDALGetDataTypeByName(type.c_str()), nullptr);
  REQUIRE(dataset != nullptr);
  if (auto transform = geotransform) GDALSetGeoTransform(dataset, transform->data());
  if (geotransform && !crs.empty()) {
    OGRSpatialReferenceH reference = OSRNewSpatialReference(nullptr);
    OSRSetFromUserInput(reference, crs.c_str());
    GDALSetSpatialRef(dataset, reference);
    OSRRelease(reference);
  }
  for (int index = 0; index < bands; ++index) {
    GDALRasterBandH band = GDALGetRasterBand(dataset, index + 1);
    Grid<double> values(size);
    for_each_cell(size, [&](int x, int y) { values(x, y) = value(x, y, index); });
    if (nodata) GDALSetRasterNoDataValue(band, *nodata);
    if (!unit.empty()) GDALSetRasterUnitType(band, unit.c_str());
    for (const auto& [name, text] : metadata) GDALSetMetadataItem(band, name.c_str(), text.c_str(), nullptr);
    REQUIRE(GDALRasterIO(band, GF_Write, 0, 0, size.x, size.y, values.cells().data(), size.x, size.y, GDT_Float64, 0,
                         0) == CE_None);
  }
  GDALClose(dataset);
}

void convert_raster(const std::string& from, const std::string& to, const std::string& flags) {
  CPLStringList words(CSLTokenizeString(flags.c_str()));
  const std::shared_ptr<GDALTranslateOptions> options(GDALTranslateOptionsNew(words.List(), nullptr),
                                                      GDALTranslateOptionsFree);
  const Raster source = Raster::open(from);
  GDALDatasetH result = GDALTranslate(to.c_str(), source.handle(), options.get(), nullptr);
  REQUIRE(result != nullptr);
  GDALClose(result);
}

void write_dem(const std::string& file, int side, double spacing_m,
               const std::function<double(double, double)>& height) {
  RasterFile{.size = {side, side}, .geotransform = {{500000, spacing_m, 0, 5000000, 0, -spacing_m}}}.write(
      file, [&](int x, int y, int /*band*/) {
        return height((x + 0.5 - side / 2.0) * spacing_m, (side / 2.0 - y - 0.5) * spacing_m);
      });
}

void write_png(const std::string& file, glm::ivec2 size, const std::function<glm::vec4(int, int)>& color) {
  PackedPixels pixels{
      size, {{"R", SampleType::Byte}, {"G", SampleType::Byte}, {"B", SampleType::Byte}, {"A", SampleType::Byte}}};
  allocate(pixels);
  std::byte* next = pixels.bytes.data();
  for_each_cell(size, [&](int x, int y) { next = store_bytes(next, glm::u8vec4(color(x, y) * 255.0F + 0.5F)); });
  write_file(file, encode_png(pixels, true));
}

ExrRows exr_rows(glm::ivec2 size, const std::vector<Channel>& channels,
                 const std::function<float(int, int, int)>& value) {
  return {size, channels, [=](int y, std::span<std::byte* const> places) {
            for (std::size_t c = 0; c < places.size(); ++c) {
              std::byte* next = places[c];
              for (int x = 0; x < size.x; ++x) {
                const float own = value(x, y, static_cast<int>(c));
                next = channels[c].type == SampleType::Half ? store_bytes(next, imath_float_to_half(own))
                                                            : store_bytes(next, own);
              }
            }
          }};
}

void write_exr(const std::string& file, glm::ivec2 size, const std::vector<std::string>& channels,
               const std::function<float(int, int, int)>& value) {
  std::vector<Channel> floats;
  floats.reserve(channels.size());
  for (const std::string& name : channels) floats.push_back({name, SampleType::Float});
  write_file(file, encode_exr(exr_rows(size, floats, value), {}));
}

std::unique_ptr<Shot> load_shot(const Folder& folder, const std::string& scene, const std::string& camera,
                                const std::vector<std::string>& assignments) {
  std::vector<Override> overrides = {{"cache.folder=" + folder / "cache", "test"}};
  if (!camera.empty()) overrides.push_back({"camera.file=" + folder.write("camera.yaml", camera), "test"});
  for (const std::string& assignment : assignments) overrides.push_back({assignment, "--set " + assignment});
  const std::string version = scene.find("version:") == std::string::npos ? "\nversion: 1\n" : "";
  return std::make_unique<Shot>(load_scene(folder.write("scene.yaml", scene + version), overrides));
}

}  // namespace pleinair::testing
