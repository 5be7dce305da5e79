// The text form: `Name: value, value { records }`, with comments after a semicolon, and arrays as `*3 { a: 1,2,3 }`.
#include <algorithm>
#include <charconv>

#include "camera/fbx/records.hpp"
#include "core/error.hpp"
#include "core/text.hpp"

namespace pleinair::fbx {
namespace {

constexpr std::string_view kSeparators = " \t\r\n,";
constexpr std::string_view kWordEnds = " \t\r\n,:;{}\"";

class TextReader {
 public:
  explicit TextReader(std::string_view text) : text_(text) {}

  /// Up to the brace that closes them, or the end of the file.
  void take_children(Record& parent, int depth) {
    while (peek() != '}' && at_ < text_.size()) {
      if (!at_name()) fail("a name and a colon are expected");
      Record& record = parent.children.emplace_back(Record{.name = take_word()});
      ++at_;
      budget_.spend(depth);
      while (peek() != '{' && peek() != '}' && at_ < text_.size() && !at_name()) {
        budget_.spend(depth);
        record.values.push_back(take_value());
      }
      if (peek() != '{') continue;
      ++at_;
      take_children(record, depth + 1);
    }
    if ((depth > 0) != (peek() == '}')) fail(depth > 0 ? "it is cut short" : "a brace closes nothing");
    ++at_;
  }

 private:
  [[noreturn]] void fail(std::string_view reason) const {
    throw Damage(fmt::format("line {}: {}", std::ranges::count(text_.substr(0, at_), '\n') + 1, reason));
  }

  /// The next character that counts; 0 at the end.
  char peek() {
    for (at_ = text_.find_first_not_of(kSeparators, at_); at_ < text_.size() && text_[at_] == ';';)
      at_ = text_.find_first_not_of(kSeparators, text_.find_first_of("\r\n", at_));
    at_ = std::min(at_, text_.size());
    return at_ < text_.size() ? text_[at_] : '\0';
  }

  [[nodiscard]] bool at_name() const {
    const std::size_t end = text_.find_first_of(kWordEnds, at_);
    return end != std::string_view::npos && end > at_ && text_[end] == ':';
  }

  std::string_view take_word() {
    const std::size_t start = at_;
    at_ = std::min(text_.find_first_of(kWordEnds, at_), text_.size());
    if (at_ == start) fail("a value is expected");
    return text_.substr(start, at_ - start);
  }

  /// What lies between here and a mark, which is passed too.
  std::string_view take_until(char mark) {
    const std::size_t end = text_.find(mark, at_);
    if (end == std::string_view::npos) fail("it is cut short");
    const std::string_view taken = text_.substr(at_, end - at_);
    at_ = end + 1;
    return taken;
  }

  Value take_value() {
    if (text_[at_] == '"') {
      ++at_;
      return {.text = take_until('"')};
    }
    Value value{.text = take_word()};
    if (value.text.starts_with('*')) {
      const int count = parse_integer(value.text.substr(1)).value_or(-1);
      if (count < 0 || peek() != '{') fail("an array is malformed");
      ++at_;
      const std::string_view body = take_until('}');
      return {.text = body.substr(body.find(':') + 1), .array_type = 't', .count = static_cast<std::uint32_t>(count)};
    }
    value.number = parse_number(value.text).value_or(0);
    std::from_chars(value.text.data(), value.text.data() + value.text.size(), value.whole);
    return value;
  }

  std::string_view text_;
  std::size_t at_ = 0;
  Budget budget_;
};

}  // namespace

Record parse_text(std::string_view bytes) {
  Record root;
  TextReader(bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0)).take_children(root, 0);
  return root;
}

std::vector<double> unpack_text_array(const Value& array) {
  std::vector<double> numbers;
  const std::string_view text = array.text;
  for (std::size_t at = text.find_first_not_of(kSeparators); at < text.size() && numbers.size() <= array.count;) {
    const std::size_t end = text.find_first_of(kSeparators, at);
    const auto number = parse_number(text.substr(at, end - at));
    if (!number) throw Damage("an array holds something that is not a number");
    numbers.push_back(*number);
    at = text.find_first_not_of(kSeparators, end);
  }
  if (numbers.size() != array.count) throw Damage("an array is not as long as it says");
  return numbers;
}

}  // namespace pleinair::fbx
