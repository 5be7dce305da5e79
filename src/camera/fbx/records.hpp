#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

/// FBX 7 is a tree of named records, in a binary or a text form. All views here point into the file's bytes.
namespace pleinair::fbx {

/// What is wrong with a file, in a few words.
class Damage : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Value {
  /// A string, or an array as it is stored.
  std::string_view text;
  double number = 0;
  /// The same number exactly, if it is whole.
  std::int64_t whole = 0;
  /// For an array: the binary form's letter for its type, or 't' for text.
  char array_type = 0;
  bool deflated = false;
  std::uint32_t count = 0;

  /// Arrays are unpacked only when asked for, since few of them concern a camera.
  [[nodiscard]] std::vector<double> numbers() const;
};

struct Record {
  std::string_view name;
  std::vector<Value> values;
  std::vector<Record> children;

  /// These give an empty one where there is none.
  [[nodiscard]] const Record& operator[](std::string_view child) const;
  [[nodiscard]] const Value& value(std::size_t index = 0) const;

  [[nodiscard]] bool exists() const { return !name.empty(); }
};

/// Counts what a parser has made, and refuses a file that would fill the memory or the stack.
class Budget {
 public:
  void spend(int depth);

 private:
  std::size_t made_ = 0;
};

bool is_binary(std::string_view bytes);

/// Each returns a nameless record that holds the file's.
Record parse_binary(std::string_view bytes);
Record parse_text(std::string_view bytes);

std::vector<double> unpack_binary_array(const Value& array);
std::vector<double> unpack_text_array(const Value& array);

}  // namespace pleinair::fbx
