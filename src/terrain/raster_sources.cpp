#include "terrain/raster_sources.hpp"

#include <cpl_conv.h>
#include <cpl_minixml.h>
#include <cpl_string.h>
#include <cpl_vsi.h>

#include <set>

#include "core/network.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "terrain/gdal.hpp"
#include "terrain/georeference.hpp"

namespace pleinair {
namespace {

namespace fs = std::filesystem;

/// Viewers write statistics into these. What else they may hold is taken from the open dataset instead.
bool holds_statistics(const fs::path& file) {
  const std::string name = lower_case(file.filename().string());
  return name.ends_with(".aux.xml") || name.ends_with(".stx") || name == "sta.adf";
}

bool is_remote(const std::string& name) {
  const std::string lower = lower_case(name);
  for (const std::string_view mark : {"http://", "https://", "ftp://"}) {
    if (lower.find(mark) != std::string::npos) return true;
  }
  for (std::size_t at = name.find("/vsi"); at != std::string::npos; at = name.find("/vsi", at + 1)) {
    if (!VSIIsLocal(name.c_str() + at)) return true;
  }
  return lower.starts_with("pg:");
}

/// The stretches of a GDAL name that may be paths, as in NETCDF:"a.nc":z or /vsizip/{a.zip}/b.tif.
std::vector<std::string> possible_paths(const std::string& name) {
  std::vector<std::string> paths = {name};
  for (const char* marks : {"\"", "{}", ":\"{},?"}) {
    for (std::size_t start = 0; start < name.size();) {
      const std::size_t end = std::min(name.find_first_of(marks, start), name.size());
      if (end > start) paths.push_back(name.substr(start, end - start));
      start = end + 1;
    }
  }
  for (std::string& path : paths) {
    while (path.starts_with("/vsi") && path.find('/', 1) != std::string::npos) path.erase(0, path.find('/', 1) + 1);
  }
  return paths;
}

/// The file or folder itself, or the archive that it lies in.
std::optional<fs::path> on_disk(const fs::path& path) {
  std::error_code ignored;
  if (fs::exists(path, ignored)) return path;
  for (fs::path part = path; part.has_relative_path(); part = part.parent_path()) {
    if (fs::is_regular_file(part, ignored)) return part;
  }
  return std::nullopt;
}

/// The name of a virtual raster's source, with its path made to start from that raster's folder.
std::string relative_to(const fs::path& folder, const std::string& name) {
  for (const std::string& path : possible_paths(name)) {
    if (on_disk(folder / path))
      return std::string(name).replace(name.find(path), path.size(), (folder / path).string());
  }
  return (folder / name).string();
}

class SourceWalk {
 public:
  SourceWalk(RasterSources& found, std::string user) : found_(found), user_(std::move(user)) {}

  /// pleinair never reads a raster's overviews, but a virtual raster that shrinks it does.
  void visit(GDALDatasetH dataset, bool overviews_count) {
    add_facts(dataset);
    const std::string name = GDALGetDescription(dataset);
    const std::string driver = GDALGetDriverShortName(GDALGetDatasetDriver(dataset));
    add_named(name, driver == "Zarr");
    const CPLStringList listed(GDALGetFileList(dataset));
    for (int i = 0; i < listed.size(); ++i) {
      std::error_code ignored;
      if (fs::is_regular_file(listed[i], ignored) && (overviews_count || extension_of(listed[i]) != ".ovr"))
        add_file(listed[i]);
    }
    // GDAL's own list leaves out the sources of sources, and those that are not plain files.
    if (char** xml = driver == "VRT" ? GDALGetMetadata(dataset, "xml:VRT") : nullptr; xml != nullptr) {
      const CPLXMLTreeCloser tree(CPLParseXMLString(xml[0]));
      follow(tree.get(), fs::path(name).parent_path());
    }
  }

  void add_file(const fs::path& file) {
    std::error_code ignored;
    if (!holds_statistics(file) && seen_files_.insert(fs::weakly_canonical(file, ignored)).second)
      found_.files.push_back(file);
  }

