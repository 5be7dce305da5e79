#include "terrain/gdal.hpp"

#include <cpl_conv.h>
#include <cpl_string.h>
#include <gdal_utils.h>

#include <mutex>
#include <utility>

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "image/image.hpp"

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
GDALDatasetH load_exr(const fs::path& file) {
  const Image image = read_image(file, limits::kImageSide);
  Grid<glm::vec4> pixels = image.rgba();
  for (glm::vec4& pixel : pixels.cells()) {
    if (pixel.a > 0) pixel = {glm::vec3(pixel) / pixel.a, pixel.a};
  }
  const int bands = image.plane("G") == nullptr ? 1 : 3 + static_cast<int>(image.has_alpha());
  const glm::ivec2 size = pixels.size();
  GDALDatasetH memory = GDALCreate(GDALGetDriverByName("MEM"), "", size.x, size.y, bands, GDT_Float32, nullptr);
  if (memory == nullptr ||
      GDALDatasetRasterIO(memory, GF_Write, 0, 0, size.x, size.y, pixels.cells().data(), size.x, size.y, GDT_Float32,
                          bands, nullptr, sizeof(glm::vec4), 0, sizeof(float)) != CE_None) {
    throw InputError("{}: cannot hold this image in memory; convert it to a GeoTIFF", file.string());
  }
  if (bands == 4) GDALSetRasterColorInterpretation(GDALGetRasterBand(memory, 4), GCI_AlphaBand);
  return memory;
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

void set_up_gdal() {
  static std::once_flag once;
  std::call_once(once, [] {
    CPLSetErrorHandler(CPLQuietErrorHandler);
    CPLSetConfigOption("GDAL_ERROR_ON_LIBJPEG_WARNING", "TRUE");
    CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
    GDALSetCacheMax64(GIntBig{192} << 20);
    GDALAllRegister();
  });
}

Raster::Raster(GDALDatasetH handle, std::string name, std::vector<Raster> sources) : name_(std::move(name)) {
  if (handle == nullptr) {
    throw InputError("{}: cannot read this as a raster ({}); check that the file is whole, or convert it to a GeoTIFF",
                     name_, last_error());
  }
  for (const Raster& source : sources) files_.insert(files_.end(), source.files_.begin(), source.files_.end());
  handle_.reset(handle, [kept = std::move(sources)](void* closing) { GDALClose(closing); });
}

Raster Raster::open(const fs::path& file) {
  set_up_gdal();
  CPLErrorReset();
  const std::string extension = extension_of(file);
  GDALDatasetH handle = extension == ".exr" ? load_exr(file) : try_open(file.string());
  if (handle == nullptr && extension == ".zip") handle = open_inside_zip(file);
  if (handle == nullptr && extension == ".gz") handle = try_open("/vsigzip/" + file.string());
  Raster raster(handle, file.string(), {});
  if (GDALGetRasterCount(handle) == 0) {
    throw InputError("{}: it holds several grids or none; extract the one to use with gdal_translate", file.string());
  }
  if (std::max(raster.size().x, raster.size().y) > limits::kDemSide) {
    throw InputError("{}: {}x{} is past the limit of {} samples a side; crop it", file.string(), raster.size().x,
                     raster.size().y, limits::kDemSide);
  }
  reject_short_file(raster, file);

  raster.files_.push_back(file);
  const CPLStringList listed(GDALGetFileList(handle));
  std::error_code ignored;
  for (int i = 0; i < listed.size(); ++i) {
    const fs::path part = listed[i];
    const bool overviews = extension_of(part) == ".ovr";  // never read, so they decide no pixel
    if (part != file && !overviews && fs::is_regular_file(part, ignored)) raster.files_.push_back(part);
  }
  return raster;
}

Raster Raster::open_raw(const fs::path& file, glm::ivec2 size, GDALDataType type) {
  set_up_gdal();
  const std::string description = fmt::format(
      R"(<VRTDataset rasterXSize="{}" rasterYSize="{}"><VRTRasterBand dataType="{}" band="1" subClass="VRTRawRasterBand">)"
      R"(<SourceFilename relativeToVRT="0">{}</SourceFilename><ByteOrder>LSB</ByteOrder></VRTRasterBand></VRTDataset>)",
      size.x, size.y, GDALGetDataTypeName(type), markup_escaped(file.string()));
  Raster raster(try_open(description), file.string(), {});
  raster.files_.push_back(file);
  return raster;
}

Raster Raster::mosaic(const std::vector<Raster>& tiles) {
  std::vector<GDALDatasetH> handles;
  for (const Raster& tile : tiles) {
    if (!tile.geotransform())
      throw InputError("{}: a tile of a mosaic needs coordinates; add a world file, or join the tiles first",
                       tile.name());
    handles.push_back(tile.handle());
  }
  std::vector<std::string> words = {"-resolution", "highest"};
  if (tiles.front().color_bands() == GDALGetRasterCount(handles.front()))
    words.emplace_back("-addalpha");  // marks the gaps
  CPLStringList arguments = argument_list(words);
  GDALBuildVRTOptions* options = GDALBuildVRTOptionsNew(arguments.List(), nullptr);
  CPLErrorReset();
  GDALDatasetH handle = GDALBuildVRT("", static_cast<int>(handles.size()), handles.data(), nullptr, options, nullptr);
  GDALBuildVRTOptionsFree(options);
  const std::string complaint = CPLGetLastErrorType() == CE_None ? "" : last_error();
  Raster raster(handle, fmt::format("{} and {} more", tiles.front().name(), tiles.size() - 1), tiles);
  // GDAL would leave out a tile that does not fit, with only a warning.
  if (!complaint.empty())
    throw InputError("{}: the tiles do not fit together ({}); bring them to one CRS and type with gdalwarp",
                     raster.name(), complaint);
  if (std::max(raster.size().x, raster.size().y) > limits::kDemSide) {
    throw InputError("{}: the mosaic is past the limit of {} samples a side; check for a stray tile", raster.name(),
                     limits::kDemSide);
  }
  return raster;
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

Grid<double> Raster::read(GDALRasterBandH source, glm::ivec2 corner, glm::ivec2 window) const {
  Grid<double> values(window);
  CPLErrorReset();
  if (GDALRasterIO(source, GF_Read, corner.x, corner.y, window.x, window.y, values.cells().data(), window.x, window.y,
                   GDT_Float64, 0, 0) != CE_None ||
      CPLGetLastErrorType() >= CE_Failure) {
    throw InputError("{}: the file is truncated or damaged near row {} ({}); download or export it again", name_,
                     corner.y, last_error());
  }
  return values;
}

}  // namespace pleinair
