// On a GPU, compute shaders paint the strokes and run the passes over the picture. Here llvmpipe is made to do the
// same.
#include <cstdlib>

#include "paint/painter.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// Sets $PLEINAIR_PIXELS while it lives.
struct PixelsBy {
  explicit PixelsBy(const char* way) { setenv("PLEINAIR_PIXELS", way, 1); }
  ~PixelsBy() { unsetenv("PLEINAIR_PIXELS"); }
  PixelsBy(const PixelsBy&) = delete;
  PixelsBy& operator=(const PixelsBy&) = delete;
};

Image frame_by(const char* way, const Shot& shot) {
  const PixelsBy chosen(way);
  return render(shot, {1}).front();
}

const std::string kBareRange = kRange + "version: 2\nnature: none\n";
const std::string kOverRange = "position: [-2500, -8000, 2300], heading: 45, pitch: -8";

}  // namespace

TEST_CASE("computed pixels are those that are drawn") {
  const auto [what, keys, lens] = GENERATE(table<std::string, std::string, std::string>({
      {"no whole tiles, two orders, and AOVs", "output: {size: [203, 117], aovs: all}\nstyle: {ink: {opacity: 0.8}}",
       "40"},
      {"two coats, washes and no sky", "output: {size: [160, 90]}\nstyle: watercolor\nsky: none", "40"},
      {"many batches in a tile, and many words in a run", "output: {size: [96, 54]}\nstyle: pointillist", "40"},
      {"more tiles than bins", "output: {size: [4200, 360]}\nstyle: {strokes: {size: 4}, masses: none}\nsky: none",
       "4"},
  }));
  const Folder folder;
  const auto shot = load_shot(folder, kBareRange + keys, camera_of({kOverRange + ", vfov: " + lens}));
  const Difference difference =
      compare_images(frame_by("draw", *shot), frame_by("compute", *shot), Tolerance::across_devices());
  INFO(what << ": " << difference.failing_percent << " % off, up to " << difference.max_error << " in "
            << difference.worst_channel);
  CHECK(difference.passed);
  // Drawing rounds after every stroke.
  CHECK(difference.max_error > 0);
}

TEST_CASE("a rehearsal begins every program of the frame, and leaves the frame as it would be") {
  const Folder folder;
  const auto shot = load_shot(folder, kBareRange + "output: {size: [64, 36], aovs: depth}", camera_of({kOverRange}));
  const PixelsBy chosen("compute");
  const BrushAtlas brushes(shot->brushes(), 2);
  const FrameRequest request = shot->request(1);
  static int programs = 0;
  static const auto kCreate = glad_glCreateProgram;
  const auto painted = [&](bool rehearsed) {
    const OpenDevices fresh = open_test_device();
    const Context& context = *fresh.contexts.front();
    context.make_current();
    if (rehearsed) Painter::rehearse(context, shot->subjects(), brushes, shot->output().layout, request);
    programs = 0;
    glad_glCreateProgram = [] { return ++programs, kCreate(); };
    Painter painter(context, shot->subjects(), brushes, shot->output().layout, false);
    painter.submit(request);
    glad_glCreateProgram = kCreate;
    const Readout picture = painter.collect().picture;
    return std::vector(picture.bytes.begin(), picture.bytes.end());
  };
  const auto plain = painted(false);
  CHECK(programs > 10);
  CHECK((painted(true) == plain));
  CHECK(programs == 0);
}

TEST_CASE("a way of making pixels that is not known is refused") {
  const PixelsBy chosen("fast");
  CHECK_MENTIONS(error_of([] { computes_pixels(Device()); }), "set it to compute or draw");
}

}  // namespace pleinair::testing
