#include "terrain/gdal.hpp"

#include <cpl_conv.h>
#include <cpl_string.h>
#include <gdal_utils.h>

#include <mutex>
#include <utility>

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/memory.hpp"
#include "core/network.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "image/picture_file.hpp"

namespace pleinair {
namespace {

namespace fs = std::filesystem;

std::string last_error() {
  const std::string message = CPLGetLastErrorMsg();
  return message.empty() ? "GDAL gives no reason" : std::string(trimmed(message));
}

CPLStringList argument_list(const std::vector<std::string>& arguments) {
  CPLStringList list;
  for (const std::string& argument : arguments) list.AddString(argument.c_str());
  return list;
}

GDALDatasetH try_open(const std::string& name) {
  return GDALOpenEx(name.c_str(), GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR, nullptr, nullptr, nullptr);
}

GDALDatasetH open_inside_zip(const fs::path& file) {
  const std::string archive = "/vsizip/{" + fs::absolute(file).string() + "}";
  const CPLStringList members(VSIReadDirRecursive(archive.c_str()));
  std::vector<std::string> rasters;
  for (int i = 0; i < members.size(); ++i) {
    const std::string member = archive + "/" + members[i];
    const bool sidecar = member.ends_with(".ovr") || member.ends_with(".aux") || member.ends_with("/");
    if (GDALDatasetH probe = sidecar ? nullptr : try_open(member)) {
      rasters.push_back(member);
      GDALClose(probe);
    }
  }
  if (rasters.size() != 1) {
    throw InputError("{}: the archive holds {} readable rasters; unpack it and name the one to use", file.string(),
                     rasters.size());
  }
  return try_open(rasters.front());
}

/// Debian's GDAL has no EXR driver.
Raster open_exr(const fs::path& file, const GridChoice& choice) {
  StoredPicture picture =
      read_stored_picture(file, {.layer_key = choice.key, .layer = choice.name}, limits::kImageSide);
  const int bands = picture.channels.grey() ? 1 : (picture.channels.alpha ? 4 : 3);
  return Raster::in_memory(file, std::move(picture.pixels), bands);
}

/// GDAL's name for the chosen grid of a file that holds several.
std::string choose_grid(const Raster& container, const GridChoice& choice) {
  const CPLStringList listed(GDALGetMetadata(container.handle(), "SUBDATASETS"), FALSE);
  std::vector<std::string> names;
  while (const char* whole = listed.FetchNameValue(fmt::format("SUBDATASET_{}_NAME", names.size() + 1).c_str())) {
    const std::string last = replace_all(split(whole, ':').back(), "\"", "");
    if (names.emplace_back(last.substr(std::min(last.find_first_not_of('/'), last.size()))) == choice.name)
      return whole;
  }
  if (names.empty() && !choice.name.empty())
    throw InputError("{}: it has no grid named '{}', and no choice of grids; remove {}", container.name(), choice.name,
                     choice.key);
  if (names.empty() || choice.key.empty())
    throw InputError("{}: it holds several grids or none; extract the one to use with gdal_translate",
                     container.name());
  throw InputError("{}: {}; set {} to one of: {}", container.name(),
                   choice.name.empty() ? "it holds several grids" : "it has no grid named '" + choice.name + "'",
                   choice.key, join(names, ", "));
}

/// These drivers return zeros for what a short file lacks, and report nothing.
void reject_short_file(const Raster& raster, const fs::path& file) {
  const std::string driver = GDALGetDriverShortName(GDALGetDatasetDriver(raster.handle()));
  std::error_code error;
  const auto bytes = static_cast<double>(fs::file_size(file, error));
  if (error || (driver != "ENVI" && driver != "netCDF")) return;
  VSILFILE* stream = VSIFOpenL(file.c_str(), "rb");
  std::array<char, 3> magic{};
  const bool classic = VSIFReadL(magic.data(), 1, 3, stream) == 3 && std::string_view(magic.data(), 3) == "CDF";
  VSIFCloseL(stream);
  const double needed =
      static_cast<double>(raster.size().x) * raster.size().y * GDALGetDataTypeSizeBytes(raster.type());
  if ((classic || driver == "ENVI") && bytes < needed) {
    throw InputError("{}: the file is truncated; download or export it again", file.string());
  }
}

}  // namespace

void release_gdal_cache() {
  for (bool more = true; more;) more = GDALFlushCacheBlock() != 0;
  release_freed_memory();
}

void set_up_gdal() {
  static std::once_flag once;
  std::call_once(once, [] {
    CPLSetErrorHandler(CPLQuietErrorHandler);
    CPLSetConfigOption("GDAL_ERROR_ON_LIBJPEG_WARNING", "TRUE");
    CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
    // Or a GeoTIFF's vertical axis, which may be a depth, is left out.
    CPLSetConfigOption("GTIFF_REPORT_COMPD_CS", "YES");
    GDALSetCacheMax64(GIntBig{192} << 20);
    GDALAllRegister();
  });
}

Raster::Raster(GDALDatasetH handle, std::string name, std::vector<Raster> sources) : name_(std::move(name)) {
  if (handle == nullptr) {
    throw InputError("{}: cannot read this as a raster ({}); check that the file is whole, or convert it to a GeoTIFF",
                     name_, last_error());
  }
  handle_.reset(handle, [kept = std::move(sources)](void* closing) { GDALClose(closing); });
}

Raster Raster::open(const fs::path& file, const GridChoice& choice) {
  set_up_gdal();
  CPLErrorReset();
  const std::string extension = extension_of(file);
  if (extension == ".exr") return open_exr(file, choice);
  const NetworkWatch watch(file.string());
  GDALDatasetH handle = try_open(file.string());
  if (handle == nullptr && extension == ".zip") handle = open_inside_zip(file);
  if (handle == nullptr && extension == ".gz") handle = try_open("/vsigzip/" + file.string());
  if (handle == nullptr) watch.check();
  Raster raster(handle, file.string(), {});
  const char* own_name =
      GDALGetRasterCount(handle) == 0 ? nullptr : GDALGetMetadataItem(raster.band(1), "NETCDF_VARNAME", nullptr);
  if (GDALGetRasterCount(handle) == 0 || (!choice.name.empty() && (own_name == nullptr || choice.name != own_name)))
    raster = Raster(try_open(choose_grid(raster, choice)), file.string(), {});
  watch.check();
  if (GDALGetRasterCount(raster.handle()) == 0)
    throw InputError("{}: '{}' is not a flat grid; extract one with gdal_translate", file.string(), choice.name);
  if (std::max(raster.size().x, raster.size().y) > limits::kDemSide) {
    throw InputError("{}: {}x{} is past the limit of {} samples a side; crop it", file.string(), raster.size().x,
                     raster.size().y, limits::kDemSide);
  }
  reject_short_file(raster, file);
  return raster;
}

Raster Raster::open_raw(const fs::path& file, glm::ivec2 size, GDALDataType type, bool big_endian) {
  set_up_gdal();
  const std::string description = fmt::format(
      R"(<VRTDataset rasterXSize="{}" rasterYSize="{}"><VRTRasterBand dataType="{}" band="1" subClass="VRTRawRasterBand">)"
      R"(<SourceFilename relativeToVRT="0">{}</SourceFilename><ByteOrder>{}</ByteOrder></VRTRasterBand></VRTDataset>)",
      size.x, size.y, GDALGetDataTypeName(type), markup_escaped(file.string()), big_endian ? "MSB" : "LSB");
  return {try_open(description), file.string(), {}};
}

Raster Raster::in_memory(const fs::path& file, Grid<glm::vec4> pixels, int bands) {
  set_up_gdal();
  const glm::ivec2 size = pixels.size();
  GDALDatasetH memory = GDALCreate(GDALGetDriverByName("MEM"), "", size.x, size.y, bands, GDT_Float32, nullptr);
  if (memory == nullptr ||
      GDALDatasetRasterIO(memory, GF_Write, 0, 0, size.x, size.y, pixels.cells().data(), size.x, size.y, GDT_Float32,
                          bands, nullptr, sizeof(glm::vec4), 0, sizeof(float)) != CE_None) {
    throw InputError("{}: cannot hold this image in memory; convert it to a GeoTIFF", file.string());
  }
  if (bands == 4) GDALSetRasterColorInterpretation(GDALGetRasterBand(memory, 4), GCI_AlphaBand);
  return {memory, file.string(), {}};
}

bool Raster::has_known_format(const fs::path& file) {
  set_up_gdal();
  return extension_of(file) == ".exr" ||
         GDALIdentifyDriverEx(file.c_str(), GDAL_OF_RASTER, nullptr, nullptr) != nullptr;
}

Raster Raster::translated(const std::vector<std::string>& arguments) const {
  CPLStringList list = argument_list(arguments);
  list.AddString("-of").AddString("VRT");
  GDALTranslateOptions* options = GDALTranslateOptionsNew(list.List(), nullptr);
  GDALDatasetH result = GDALTranslate("", handle(), options, nullptr);
  GDALTranslateOptionsFree(options);
  return {result, name_, {*this}};
}

Raster Raster::warped(const std::vector<std::string>& arguments) const {
  CPLStringList list = argument_list(arguments);
  list.AddString("-of").AddString("VRT").AddString("-ovr").AddString("NONE");
  GDALWarpAppOptions* options = GDALWarpAppOptionsNew(list.List(), nullptr);
  GDALDatasetH source = handle();
  GDALDatasetH result = GDALWarp("", nullptr, 1, &source, options, nullptr);
  GDALWarpAppOptionsFree(options);
  return {result, name_, {*this}};
}

Raster Raster::placed_at(std::array<double, 6> geotransform) const {
  // With nothing to change, GDAL would copy a virtual raster through its XML, which loses the sources that have no
  // file.
  Raster placed = translated({"-a_ullr", "0", "1", "1", "0"});
  GDALSetGeoTransform(placed.handle(), geotransform.data());
  return placed;
}

int Raster::color_bands() const {
  const int count = GDALGetRasterCount(handle());
  return count > 1 && GDALGetRasterColorInterpretation(band(count)) == GCI_AlphaBand ? count - 1 : count;
}

std::optional<std::array<double, 6>> Raster::geotransform() const {
  std::array<double, 6> transform{};
  if (GDALGetGeoTransform(handle(), transform.data()) != CE_None) return std::nullopt;
  if (transform == std::array<double, 6>{0, 1, 0, 0, 0, 1}) return std::nullopt;  // what drivers give for "unknown"
  return transform;
}

Grid<double> Raster::glance(int number) const {
  // Whole rows, so that the file's overviews are not consulted.
  Grid<double> values(glm::min(size(), 64));
  for (int y = 0; y < values.height(); ++y) {
    const Grid<double> row =
        read(band(number), {0, (size().y - 1) * y / std::max(1, values.height() - 1)}, {size().x, 1});
    for (int x = 0; x < values.width(); ++x) values(x, y) = row(x * size().x / values.width(), 0);
  }
  return values;
}

glm::dvec2 Raster::range(int number) const {
  const NetworkWatch watch(name_);
  glm::dvec2 range(0);
  GDALComputeRasterMinMax(band(number), FALSE, &range.x);
  watch.check();
  return std::isfinite(range.x + range.y) ? range : glm::dvec2(0);
}

Grid<double> Raster::read(GDALRasterBandH source, glm::ivec2 corner, glm::ivec2 window) const {
  Grid<double> values(window);
  CPLErrorReset();
  const NetworkWatch watch(name_);
  const CPLErr result = GDALRasterIO(source, GF_Read, corner.x, corner.y, window.x, window.y, values.cells().data(),
                                     window.x, window.y, GDT_Float64, 0, 0);
  watch.check();
  if (result != CE_None || CPLGetLastErrorType() >= CE_Failure) {
    throw InputError("{}: the file is truncated or damaged near row {} ({}); download or export it again", name_,
                     corner.y, last_error());
  }
  return values;
}

}  // namespace pleinair
