// On a GPU node, encoding sets the pace. OpenEXR writes the header and most compressions. ZIP's chunks are made here,
// with ISA-L, which is several times as fast as the library's zlib.
#include "image/exr.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfPartType.h>
#include <ImfStandardAttributes.h>
#include <ImfStdIO.h>
#include <ImfVersion.h>

#include <bit>
#include <cstring>
#include <numeric>

#include "core/error.hpp"
#include "core/math.hpp"
#include "core/thread_pool.hpp"
#include "core/wide.hpp"
#include "image/deflater.hpp"

namespace pleinair {
namespace {

static_assert(std::endian::native == std::endian::little, "samples go into the file as they lie in memory");

std::array<int, 2> rational_rate(double fps) {
  const double ntsc = fps * 1.001;
  const bool whole = fps == std::round(fps);
  if (!whole && ntsc > 20 && std::abs(ntsc - std::round(ntsc)) < 0.002)
    return {static_cast<int>(std::lround(ntsc)) * 1000, 1001};
  const int thousandths = static_cast<int>(std::lround(fps * 1000));
  return {thousandths / std::gcd(thousandths, 1000), 1000 / std::gcd(thousandths, 1000)};
}

Imf::PixelType pixel_type(const Channel& channel) { return channel.type == SampleType::Half ? Imf::HALF : Imf::FLOAT; }

Imf::Header header_for(const ExrRows& rows, const ExrHeader& given) {
  static const std::map<std::string, Imf::Compression> kCompressions = {
      {"none", Imf::NO_COMPRESSION},   {"rle", Imf::RLE_COMPRESSION},  {"zips", Imf::ZIPS_COMPRESSION},
      {"zip", Imf::ZIP_COMPRESSION},   {"piz", Imf::PIZ_COMPRESSION},  {"pxr24", Imf::PXR24_COMPRESSION},
      {"dwaa", Imf::DWAA_COMPRESSION}, {"dwab", Imf::DWAB_COMPRESSION}};
  const Imath::V2i margin(given.overscan);
  const Imath::V2i last = Imath::V2i(rows.size.x - 1, rows.size.y - 1) - margin;
  Imf::Header header({{0, 0}, last - margin}, {-margin, last}, given.pixel_aspect);
  header.compression() = kCompressions.at(given.compression);
  header.setType(Imf::SCANLINEIMAGE);
  for (const Channel& channel : rows.channels) header.channels().insert(channel.name, pixel_type(channel));
  Imf::addCapDate(header, "1970:01:01 00:00:00");
  // GLM's columns are the rows of EXR's row-vector matrices.
  const auto matrix = [](const glm::mat4& own) {
    Imath::M44f theirs;
    for_each_cell({4, 4}, [&](int x, int y) { theirs[y][x] = own[y][x]; });
    return theirs;
  };
  Imf::addWorldToCamera(header, matrix(given.camera_from_world));
  Imf::addWorldToNDC(header, matrix(given.ndc_from_world));
  const auto [frames, seconds] = rational_rate(given.fps);
  Imf::addFramesPerSecond(header, {frames, seconds});
  Imf::addTimeCode(header, {given.time_code[0], given.time_code[1]});
  const std::array<float, 8>& xy = given.chromaticities;
  Imf::addChromaticities(header, {{xy[0], xy[1]}, {xy[2], xy[3]}, {xy[4], xy[5]}, {xy[6], xy[7]}});
  for (const auto& [name, text] : given.texts) header.insert(name, Imf::StringAttribute(text));
  return header;
}

/// Rows as a chunk of the file holds them: each has its channels one after another, in the order of their names.
class Band {
 public:
  explicit Band(const ExrRows& rows) : rows_(rows), starts_(rows.channels.size()) {
    std::map<std::string, std::size_t> by_name;
    for (std::size_t i = 0; i < starts_.size(); ++i) by_name[rows.channels[i].name] = i;
    for (const auto& [name, index] : by_name) {
      starts_[index] = row_bytes_;
      row_bytes_ += bytes_of(rows.channels[index].type) * static_cast<std::size_t>(rows.size.x);
    }
  }

  std::span<const std::byte> fill(int first, int count) {
    bytes_.resize(row_bytes_ * static_cast<std::size_t>(count));
    std::vector<std::byte*> places(starts_.size());
    for (std::size_t row = 0; std::cmp_less(row, count); ++row) {
      for (std::size_t i = 0; i < places.size(); ++i) places[i] = &bytes_[row * row_bytes_ + starts_[i]];
      rows_.fill(first + static_cast<int>(row), places);
    }
    return bytes_;
  }

  /// Of the rows that were last filled, whose first pixel is at `corner` in the data window.
  [[nodiscard]] Imf::FrameBuffer slices(const Imath::V2i& corner) const {
    Imf::FrameBuffer slices;
    for (std::size_t i = 0; i < starts_.size(); ++i) {
      const Channel& channel = rows_.channels[i];
      slices.insert(channel.name, Imf::Slice::Make(pixel_type(channel), &bytes_[starts_[i]], corner, rows_.size.x,
                                                   static_cast<std::int64_t>(bytes_.size() / row_bytes_),
                                                   bytes_of(channel.type), row_bytes_));
    }
    return slices;
  }

  [[nodiscard]] std::size_t row_bytes() const { return row_bytes_; }

