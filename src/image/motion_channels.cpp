#include "image/motion_channels.hpp"

#include "core/limits.hpp"
#include "image/image_input.hpp"

namespace pleinair {
namespace {

/// How one program names its channels: forward x and y, then backward.
struct MotionNames {
  std::array<std::string_view, 4> endings;
  float forward_sign;
};

// Blender's second pair is the step from the next frame to this one.
constexpr std::array kMotionNames = {MotionNames{{"forward.u", "forward.v", "backward.u", "backward.v"}, 1},
                                     MotionNames{{"Vector.Z", "Vector.W", "Vector.X", "Vector.Y"}, -1}};

struct FoundMotion {
  int part;
  glm::ivec4 channels;
  float forward_sign;
  /// What comes before the endings.
  std::string layer;
};

void find_motion(const OIIO::ImageSpec& spec, int part, std::vector<FoundMotion>& found) {
  for (const MotionNames& names : kMotionNames) {
    for (const std::string& channel : spec.channelnames) {
      if (!channel.ends_with(names.endings.front())) continue;
      FoundMotion motion{
          part, {}, names.forward_sign, channel.substr(0, channel.size() - names.endings.front().size())};
      for (int i = 0; i < 4; ++i)
        motion.channels[i] =
            spec.channelindex(motion.layer + std::string(names.endings.at(static_cast<std::size_t>(i))));
      if (glm::all(glm::greaterThanEqual(motion.channels, glm::ivec4(0)))) found.push_back(motion);
    }
  }
}

}  // namespace

std::optional<MotionChannels> read_motion_channels(const std::filesystem::path& file, const std::string& layer) {
  ImageFile source(file, limits::kImageSide);
  OIIO::ImageInput& input = source.input();
  std::vector<FoundMotion> found;
  for (int part = 0; std::string_view(input.format_name()) == "openexr" && input.seek_subimage(part, 0); ++part)
    find_motion(input.spec(), part, found);
  if (found.empty()) return std::nullopt;
  const FoundMotion chosen =
      std::ranges::max(found, {}, [&](const FoundMotion& motion) { return (layer + '.').starts_with(motion.layer); });

  const auto [first, last] = std::minmax({chosen.channels.x, chosen.channels.y, chosen.channels.z, chosen.channels.w});
  const std::vector<float> values = source.read(chosen.part, first, last + 1);
  const OIIO::ImageSpec& spec = input.spec();
  const glm::ivec2 stored(spec.width, spec.height);
  const glm::ivec2 size = glm::clamp(glm::ivec2(spec.full_width, spec.full_height), 1, limits::kImageSide);
  MotionChannels motion{Grid<glm::vec2>(size), Grid<glm::vec2>(size)};
  for_each_cell(size, [&](int x, int y) {
    const glm::u64vec2 at(
        glm::clamp(glm::ivec2(x + spec.full_x - spec.x, y + spec.full_y - spec.y), {0, 0}, stored - 1));
    const float* pixel =
        &values[(at.y * static_cast<std::size_t>(stored.x) + at.x) * static_cast<std::size_t>(last - first + 1)];
    glm::vec4 steps;
    for (int i = 0; i < 4; ++i) {
      // Renderers write anything for what lies behind the camera.
      const float value = pixel[chosen.channels[i] - first];
      steps[i] = std::isfinite(value) ? std::clamp(value, -1e5F, 1e5F) : 0;
    }
    motion.forward(x, y) = glm::vec2(steps) * chosen.forward_sign;
    motion.backward(x, y) = {steps.z, steps.w};
  });
  return motion;
}

}  // namespace pleinair
