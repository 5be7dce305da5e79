#include "terrain/dem_files.hpp"

#include <fnmatch.h>

#include <map>

#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> expand(const Setting& entry) {
  std::error_code ignored;
  const fs::path pattern = entry.text();
  if (fs::exists(pattern, ignored)) return {pattern};

  // Part by part, since glob() would take brackets in a folder's name for a pattern.
  std::vector<fs::path> found = {""};
  for (const fs::path& part : pattern) {
    std::vector<fs::path> deeper;
    for (const fs::path& folder : found) {
      if (fs::exists(folder / part, ignored)) {
        deeper.push_back(folder / part);
        continue;
      }
      for (const auto& item : fs::directory_iterator(folder.empty() ? "." : folder, ignored)) {
        const fs::path name = item.path().filename();
        if (fnmatch(part.c_str(), name.c_str(), FNM_PERIOD) == 0) deeper.push_back(folder / name);
      }
    }
    found = std::move(deeper);
  }
  if (found.empty()) entry.location().fail("no file matches '{}'; check the pattern", entry.text());
  std::ranges::sort(found);
  return found;
}

Raster open_one(const fs::path& file, const Setting& terrain) {
  const std::string extension = extension_of(file);
  std::error_code ignored;
  const bool described = fs::exists(fs::path(file).replace_extension(".hdr"), ignored);
  if (described || (extension != ".r16" && extension != ".r32" && extension != ".raw")) {
    if (terrain.has("size")) terrain["size"].location().fail("'terrain.size' is only for raw files; remove it");
    return Raster::open(file);
  }
  const GDALDataType type = extension == ".r32" ? GDT_Float32 : GDT_UInt16;
  const double samples = static_cast<double>(fs::file_size(file, ignored)) / GDALGetDataTypeSizeBytes(type);
  const glm::dvec2 size = terrain.has("size") ? terrain["size"].pair() : glm::dvec2(std::round(std::sqrt(samples)));
  if (size.x * size.y != samples || samples < 4) {
    throw InputError(
        "{}: its {} samples do not fill {}x{}; if it is not truncated, give `size: [width, height]` under terrain",
        file.string(), samples, size.x, size.y);
  }
  return Raster::open_raw(file, glm::ivec2(size), type);
}

}  // namespace

std::optional<double> metres_in(const std::string& unit) {
  constexpr double kFoot = 0.3048;
  constexpr double kSurveyFoot = 1200.0 / 3937.0;
  static const std::map<std::string, double> kUnits = {{"m", 1},
                                                       {"metre", 1},
                                                       {"meter", 1},
                                                       {"km", 1000},
                                                       {"kilometre", 1000},
                                                       {"kilometer", 1000},
                                                       {"dm", 0.1},
                                                       {"decimetre", 0.1},
                                                       {"decimeter", 0.1},
                                                       {"cm", 0.01},
                                                       {"centimetre", 0.01},
                                                       {"centimeter", 0.01},
                                                       {"mm", 0.001},
                                                       {"millimetre", 0.001},
                                                       {"millimeter", 0.001},
                                                       {"ft", kFoot},
                                                       {"foot", kFoot},
                                                       {"feet", kFoot},
                                                       {"international foot", kFoot},
                                                       {"us survey foot", kSurveyFoot},
                                                       {"us survey feet", kSurveyFoot},
                                                       {"ftus", kSurveyFoot},
                                                       {"us-ft", kSurveyFoot},
                                                       {"foot_us", kSurveyFoot},
                                                       {"sft", kSurveyFoot}};
  const std::string name = lower_case(trimmed(unit));
  auto found = kUnits.find(name);
  if (found == kUnits.end() && name.ends_with('s')) found = kUnits.find(name.substr(0, name.size() - 1));
  return found == kUnits.end() ? std::nullopt : std::optional(found->second);
}

DemFiles open_dem_files(const Setting& terrain) {
  const Setting dem = terrain["dem"];
  std::vector<Raster> tiles;
  for (const Setting& entry : dem.node().is_list() ? dem.items() : std::vector{dem}) {
    for (const fs::path& file : expand(entry)) tiles.push_back(open_one(file, terrain));
  }
  const auto unit_of = [](const Raster& tile) { return metres_in(GDALGetRasterUnitType(tile.band(1))).value_or(1); };
  for (const Raster& tile : tiles) {
    if (unit_of(tile) != unit_of(tiles.front())) {
      throw InputError("{}: its heights are in another unit than those of {}; convert it with gdal_translate -scale",
                       tile.name(), tiles.front().name());
    }
  }
  return {tiles.size() == 1 ? tiles.front() : Raster::mosaic(tiles), tiles.front()};
}

}  // namespace pleinair
