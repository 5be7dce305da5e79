#include "selftest/bench.hpp"

#include <unistd.h>

#include "core/atomic_file.hpp"
#include "core/frame_range.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "image/exr.hpp"
#include "output/pack.hpp"
#include "scene/yaml.hpp"

namespace pleinair {

std::vector<std::string> Bench::render_exrs(const Shot& shot, const std::vector<int>& frames) const {
  const std::vector<Aov>& aovs = shot.output().layout.aovs;
  std::vector<std::string> files;
  render_sequence(
      shot, frames, device, {.threads = threads, .in_order = true},
      [&](int frame, RenderedFrame& rendered, int /*threads*/) {
        reject_non_finite(rendered.picture, frame);
        files.push_back(encode_exr(pack_exr(rendered, frame, &rendered.picture, aovs, shot), {.compression = "none"}));
      });
  return files;
}

std::vector<Image> Bench::render(const Shot& shot) const {
  std::vector<Image> images;
  for (const std::string& file : render_exrs(shot, frames_between(shot.camera().first_frame, shot.camera().last_frame)))
    images.push_back(decode_frame("frame.exr", file));
  return images;
}

PropFile::PropFile(const std::string& extension, const std::string& bytes)
    : path_(std::filesystem::temp_directory_path() / fmt::format("pleinair-prop-{}{}", getpid(), extension)) {
  write_file(path_, bytes);
}

PropFile::~PropFile() {
  std::error_code ignored;
  std::filesystem::remove(path_, ignored);
}

std::string PropFile::quoted() const { return "'" + replace_all(path_.string(), "'", "''") + "'"; }

Image decode_frame(const std::string& name, std::string_view bytes) {
  return read_image(name, limits::kImageSide, bytes);
}

Pose pose_at(glm::dvec3 position, double heading, double pitch) {
  Pose pose{.position = position};
  pose.orient(heading, pitch, 0);
  return pose;
}

HeightSource heights_by_formula(int side, double spacing_m, const std::function<double(glm::dvec2)>& height) {
  const Georeference grid{.size = {side, side}, .spacing_m = {spacing_m, spacing_m}};
  return {.name = "the self-test's land", .grid = grid, .read = [grid, height](glm::ivec2 corner, glm::ivec2 size) {
            Grid<float> heights(size);
            for_each_cell(size, [&](int x, int y) {
              const glm::dvec2 from_corner = (glm::dvec2(corner + glm::ivec2(x, y)) + 0.5) * grid.spacing_m;
              heights(x, y) = static_cast<float>(height(from_corner - grid.extent_m() / 2.0));
            });
            return heights;
          }};
}

double mean_around(const Image& frame, const std::string& channel, const Pose& pose, glm::dvec3 point) {
  const glm::dvec3 seen = pose.project(point);
  const glm::ivec2 middle(glm::dvec2(frame.size()) / 2.0 + glm::dvec2(seen.x, -seen.y) * (1.0 * frame.size().y));
  double sum = 0;
  for_each_cell({5, 5}, [&](int x, int y) { sum += (*frame.plane(channel))(middle.x + x - 2, middle.y + y - 2); });
  return sum / 25;
}

std::unique_ptr<Shot> built_in_shot(const std::string& keys, const std::vector<Pose>& poses,
                                    const HeightSource* heights, const std::string& terrain_keys) {
  const std::string text = "version: 2\nterrain: {generate: {size: 192, extent: 20000}, " + terrain_keys + "}\n" + keys;
  Scene scene(parse_yaml(text, {.name = "the self-test's scene", .built_in = true}), {});
  std::map<int, Pose> by_frame;
  for (const Pose& pose : poses) by_frame.emplace(std::ssize(by_frame) + 1, pose);
  const HeightSource land = heights != nullptr ? *heights : heights_of(scene);
  return std::make_unique<Shot>(std::move(scene), land, path_through(std::move(by_frame), 24));
}

}  // namespace pleinair
