#include "terrain/dem_files.hpp"

#include <fnmatch.h>

#include "core/text_file.hpp"
#include "terrain/raw_file.hpp"

namespace pleinair {
namespace {

namespace fs = std::filesystem;

/// GDAL finds these itself, and a viewer may add them at any time.
bool is_sidecar(const fs::path& file) {
  constexpr std::array<std::string_view, 12> kExtensions = {".xml", ".aux", ".ovr", ".msk", ".prj", ".hdr",
                                                            ".stx", ".tfw", ".pgw", ".jgw", ".blw", ".wld"};
  return std::ranges::count(kExtensions, extension_of(file)) > 0;
}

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
  if (!std::ranges::all_of(found, is_sidecar)) std::erase_if(found, is_sidecar);
  if (found.empty()) entry.location().fail("no file matches '{}'; check the pattern", entry.text());
  std::ranges::sort(found);
  return found;
}

}  // namespace

std::vector<fs::path> list_dem_files(const Setting& terrain) {
  const Setting dem = terrain["dem"];
  std::vector<fs::path> files;
  for (const Setting& entry : dem.node().is_list() ? dem.items() : std::vector{dem})
    std::ranges::move(expand(entry), std::back_inserter(files));
  return files;
}

Raster open_dem_file(const fs::path& file, const Setting& terrain) {
  const bool raw = is_raw_file(file, terrain);
  for (const std::string_view key : {"size", "sample_type", "byte_order"}) {
    if (!raw && terrain.has(key)) terrain[key].location().fail("'terrain.{}' is only for raw files; remove it", key);
  }
  if (raw && terrain.has("variable"))
    terrain["variable"].location().fail("a raw file holds only one grid; remove 'terrain.variable'");
  return raw ? open_raw_file(file, terrain) : Raster::open(file, {"terrain.variable", terrain.text_if("variable")});
}

}  // namespace pleinair
