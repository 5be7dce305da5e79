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

/// How the samples of one reading behave. Land read rightly is smooth.
struct Behaviour {
  /// The mean step between neighbours, and that over the mean distance from the mean.
  double step = 0;
  double roughness = 0;
  /// The same for neighbours across rows.
  double row_roughness = 0;
  /// The share that no height could be.
  double absurd = 0;
};

Behaviour behaviour_of(const Raster& raster) {
  const glm::ivec2 size = raster.size();
  const glm::ivec2 window(std::min(size.x, 4096), std::min(size.y, 32));
  std::vector<double> values;
  Behaviour result;
  double row_steps = 0;
  for (int i = 0; i < window.y; ++i) {
    const glm::ivec2 corner((size.x - window.x) / 2, std::min((2 * i + 1) * size.y / (2 * window.y), size.y - 2));
    Grid<double> rows = raster.read(raster.band(1), corner, {window.x, 2});
    for (double& value : rows.cells()) {
      const bool absurd = value != 0 && !(std::abs(value) > 1e-12 && std::abs(value) < 1e12);
      if (absurd) value = 0;
      result.absurd += absurd ? 0.5 : 0;
    }
    for (int x = 0; x < window.x; ++x) {
      result.step += x == 0 ? 0 : std::abs(rows(x, 0) - rows(x - 1, 0));
      row_steps += std::abs(rows(x, 1) - rows(x, 0));
      values.push_back(rows(x, 0));
    }
  }
  const auto count = static_cast<double>(values.size());
  double mean = 0;
  double spread = 0;
  for (const double value : values) mean += value / count;
  for (const double value : values) spread += std::abs(value - mean);
  return {result.step / count, spread > 0 ? result.step / spread : 0, spread > 0 ? row_steps / spread : 0,
          result.absurd / count};
}

bool looks_big_endian(const Behaviour& little, const Behaviour& big) {
  if (std::abs(little.absurd - big.absurd) > 0.1) return big.absurd < little.absurd;
  return 2 * big.roughness < little.roughness;
}

/// Every grid of this many samples that is at most 8 times as long as it is wide.
std::vector<glm::ivec2> oblong_sizes(double samples) {
  std::vector<glm::ivec2> sizes;
  const double side = std::sqrt(samples);
  for (int width = std::max(2, static_cast<int>(side / std::sqrt(8.0))); width <= side * std::sqrt(8.0); ++width) {
    if (std::fmod(samples, width) == 0 && samples >= 2.0 * width) sizes.emplace_back(width, samples / width);
  }
  return sizes;
}

/// Names the reading that fits the file and gives the smoothest land.
[[noreturn]] void fail_to_fit(const std::filesystem::path& file, double bytes, const RawType& type,
                              const Setting& terrain) {
  constexpr double kRoughestLand = 0.8;
  std::string cure;
  double least = kRoughestLand;
  const auto consider = [&](const RawType& candidate, glm::ivec2 size, const std::string& key) {
    for (const bool big_endian : {false, true}) {
      const Behaviour behaviour = behaviour_of(Raster::open_raw(file, size, candidate.type, big_endian));
      const double roughness = behaviour.roughness + behaviour.row_roughness;
      if (behaviour.absurd > 0.1 || roughness >= least) continue;
      least = 0.9 * roughness;  // a later reading is less likely, so it must be clearly better
      cure = fmt::format("they are smooth as {}x{} of {}, so add `{}` under terrain, or ", size.x, size.y,
                         candidate.name, key);
    }
  };
  for (const RawType& candidate : kRawTypes) {
    if (const auto size = fitting_size(bytes, candidate, terrain))
      consider(candidate, *size, fmt::format("sample_type: {}", candidate.name));
  }
  for (const glm::ivec2 size : oblong_sizes(bytes / type.bytes()))
    consider(type, size, fmt::format("size: [{}, {}]", size.x, size.y));

  const std::string wanted = terrain.has("size")
                                 ? fmt::format("{}x{}", terrain["size"].pair().x, terrain["size"].pair().y)
                                 : std::string("a square of");
  throw InputError(
      "{}: its {} bytes are not {} {} samples; {}if it is not truncated, give `size: [width, height]` or `sample_type` "
      "under terrain",
      file.string(), bytes, wanted, type.name, cure);
}

/// A grid that is 4 times as wide as high has a square's length.
void doubt_square(const std::filesystem::path& file, glm::ivec2 square, GDALDataType type, bool big_endian) {
  const auto row_roughness = [&](glm::ivec2 size) {
    return behaviour_of(Raster::open_raw(file, size, type, big_endian)).row_roughness;
  };
  const glm::ivec2 wide(2 * square.x, square.y / 2);
  if (square.y % 2 != 0 || wide.y < 2 || 4 * row_roughness(wide) >= row_roughness(square)) return;
  warn(fmt::format("{}: it is read as a square, but is far smoother as {}x{}; set terrain.size", file.string(), wide.x,
                   wide.y));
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
  if (!size) fail_to_fit(file, bytes, type, terrain);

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
  if (!terrain.has("size")) doubt_square(file, *size, chosen, big_endian);
  return reading(chosen, big_endian);
}

}  // namespace pleinair
