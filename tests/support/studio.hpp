#pragma once

#include "compare/comparison.hpp"
#include "gpu/open_devices.hpp"
#include "image/image.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

/// A small generated range, and a camera that flies over it for 48 frames.
inline const std::string kRange = "terrain: {generate: {size: 192, extent: 20000}}\n";
inline const std::string kFlight = R"(keys:
  - {frame: 1, position: [-5000, -8000, 2100], look_at: [600, 2000, 1500]}
  - {frame: 48, position: [7000, -4000, 2500], look_at: [-3000, 3000, 1300]}
)";

/// The software renderer, or the device that $PLEINAIR_TEST_DEVICE names.
OpenDevices open_test_device();

/// The same, opened once for all tests.
const std::vector<std::unique_ptr<Context>>& test_devices();

/// Renders through the same path as the program, and returns each frame's stats.
std::map<int, FrameStats> render_files(const Shot& shot, const std::vector<int>& frames, const std::string& pattern);

/// One frame, from a request that a test may have changed.
FrameStats render_request(const Shot& shot, const FrameRequest& request);

/// A subject's own part of a request, by its type.
template <class Plan>
Plan& plan_in(FrameRequest& request) {
  for (SubjectPlan& subject : request.now.plans) {
    if (auto* plan = std::any_cast<Plan>(&subject.details)) return *plan;
  }
  throw std::logic_error("the request has no such plan");
}

/// The frames as EXR files hold them, in the order asked for. Without `frames`, the whole path.
std::vector<Image> render(const Shot& shot, std::vector<int> frames = {});

/// A camera that cuts from one key to the next, a frame each. Each is the inside of a key's braces.
std::string camera_of(const std::vector<std::string>& keys);

/// The percentage of pixels that differ by more than 8/255 as displayed.
double jumped_percent(const Image& a, const Image& b);

/// The most by which that percentage, from one frame to the next, stands above its neighbours'.
double worst_spike_in(const std::vector<Image>& frames);

/// Checks that each change to a shot's assignments changes frame 1 and its fingerprint.
void check_each_shows(const std::function<std::unique_ptr<Shot>(const std::vector<std::string>&)>& shot_with,
                      const std::vector<std::string>& base, const std::vector<std::string>& changes);

float value_at(const Image& image, const std::string& channel, int x, int y);
glm::vec3 vector_at(const Image& image, const std::string& layer, int x, int y);
glm::vec3 mean_color(const Image& image, glm::ivec2 corner, glm::ivec2 size);

}  // namespace pleinair::testing