 private:
  const ExrRows& rows_;
  std::vector<std::size_t> starts_;
  std::size_t row_bytes_ = 0;
  std::vector<std::byte> bytes_;
};

constexpr int kZipRows = 16;

/// What ZIP deflates: the even bytes and then the odd, each less the one before it, plus 128.
PLEINAIR_WIDE void predict(std::span<const std::byte> raw, std::vector<std::uint8_t>& predicted) {
  predicted.resize(raw.size());
  const std::size_t half = raw.size() / 2;
  const auto* from = reinterpret_cast<const std::uint8_t*>(raw.data());
  std::uint8_t* even = predicted.data();
  std::uint8_t* odd = even + half;
  even[0] = from[0];
  odd[0] = static_cast<std::uint8_t>(from[1] - from[raw.size() - 2] + 128);
  for (std::size_t i = 1; i < half; ++i) {
    even[i] = static_cast<std::uint8_t>(from[2 * i] - from[2 * i - 2] + 128);
    odd[i] = static_cast<std::uint8_t>(from[2 * i + 1] - from[2 * i - 1] + 128);
  }
}

template <class Word>
void append_word(std::string& file, Word word) {
  file.append(reinterpret_cast<const char*>(&word), sizeof word);
}

/// Makes one chunk of a ZIP file at a time.
class Zipper {
 public:
  explicit Zipper(const ExrRows& rows) : band_(rows) {}

  void zip(int first_row, int rows) {
    const std::span<const std::byte> raw = band_.fill(first_row, rows);
    predict(raw, predicted_);
    data_ = deflater_.pack(predicted_);
    // A reader tells a chunk that did not shrink by its size.
    if (data_.size() >= raw.size()) data_ = {reinterpret_cast<const char*>(raw.data()), raw.size()};
  }

  [[nodiscard]] std::string_view data() const { return data_; }

 private:
  Band band_;
  std::vector<std::uint8_t> predicted_;
  Deflater deflater_;
  std::string_view data_;
};

std::string encode_zipped(const ExrRows& rows, const Imf::Header& header, std::string file, int threads) {
  const int chunk_rows = header.compression() == Imf::ZIP_COMPRESSION ? kZipRows : 1;
  Imf::StdOSStream attributes;
  header.sanityCheck();
  header.writeTo(attributes);
  file.clear();
  // Pages that stay unused cost nothing, and growing would copy it.
  file.reserve(Band(rows).row_bytes() * static_cast<std::size_t>(rows.size.y) / 2);
  append_word(file, Imf::MAGIC);
  append_word(file, Imf::EXR_VERSION);
  file += attributes.str();
  std::size_t next_offset = file.size();
  const int chunks = ceil_div(rows.size.y, chunk_rows);
  file.append(sizeof(std::uint64_t) * static_cast<std::size_t>(chunks), '\0');

  // Each thread takes a like share of a round, whatever the size of a chunk.
  std::vector<Zipper> zippers(static_cast<std::size_t>(threads * kZipRows / chunk_rows), Zipper(rows));
  for (int first = 0; first < chunks; first += static_cast<int>(zippers.size())) {
    const int count = std::min(static_cast<int>(zippers.size()), chunks - first);
    parallel_for(count, threads, [&](int i) {
      const int row = (first + i) * chunk_rows;
      zippers[static_cast<std::size_t>(i)].zip(row, std::min(chunk_rows, rows.size.y - row));
    });
    for (int i = 0; i < count; ++i, next_offset += sizeof(std::uint64_t)) {
      const std::uint64_t offset = file.size();
      std::memcpy(&file[next_offset], &offset, sizeof offset);
      const std::string_view data = zippers[static_cast<std::size_t>(i)].data();
      append_word(file, header.dataWindow().min.y + (first + i) * chunk_rows);
      append_word(file, static_cast<std::int32_t>(data.size()));
      file += data;
    }
  }
  return file;
}

std::string encode_by_library(const ExrRows& rows, const Imf::Header& header) {
  Imf::StdOSStream stream;
  {
    Imf::OutputFile file(stream, header, 0);
    Band band(rows);
    for (int first = 0; first < rows.size.y; first += kZipRows) {
      const int count = std::min(kZipRows, rows.size.y - first);
      band.fill(first, count);
      file.setFrameBuffer(band.slices(header.dataWindow().min + Imath::V2i(0, first)));
      file.writePixels(count);
    }
  }
  return stream.str();
}

}  // namespace

std::uint32_t smpte_time_code(int frame, double fps) {
  constexpr int kDay = 24 * 3600;
  const int rate = std::max(1, static_cast<int>(std::lround(fps)));
  const int whole_seconds = floor_div(frame, rate);
  const int seconds = whole_seconds - floor_div(whole_seconds, kDay) * kDay;
  // The frame field stops at 29, so faster rates count groups of frames, as the standard does for 50 and 60.
  const int within = (frame - whole_seconds * rate) / ceil_div(rate, 30);
  const auto decimal = [](int value) { return static_cast<std::uint32_t>(value / 10 * 16 + value % 10); };
  return decimal(seconds / 3600) << 24U | decimal(seconds / 60 % 60) << 16U | decimal(seconds % 60) << 8U |
         decimal(within);
}

std::string encode_exr(const ExrRows& rows, const ExrHeader& header, std::string spare, int threads) {
  try {
    if (header.compression.starts_with("zip"))
      return encode_zipped(rows, header_for(rows, header), std::move(spare), threads);
    return encode_by_library(rows, header_for(rows, header));
  } catch (const Iex::BaseExc& fault) {
    throw OutputError("cannot encode the frame: {}", fault.what());
  }
}

}  // namespace pleinair
