#include "terrain/raw_file.hpp"

#include <algorithm>
#include <fstream>

#include "core/log.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

struct RawType {
  std::string_view name;
  GDALDataType type;

  [[nodiscard]] int bytes() const { return GDALGetDataTypeSizeBytes(type); }
};

/// The likelier first.
constexpr std::array kRawTypes = {RawType{"uint16", GDT_UInt16}, RawType{"float32", GDT_Float32},
                                  RawType{"uint8", GDT_Byte},    RawType{"float64", GDT_Float64},
                                  RawType{"int16", GDT_Int16},   RawType{"int32", GDT_Int32},
                                  RawType{"uint32", GDT_UInt32}};

const RawType& raw_type(std::string_view name) { return *std::ranges::find(kRawTypes, name, &RawType::name); }

std::string_view type_by_extension(const std::filesystem::path& file) {
  const std::string extension = extension_of(file);
  if (extension == ".r16" || extension == ".raw") return "uint16";
  if (extension == ".r32") return "float32";
  return extension == ".r8" ? "uint8" : "";
}

/// The scene's size or else a square, if samples of this type fill it.
std::optional<glm::ivec2> fitting_size(double bytes, const RawType& type, const Setting& terrain) {
  const double samples = bytes / type.bytes();
  const glm::dvec2 size = terrain.has("size") ? terrain["size"].pair() : glm::dvec2(std::round(std::sqrt(samples)));
  return size.x * size.y == samples && samples >= 4 ? std::optional(glm::ivec2(size)) : std::nullopt;
}

[[noreturn]] void fail_to_fit(const std::string& file, double bytes, const RawType& type, const Setting& terrain) {
  const std::string wanted = terrain.has("size")
                                 ? fmt::format("{}x{}", terrain["size"].pair().x, terrain["size"].pair().y)
                                 : std::string("a square of");
  std::string other;
  for (const RawType& candidate : kRawTypes) {
    const auto size = fitting_size(bytes, candidate, terrain);
    if (!size) continue;
    other = fmt::format("they fit {0}x{1} of {2}, so add `sample_type: {2}` under terrain, or ", size->x, size->y,
                        candidate.name);
    break;
  }
  throw InputError(
      "{}: its {} bytes are not {} {} samples; {}if it is not truncated, give `size: [width, height]` under "
      "terrain",
      file, bytes, wanted, type.name, other);
}

/// How the samples of one reading behave. Land read rightly is smooth.
struct Behaviour {
  /// The mean step between neighbours, and that over the mean distance from the mean.
  double step = 0;
  double roughness = 0;
  /// The share that no height could be.
  double absurd = 0;
};

Behaviour behaviour_of(const Raster& raster) {
  const glm::ivec2 size = raster.size();
  const glm::ivec2 window(std::min(size.x, 4096), std::min(size.y, 32));
  std::vector<double> values;
  Behaviour result;
  for (int i = 0; i < window.y; ++i) {
    const glm::ivec2 corner((size.x - window.x) / 2, (2 * i + 1) * size.y / (2 * window.y));
    Grid<double> row = raster.read(raster.band(1), corner, {window.x, 1});
    for (int x = 0; x < window.x; ++x) {
      const double magnitude = std::abs(row(x, 0));
      const bool absurd = magnitude != 0 && !(magnitude > 1e-12 && magnitude < 1e12);
      if (absurd) row(x, 0) = 0;
      result.absurd += static_cast<double>(absurd);
      result.step += x == 0 ? 0 : std::abs(row(x, 0) - row(x - 1, 0));
      values.push_back(row(x, 0));
    }
  }
  const auto count = static_cast<double>(values.size());
  double mean = 0;
  double spread = 0;
  for (const double value : values) mean += value / count;
  for (const double value : values) spread += std::abs(value - mean);
  return {result.step / count, spread > 0 ? result.step / spread : 0, result.absurd / count};
}

bool looks_big_endian(const Behaviour& little, const Behaviour& big) {
  if (std::abs(little.absurd - big.absurd) > 0.1) return big.absurd < little.absurd;
  return 2 * big.roughness < little.roughness;
}

}  // namespace

bool is_raw_file(const std::filesystem::path& file, const Setting& terrain) {
  std::error_code ignored;
  if (std::filesystem::exists(std::filesystem::path(file).replace_extension(".hdr"), ignored)) return false;
  return !type_by_extension(file).empty() || (terrain.has("sample_type") && !Raster::has_known_format(file));
}

Raster open_raw_file(const std::filesystem::path& file, const Setting& terrain) {
  const RawType& type = raw_type(terrain.has("sample_type") ? terrain["sample_type"].text() : type_by_extension(file));
  const auto bytes = static_cast<double>(std::filesystem::file_size(file));
  const auto size = fitting_size(bytes, type, terrain);
  if (!size) fail_to_fit(file.string(), bytes, type, terrain);

  const auto reading = [&](GDALDataType as, bool big_endian) { return Raster::open_raw(file, *size, as, big_endian); };
  const bool may_be_signed = type.type == GDT_UInt16 && !terrain.has("sample_type");
  const auto best_type = [&](bool big_endian) {
    // Heights below zero, read without their sign, are cliffs of 65,536.
    const bool signed_is_smoother = may_be_signed && 2 * behaviour_of(reading(GDT_Int16, big_endian)).step <
                                                         behaviour_of(reading(GDT_UInt16, big_endian)).step;
    return signed_is_smoother ? GDT_Int16 : type.type;
  };
  bool big_endian = terrain.has("byte_order") && terrain["byte_order"].choice<bool>({{"little", false}, {"big", true}});
  if (!terrain.has("byte_order") &&
      looks_big_endian(behaviour_of(reading(best_type(false), false)), behaviour_of(reading(best_type(true), true)))) {
    big_endian = true;
    warn(file.string() +
         ": it is smooth only in big-endian byte order, so it is read that way; set terrain.byte_order");
  }
  const GDALDataType chosen = best_type(big_endian);
  if (chosen != type.type)
    warn(file.string() + ": it is smooth only as int16, so it is read that way; set terrain.sample_type");
  return reading(chosen, big_endian);
}

}  // namespace pleinair
