#pragma once

#include <span>

#include "farm/sequence.hpp"
#include "image/image.hpp"

namespace pleinair {

/// The device under test.
struct Bench {
  std::span<const std::unique_ptr<Context>> device;
  int threads = 1;

  /// The bytes of each frame as an EXR with the shot's AOVs, in the order asked for.
  [[nodiscard]] std::vector<std::string> render_exrs(const Shot& shot, const std::vector<int>& frames) const;
  /// The whole path, as those files hold it.
  [[nodiscard]] std::vector<Image> render(const Shot& shot) const;
};

/// An input for a built-in shot, in a file that lasts as long as this does.
class PropFile {
 public:
  PropFile(const std::string& extension, const std::string& bytes);
  ~PropFile();
  PropFile(const PropFile&) = delete;
  PropFile& operator=(const PropFile&) = delete;

  /// Its path, as YAML.
  [[nodiscard]] std::string quoted() const;

 private:
  std::filesystem::path path_;
};

Image decode_frame(const std::string& name, std::string_view bytes);

Pose pose_at(glm::dvec3 position, double heading, double pitch);

/// Land of a known shape: a square of samples whose heights are a function of the world's x and y.
HeightSource heights_by_formula(int side, double spacing_m, const std::function<double(glm::dvec2)>& height);

/// The mean of a channel over the few pixels around where a point in the world is seen. That must be well inside.
double mean_around(const Image& frame, const std::string& channel, const Pose& pose, glm::dvec3 point);

/// A shot of a small generated range, or of these heights, with a frame for each pose from 1 on. `keys` is a scene
/// without its terrain.
std::unique_ptr<Shot> built_in_shot(const std::string& keys, const std::vector<Pose>& poses,
                                    const HeightSource* heights = nullptr, const std::string& terrain_keys = "");

}  // namespace pleinair
