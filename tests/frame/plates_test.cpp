// Complete plates.
#include "support/pixels.hpp"
#include "support/tarn.hpp"
#include "support/yard.hpp"

namespace pleinair::testing {
namespace {

struct Plated {
  Image whole;
  /// From the front.
  std::vector<Image> plates;

  /// The share of pixels in which their stack is off the whole frame by more than this.
  [[nodiscard]] double share_off(float most) const {
    Grid<glm::vec4> stack(whole.size());
    for (const Image& plate : plates) {
      const Grid<glm::vec4> own = plate.rgba();
      for_each_cell(stack.size(), [&](int x, int y) { stack(x, y) += own(x, y) * (1 - stack(x, y).a); });
    }
    const Grid<glm::vec4> right = whole.rgba();
    double off = 0;
    for_each_cell(stack.size(), [&](int x, int y) { off += glm::distance(stack(x, y), right(x, y)) > most; });
    return off / static_cast<double>(stack.cells().size());
  }
};

std::vector<Plated> render_plates(const Shot& shot, const std::vector<int>& frames = {1}) {
  const Folder folder;
  render_files(shot, frames, folder / "a.#.exr");
  std::vector<Plated> all;
  for (const int frame : frames) {
    all.push_back({read_frame(folder / fmt::format("a.{}.exr", frame)), {}});
    for (std::size_t slice = 1; slice <= shot.output().layout.cuts + 1; ++slice)
      all.back().plates.push_back(read_frame(folder / fmt::format("a.slice{}.{}.exr", slice, frame)));
  }
  return all;
}

/// Of alpha, above a row.
double cover_above(const Image& plate, int row) {
  double cover = 0;
  for_each_cell({plate.size().x, row}, [&](int x, int y) { cover += value_at(plate, "A", x, y); });
  return cover;
}

}  // namespace

TEST_CASE("complete plates stack to the whole frame, which slicing does not change") {
  const Yard yard;
  std::vector<std::string> keys =
      GENERATE(std::vector<std::string>{}, std::vector<std::string>{"style=ink", "sky=none"},
               std::vector<std::string>{"output.shutter=180", "output.shutter_samples=2"});
  CAPTURE(keys);
  const Image unsliced = yard.picture(keys);
  keys.emplace_back("output.slices=[figure, 27, 200]");
  const Plated frame = render_plates(*yard.shot(keys)).front();
  REQUIRE(frame.plates.size() == 4);
  CHECK(frame.share_off(0.012F) == 0);
  CHECK((frame.whole.rgba().cells() == unsliced.rgba().cells()));
}

TEST_CASE("a complete plate holds what nearer plates hide, and nothing of them") {
  const Yard yard;
  // The oak stands before the hut. Its shadow would stay in the plate, so there is none.
  const std::vector<std::string> keys = {"models.0.position={x: 0, y: -25}", "models.0.scale=2", "output.slices=[24]",
                                         "sun={azimuth: 0, elevation: 60}"};
  const auto with = [&](const std::string& key) {
    std::vector<std::string> all = keys;
    all.push_back(key);
    return render_plates(*yard.shot(all)).front();
  };
  const Plated complete = with("output.plates=complete");
  const Plated without_oak = with("nature.placed.0.position={x: 0, y: -90}");
  const Plated cut = with("output.plates=cut");
  const glm::ivec2 corner(130, 30);
  const glm::ivec2 size(60, 50);
  const auto off = [&](const Image& plate) {
    double sum = 0;
    for_each_cell(size, [&](int x, int y) {
      const glm::ivec2 at = corner + glm::ivec2(x, y);
      sum += glm::distance(mean_color(plate, at, {1, 1}), mean_color(without_oak.whole, at, {1, 1}));
    });
    return sum / (size.x * size.y);
  };
  CHECK(off(complete.whole) > 0.1);
  CHECK(off(cut.plates[1]) > 0.1);
  CHECK(off(complete.plates[1]) < 0.005);
  CHECK(std::ranges::min(complete.plates[1].plane("A")->cells()) > 0.99F);
}

TEST_CASE("a tree, a model and a card each go whole into the plate of their foot") {
  const Yard yard;
  const auto front_cover = [&](const std::string& slice) {
    return cover_above(render_plates(*yard.shot({"output.slices=[" + slice + "]"})).front().plates[0], 112);
  };
  // Each pair of cuts lies within the thing's own depth.
  const double before_oak = front_cover("19");
  const double past_oak = front_cover("21");
  const double before_hut = front_cover("29");
  const double past_hut = front_cover("31");
  CHECK(before_oak < 1);
  CHECK(past_oak > 2000);
  CHECK(front_cover("figure") == Approx(past_oak).epsilon(0.01));
  CHECK(before_hut > past_oak + 80);
  CHECK(front_cover("26") == Approx(before_hut).epsilon(0.01));
  CHECK(past_hut > before_hut + 500);
  CHECK(front_cover("40") == Approx(past_hut).epsilon(0.01));
}

TEST_CASE("a thing changes plates over several frames, and the stack always shows it whole") {
  const Yard yard;
  const auto shot = yard.shot({"output.size=[160, 90]", "output.slices=[figure]",
                               yard.card("path: [{x: 40, y: -44}, {x: 40, y: -36}], frames: [1, 21]")});
  const std::vector<Plated> frames = render_plates(*shot, {3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19});
  const double whole = cover_above(frames.back().plates[0], 56);
  REQUIRE(whole > 500);
  CHECK(cover_above(frames.front().plates[0], 56) < 1);
  for (std::size_t i = 1; i < frames.size(); ++i) {
    INFO(i);
    CHECK(frames[i].share_off(0.012F) == 0);
    CHECK(std::abs(cover_above(frames[i].plates[0], 56) - cover_above(frames[i - 1].plates[0], 56)) < 0.3 * whole);
    const auto crown = [&](std::size_t at) { return mean_color(frames[at].plates[1], {70, 20}, {20, 20}); };
    CHECK(glm::distance(crown(i), crown(i - 1)) < 0.35F * glm::distance(crown(0), crown(frames.size() - 1)));
  }
}

TEST_CASE("plates' fingerprints follow the frames around them, and bad slices are refused") {
  const Yard yard;
  const auto digest = [&](const std::string& last) {
    const std::string camera =
        "interpolation: linear\nkeys: [{frame: 1, position: [0, -60, 502]}, {frame: 3}, {frame: 9, position: " + last +
        "}]";
    const auto shot = yard.shot({"output.slices=[21]"}, camera);
    return std::pair(shot->picture_digest(1), shot->plates_digest(1));
  };
  CHECK(digest("[0, -50, 502]").first == digest("[0, -40, 502]").first);
  CHECK(digest("[0, -50, 502]").second != digest("[0, -40, 502]").second);
  const auto error = [&](const std::vector<std::string>& keys) {
    return error_of([&] { static_cast<void>(yard.shot(keys)); });
  };
  CHECK_MENTIONS(error({"output.slices=[figur]"}), "no card or model is named 'figur'");
  CHECK_MENTIONS(error({"output.slices=[figure]", "drawings=[{file: '" + yard.glade.folder / "figure.png" + "'}]"}),
                 "'figure' is laid over the frame");
  CHECK_MENTIONS(error({"output.slices=[hut]", "drawings.0.name=hut"}), "2 cards or models are named 'hut'");
}

}  // namespace pleinair::testing
