#include "core/text.hpp"
#include "core/text_file.hpp"
#include "support/testing.hpp"

namespace pleinair::testing {

TEST_CASE("numbers are decimal and finite") {
  CHECK(parse_number("0010") == 10);
  CHECK(parse_number(" +1.5e3") == 1500);
  for (const char* bad : {"", "nan", ".nan", "inf", "1,5", "0x10", "1e999", "+-1", "3m"})
    CHECK_FALSE(parse_number(bad).has_value());
  CHECK(parse_bytes("1.5 GiB") == std::size_t{3} << 29U);
  CHECK(parse_bytes(format_bytes(3'000'000)) == std::size_t{3} << 20U);
  CHECK_FALSE(parse_bytes("lots").has_value());
}

TEST_CASE("a user's text stays text") {
  const std::string awkward = "a b'c\"$(touch x)`y`\\\n*;";
  const Folder folder;
  CHECK(run_in(folder, {"sh", "-c", "printf %s " + shell_quoted(awkward)}).out == awkward);
  CHECK(markup_escaped("<a b='&'>") == "&#60;a b=&#39;&#38;&#39;&#62;");
  CHECK(csv_quoted("a,\"b\"") == R"("a,""b""")");
  CHECK(csv_quoted("=1+1") == "\"'=1+1\"");
  CHECK(base64("paint") == "cGFpbnQ=");
}

TEST_CASE("text files give the same text in any Unicode encoding") {
  using namespace std::string_literals;
  const Folder folder;
  for (const std::string& bytes : {"a\xC3\xA9\nb"s,
                                   "\xEF\xBB\xBF"
                                   "a\xC3\xA9\r\nb"s,
                                   "a\xC3\xA9\rb"s,
                                   "\xFF\xFE"
                                   "a\0\xE9\0\r\0\n\0b\0"s,
                                   "\xFE\xFF\0a\0\xE9\0\n\0b"s, "a\0\xE9\0\n\0b\0"s}) {
    CHECK(read_text(folder.write("t", bytes), 100) == "a\xC3\xA9\nb");
  }
  CHECK_MENTIONS(error_of([&] { read_text(folder.write("t", "ok\ncaf\xE9\n"), 100); }), "t:2: this is not UTF-8");
  CHECK(read_text(folder.write("t", "a: 1 # caf\xE9 au lait\nb: 2"), 100) == "a: 1 # caf\nb: 2");
  CHECK_MENTIONS(error_of([&] { read_text(folder.write("t", "a: 'b #\xE9'"), 100); }), "not UTF-8");
  CHECK_MENTIONS(error_of([&] { read_text(folder.write("t", "12345"), 4); }), "limit");
}

}  // namespace pleinair::testing