 private:
  void add_facts(GDALDatasetH dataset) {
    Digest& facts = found_.facts;
    std::array<double, 6> transform{};
    GDALGetGeoTransform(dataset, transform.data());
    for (const double term : transform) facts.add(term);
    facts.add(crs_summary(GDALGetProjectionRef(dataset)));
    for (int number = 1; number <= GDALGetRasterCount(dataset); ++number) {
      GDALRasterBandH band = GDALGetRasterBand(dataset, number);
      int declared = 0;
      const double nodata = GDALGetRasterNoDataValue(band, &declared);
      facts.add(declared != 0 ? fmt::format("{}", nodata) : "").add(GDALGetRasterUnitType(band));
      facts.add(GDALGetRasterScale(band, nullptr)).add(GDALGetRasterOffset(band, nullptr));
      facts.add(static_cast<int>(GDALGetRasterColorInterpretation(band))).add(GDALGetDescription(band));
      GDALColorTableH table = GDALGetRasterColorTable(band);
      for (int i = 0; table != nullptr && i < GDALGetColorEntryCount(table); ++i)
        facts.add_bytes(GDALGetColorEntry(table, i), sizeof(GDALColorEntry));
    }
  }

  void add_named(const std::string& name, bool is_folder_dataset) {
    std::error_code ignored;
    for (const std::string& path : possible_paths(name)) {
      const auto local = name.starts_with('<') ? std::nullopt : on_disk(path);
      if (!local) continue;
      const bool folder = fs::is_directory(*local, ignored);
      if (is_folder_dataset && extension_of(*local) != ".zip")
        add_folder(folder ? *local : fs::absolute(*local).parent_path());
      else if (!folder)
        add_file(*local);
      return;
    }
  }

  /// Its chunks are placed by their names.
  void add_folder(const fs::path& folder) {
    std::set<fs::path> members;
    for (const auto& entry : fs::recursive_directory_iterator(folder)) {
      if (entry.is_regular_file() && !holds_statistics(entry.path())) members.insert(entry.path());
    }
    for (const fs::path& member : members) {
      found_.facts.add(member.lexically_relative(folder).string());
      add_file(member);
    }
  }

  void follow(const CPLXMLNode* node, const fs::path& folder) {
    for (; node != nullptr; node = node->psNext) {
      if (node->eType != CXT_Element) continue;
      if (EQUAL(node->pszValue, "SourceFilename") || EQUAL(node->pszValue, "SourceDataset")) {
        const std::string name = CPLGetXMLValue(node, nullptr, "");
        const bool relative = CPLTestBool(CPLGetXMLValue(node, "relativeToVRT", "0")) && !is_remote(name);
        add_source(relative ? relative_to(folder, name) : name);
      }
      follow(node->psChild, folder);
    }
  }

  void add_source(const std::string& name) {
    std::error_code ignored;
    if (!seen_sources_.insert(fs::weakly_canonical(name, ignored)).second) return;
    if (is_remote(name)) {
      if (!network_allowed()) refuse_network(user_, "'" + name.substr(0, 200) + "'");
      // Hashing it would download all of it, for every task.
      if (VSIStatBufL status{}; VSIStatL(name.c_str(), &status) == 0)
        found_.facts.add(status.st_size).add(status.st_mtime);
      return;
    }
    const std::shared_ptr<void> source(GDALOpenEx(name.c_str(), GDAL_OF_RASTER, nullptr, nullptr, nullptr), GDALClose);
    if (source)
      visit(source.get(), true);
    else
      add_named(name, false);  // raw samples
  }

  RasterSources& found_;
  /// The file that the scene names.
  std::string user_;
  std::set<fs::path> seen_files_;
  std::set<fs::path> seen_sources_;
};

}  // namespace

void RasterSources::add(const Raster& raster) {
  const NetworkWatch watch(raster.name());
  SourceWalk walk(*this, raster.name());
  std::error_code ignored;
  if (fs::is_regular_file(raster.name(), ignored)) walk.add_file(raster.name());
  walk.visit(raster.handle(), false);
  watch.check();
}

}  // namespace pleinair
