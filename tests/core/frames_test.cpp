#include <random>
#include <set>

#include "core/frame_pattern.hpp"
#include "core/frame_range.hpp"
#include "support/testing.hpp"

namespace pleinair::testing {

TEST_CASE("frame ranges are read in the order written") {
  CHECK(parse_frames("1-7x3,60, 0010") == std::vector{1, 4, 7, 60, 10});
  CHECK(parse_frames("3-1") == std::vector{3, 2, 1});
  CHECK(parse_frames("-2--1,-1") == std::vector{-2, -1});
  for (const char* bad : {"", "1-", "a", "1-5x0", "1.5", "1,,2"})
    CHECK_MENTIONS(error_of([&] { parse_frames(bad); }), "--frames");
  CHECK_MENTIONS(error_of([] { parse_frames("1-9000000"); }), "limit");
}

TEST_CASE("any set of frames survives formatting, and chunks cover it in order") {
  std::mt19937 random(1);
  for (int round = 0; round < 300; ++round) {
    std::set<int> set;
    for (std::size_t left = random() % 30 + 1; left > 0; --left) set.insert(static_cast<int>(random() % 40) - 10);
    const std::vector<int> frames(set.begin(), set.end());
    REQUIRE(parse_frames(format_frames(frames)) == frames);

    const int count = static_cast<int>(random() % 9) + 1;
    std::vector<int> joined;
    for (int index = 1; index <= count; ++index)
      std::ranges::copy(chunk_of(frames, index, count), std::back_inserter(joined));
    REQUIRE(joined == frames);
  }
  CHECK(format_frames({1, 2, 3, 5, 7, 9, 20}) == "1-3,5-9x2,20");
  CHECK_MENTIONS(error_of([] { chunk_of({1}, "0/2"); }), "K from 1");
}

TEST_CASE("patterns name frames and their side files") {
  CHECK(FramePattern("take #2/a #1.####.exr").file(7) == "take #2/a #1.0007.exr");
  CHECK(FramePattern("a.%04d.png").file(12345) == "a.12345.png");
  CHECK(FramePattern("a.##.png").file(-3) == "a.-03.png");
  CHECK_FALSE(FramePattern("#1/100%.png").numbered());
  CHECK(FramePattern("shot.####.png").labelled("{aov}", "normal", false).text() == "shot.normal.####.png");
  CHECK(FramePattern("o/####.png").labelled("{aov}", "normal", false).text() == "o/normal.####.png");
  CHECK(FramePattern("still.png").labelled("{aov}", "normal", false).text() == "still.normal.png");
  CHECK(FramePattern("still").labelled("{aov}", "normal", false).text() == "still.normal");
  CHECK(FramePattern("v1.2/still").labelled("{aov}", "normal", false).text() == "v1.2/still.normal");
  CHECK(FramePattern("{aov}/a.#.exr").labelled("{aov}", "beauty", true).text() == "beauty/a.#.exr");

  const Folder folder;
  for (const char* name : {"a.0002.png", "a.0010.png", "a.normal.0002.png", "a.3.png", "b.0004.png"})
    folder.write(name, "");
  const auto found = FramePattern(folder / "a.####.png").existing();
  CHECK(found == std::map<int, fs::path>{{2, folder / "a.0002.png"}, {10, folder / "a.0010.png"}});
}

}  // namespace pleinair::testing
