#include "support/studio.hpp"

#include <mutex>

#include "compare/comparison.hpp"
#include "compare/flicker.hpp"
#include "core/frame_range.hpp"
#include "farm/sequence.hpp"
#include "output/outputs.hpp"
#include "paint/painter.hpp"

namespace pleinair::testing {

OpenDevices open_test_device() {
  const char* asked = std::getenv("PLEINAIR_TEST_DEVICE");
  return open_devices({asked != nullptr ? asked : "cpu"}, 2);
}

const std::vector<std::unique_ptr<Context>>& test_devices() {
  // Never closed: the driver may be gone by the time that statics are destroyed.
  static const auto* const kDevices = new OpenDevices(open_test_device());
  // A test that is meant for another driver must not pass on the usual one.
  if (const char* wanted = std::getenv("MESA_LOADER_DRIVER_OVERRIDE"))
    REQUIRE(kDevices->contexts.front()->device().renderer.starts_with(wanted));
  return kDevices->contexts;
}

std::map<int, FrameStats> render_files(const Shot& shot, const std::vector<int>& frames, const std::string& pattern) {
  const Outputs outputs(shot, pattern, frames.size());
  std::map<int, FrameStats> stats;
  std::mutex mutex;
  render_sequence(shot, frames, test_devices(), {.threads = 2}, [&](int frame, RenderedFrame& rendered, int threads) {
    outputs.write(frame, rendered, threads);
    const std::scoped_lock lock(mutex);
    stats[frame] = rendered.stats;
  });
  return stats;
}

FrameStats render_request(const Shot& shot, const FrameRequest& request) {
  const BrushAtlas brushes(shot.brushes(), 2);
  const Context& context = *test_devices().front();
  context.make_current();
  const std::shared_ptr<void> releases(nullptr, [&](void*) { context.release(); });
  Painter painter(context, shot.subjects(), brushes, shot.output().layout, false);
  painter.submit(request);
  return painter.collect().stats;
}

std::vector<Image> render(const Shot& shot, std::vector<int> frames) {
  if (frames.empty()) frames = frames_between(shot.camera().first_frame, shot.camera().last_frame);
  const Folder folder;
  render_files(shot, frames, folder / "#.exr");
  std::vector<Image> images;
  images.reserve(frames.size());
  for (const int frame : frames) images.push_back(read_frame(folder / fmt::format("{}.exr", frame)));
  return images;
}

std::string camera_of(const std::vector<std::string>& keys) {
  std::string yaml = "interpolation: step\nkeys:\n";
  int frame = 0;
  for (const std::string& key : keys) yaml += fmt::format("  - {{frame: {}, {}}}\n", ++frame, key);
  return yaml;
}

double jumped_percent(const Image& a, const Image& b) {
  const Difference difference = compare_images(a, b, {.threshold = 8.0 / 255});
  REQUIRE(difference.fault.empty());
  return difference.failing_percent;
}

double worst_spike_in(const std::vector<Image>& frames) {
  std::vector<double> shares;
  for (std::size_t i = 1; i < frames.size(); ++i) shares.push_back(jumped_percent(frames[i - 1], frames[i]));
  double worst = 0;
  for (std::size_t i = 0; i < shares.size(); ++i) worst = std::max(worst, shares[i] - neighbours_median(shares, i));
  return worst;
}

void check_each_shows(const std::function<std::unique_ptr<Shot>(const std::vector<std::string>&)>& shot_with,
                      const std::vector<std::string>& base, const std::vector<std::string>& changes) {
  const auto shot = shot_with(base);
  const Image before = render(*shot, {1}).front();
  for (const std::string& change : changes) {
    INFO(change);
    std::vector<std::string> keys = base;
    keys.push_back(change);
    const auto changed = shot_with(keys);
    CHECK(changed->picture_digest(1) != shot->picture_digest(1));
    CHECK(compare_images(before, render(*changed, {1}).front(), {}).max_error > 0.002);
  }
}

float value_at(const Image& image, const std::string& channel, int x, int y) {
  const Grid<float>* plane = image.plane(channel);
  if (plane == nullptr) throw std::logic_error("no channel " + channel);
  return (*plane)(x, y);
}

glm::vec3 vector_at(const Image& image, const std::string& layer, int x, int y) {
  return {value_at(image, layer + ".X", x, y), value_at(image, layer + ".Y", x, y),
          value_at(image, layer + ".Z", x, y)};
}

glm::vec3 mean_color(const Image& image, glm::ivec2 corner, glm::ivec2 size) {
  const Grid<glm::vec4> pixels = image.rgba();
  glm::dvec3 sum(0);
  for_each_cell(size, [&](int x, int y) { sum += glm::dvec3(pixels(corner.x + x, corner.y + y)); });
  return sum / static_cast<double>(size.x * size.y);
}

}  // namespace pleinair::testing
