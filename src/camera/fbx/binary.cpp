#include <libdeflate.h>

#include <bit>
#include <cstring>
#include <memory>

#include "camera/fbx/records.hpp"

namespace pleinair::fbx {
namespace {

static_assert(std::endian::native == std::endian::little, "FBX is little-endian");

constexpr std::string_view kSignature = "Kaydara FBX Binary  ";
constexpr std::size_t kVersionOffset = 23;
constexpr std::uint32_t kFirstWideVersion = 7500;

class BinaryReader {
 public:
  explicit BinaryReader(std::string_view bytes) : bytes_(bytes) {}

  std::string_view take(std::uint64_t count) {
    if (count > bytes_.size() - at_) throw Damage("it is cut short");
    at_ += count;
    return bytes_.substr(at_ - count, count);
  }

  template <class Number>
  Number take() {
    Number number{};
    const std::string_view bytes = take(sizeof number);
    std::memcpy(&number, bytes.data(), bytes.size());
    return number;
  }

  /// One of the types that an array may hold, by its letter in lower case.
  Value take_number(char type) {
    const auto whole = [](std::int64_t value) { return Value{.number = static_cast<double>(value), .whole = value}; };
    switch (type) {
      case 'b':
      case 'c':
        return whole(take<std::uint8_t>());
      case 'y':
        return whole(take<std::int16_t>());
      case 'i':
        return whole(take<std::int32_t>());
      case 'l':
        return whole(take<std::int64_t>());
      case 'f':
        return {.number = take<float>()};
      case 'd':
        return {.number = take<double>()};
      default:
        throw Damage("a value has an unknown type");
    }
  }

  Record take_file() {
    take(kVersionOffset);
    wide_ = take<std::uint32_t>() >= kFirstWideVersion;
    Record root;
    take_children(root, bytes_.size(), 0);
    return root;
  }

 private:
  std::uint64_t take_size() { return wide_ ? take<std::uint64_t>() : take<std::uint32_t>(); }

  Value take_value() {
    const auto type = take<char>();
    if (type == 'S' || type == 'R') return {.text = take(take<std::uint32_t>())};
    if (type >= 'A' && type <= 'Z') return take_number(static_cast<char>(type - 'A' + 'a'));
    Value array{.array_type = type == 't' ? '?' : type};
    array.count = take<std::uint32_t>();
    array.deflated = take<std::uint32_t>() != 0;
    array.text = take(take<std::uint32_t>());
    return array;
  }

  void take_children(Record& parent, std::uint64_t parent_end, int depth) {
    while (at_ < parent_end) {
      const std::uint64_t end = take_size();
      const std::uint64_t values = take_size();
      take_size();  // their length
      Record record{.name = take(take<std::uint8_t>())};
      if (end == 0) return;
      if (end > parent_end) throw Damage("it is cut short");
      for (std::uint64_t i = 0; i < values; ++i) {
        budget_.spend(depth);
        record.values.push_back(take_value());
      }
      budget_.spend(depth);
      take_children(record, end, depth + 1);
      if (at_ > end) throw Damage("a record runs past its end");
      at_ = end;
      parent.children.push_back(std::move(record));
    }
  }

  std::string_view bytes_;
  std::size_t at_ = 0;
  bool wide_ = false;
  Budget budget_;
};

std::string inflated(std::string_view stream, std::size_t size) {
  const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!decompressor) throw std::bad_alloc();
  std::string bytes(size, '\0');
  if (libdeflate_zlib_decompress(decompressor.get(), stream.data(), stream.size(), bytes.data(), size, nullptr) !=
      LIBDEFLATE_SUCCESS) {
    throw Damage("an array cannot be unpacked");
  }
  return bytes;
}

}  // namespace

bool is_binary(std::string_view bytes) { return bytes.starts_with(kSignature); }

Record parse_binary(std::string_view bytes) { return BinaryReader(bytes).take_file(); }

std::vector<double> unpack_binary_array(const Value& array) {
  const char type = array.array_type;
  const std::size_t width = type == 'l' || type == 'd' ? 8 : (type == 'i' || type == 'f' ? 4 : 1);
  const std::string bytes = array.deflated ? inflated(array.text, width * array.count) : std::string(array.text);
  BinaryReader reader(bytes);
  std::vector<double> numbers(array.count);
  for (double& number : numbers) number = reader.take_number(type).number;
  return numbers;
}

}  // namespace pleinair::fbx
