#include <random>

#include "core/atomic_file.hpp"
#include "core/curve.hpp"
#include "core/lru_cache.hpp"
#include "core/thread_pool.hpp"
#include "support/testing.hpp"

namespace pleinair::testing {

TEST_CASE("a smooth curve passes through its keys, stays between them and has no kinks") {
  std::mt19937 random(2);
  for (int round = 0; round < 100; ++round) {
    std::vector<CurveKey> keys = {{0, 0}};
    while (keys.size() < 7)
      keys.push_back(
          {keys.back().time + 1 + static_cast<double>(random() % 20), static_cast<double>(random() % 4) * 7.3});
    const Curve curve(keys);
    for (std::size_t i = 0; i + 1 < keys.size(); ++i) {
      REQUIRE(curve.at(keys[i].time) == keys[i].value);
      const auto [low, high] = std::minmax(keys[i].value, keys[i + 1].value);
      for (int step = 1; step < 20; ++step) {
        const double value = curve.at(std::lerp(keys[i].time, keys[i + 1].time, step / 20.0));
        REQUIRE((value >= low - 1e-12 && value <= high + 1e-12));
      }
      if (i > 0)
        REQUIRE(std::abs(curve.at(keys[i].time + 1e-5) + curve.at(keys[i].time - 1e-5) - 2 * keys[i].value) < 1e-7);
    }
  }
  CHECK(Curve({{0, 0, Interpolation::Linear}, {4, 8, Interpolation::Step}, {6, 0}}).at(1) == 2);
  CHECK(Curve({{0, 0, Interpolation::Linear}, {4, 8, Interpolation::Step}, {6, 0}}).at(5.99) == 8);
}

TEST_CASE("a file appears only when it is committed, and sweeping spares a living writer") {
  const Folder folder;
  const std::string file = folder.write("a", "old");
  const std::string abandoned = folder.write(".pleinair-0123.tmp", "");
  AtomicFile(file).write("dropped");
  AtomicFile kept(file);
  kept.write("new");
  remove_abandoned_temporaries(folder.path());
  CHECK_FALSE(fs::exists(abandoned));
  CHECK(contents(file) == "old");
  kept.commit();
  CHECK(contents(file) == "new");
  CHECK(std::distance(fs::directory_iterator(folder.path()), {}) == 1);
  CHECK_MENTIONS(error_of([&] { write_file(file + "/b", ""); }, ExitCode::Output), "cannot write");
}

TEST_CASE("the cache keeps to its budget and drops the oldest") {
  LruCache cache(800);
  int made = 0;
  const auto get = [&](int key) {
    cache.get<Grid<float>>({0, key}, [&] { return Grid<float>({10, 10}, static_cast<float>(++made)); });
  };
  for (const int key : {1, 2, 1, 3, 1}) get(key);
  CHECK(made == 3);
  get(2);
  CHECK(made == 4);
  CHECK(cache.used_bytes() == 800);
}

TEST_CASE("the cache keeps what is still held, past its budget, until it is let go") {
  LruCache cache(800);
  int made = 0;
  const auto get = [&](int key) {
    return cache.get<Grid<float>>({0, key}, [&] { return Grid<float>({10, 10}, static_cast<float>(++made)); });
  };
  std::vector<std::shared_ptr<const Grid<float>>> held;
  for (const int key : {1, 2, 3, 4, 1, 2, 3, 4}) held.push_back(get(key));
  CHECK(made == 4);
  held.clear();
  get(5);
  CHECK(cache.used_bytes() == 800);
}

TEST_CASE("threads that want one value make it once, and a failure is not kept") {
  LruCache cache(8000);
  CHECK(error_of([&] { cache.get<Grid<float>>({0, 1}, []() -> Grid<float> { throw InputError("no"); }); }) == "no");
  std::atomic<int> made = 0;
  parallel_for(64, 8, [&](int index) {
    cache.get<Grid<float>>({0, index / 8}, [&] {
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
      return Grid<float>({10, 10}, static_cast<float>(++made));
    });
  });
  CHECK(made == 8);
}

TEST_CASE("parallel_for visits each index once and passes on a failure") {
  std::vector<int> visits(100);
  parallel_for(100, 4, [&](int index) { ++visits[static_cast<std::size_t>(index)]; });
  CHECK(visits == std::vector(100, 1));
  CHECK(error_of([] {
          parallel_for(100, 4, [](int index) {
            if (index == 57) throw InputError("57");
          });
        }) == "57");
}

TEST_CASE("a cache drops what has not been asked for in some turns, unless it is held") {
  LruCache cache(1000);
  int made = 0;
  const auto ask = [&](int key) {
    return cache.get<Grid<char>>({0, key, 0, 0}, [&] { return ++made, Grid<char>({10, 1}); });
  };
  const auto held = ask(-1);
  for (int turn = 1; turn <= 20; ++turn) {
    cache.next_turn(3);
    ask(0);
    ask(turn);
  }
  CHECK(made == 22);
  // The held one, the one in use, and those of this turn and the three before.
  CHECK(cache.used_bytes() == 60);
}

}  // namespace pleinair::testing
