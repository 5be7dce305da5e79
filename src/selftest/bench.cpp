#include "selftest/bench.hpp"

#include "core/frame_range.hpp"
#include "core/limits.hpp"
#include "image/exr.hpp"
#include "output/pack.hpp"
#include "scene/yaml.hpp"

namespace pleinair {

std::vector<std::string> Bench::render_exrs(const Shot& shot, const std::vector<int>& frames) const {
  const std::vector<Aov>& aovs = shot.output().layout.aovs;
  std::vector<std::string> files;
  // One thread delivers, so that they come in order.
  render_sequence(shot, frames, device, {threads, 1}, [&](int frame, RenderedFrame& rendered) {
    reject_non_finite(rendered.picture, frame);
    files.push_back(encode_exr(pack_exr(rendered, &rendered.picture, aovs, shot), {.compression = "none"}));
  });
  return files;
}

std::vector<Image> Bench::render(const Shot& shot) const {
  std::vector<Image> images;
  for (const std::string& file : render_exrs(shot, frames_between(shot.camera().first_frame, shot.camera().last_frame)))
    images.push_back(decode_frame("frame.exr", file));
  return images;
}

Image decode_frame(const std::string& name, std::string_view bytes) {
  return read_image(name, limits::kImageSide, bytes);
}

Pose pose_at(glm::dvec3 position, double heading, double pitch) {
  Pose pose{.position = position};
  pose.orient(heading, pitch, 0);
  return pose;
}

std::unique_ptr<Shot> built_in_shot(const std::string& keys, const std::vector<Pose>& poses,
                                    const HeightSource* heights) {
  const std::string text = "version: 2\nterrain: {generate: {size: 192, extent: 20000}}\n" + keys;
  Scene scene(parse_yaml(text, {.name = "the self-test's scene", .built_in = true}), {});
  std::map<int, Pose> by_frame;
  for (const Pose& pose : poses) by_frame.emplace(std::ssize(by_frame) + 1, pose);
  const HeightSource land = heights != nullptr ? *heights : heights_of(scene);
  return std::make_unique<Shot>(std::move(scene), land, path_through(std::move(by_frame), 24));
}

}  // namespace pleinair
