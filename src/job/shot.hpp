#pragma once

#include <mutex>

#include "camera/camera_path.hpp"
#include "image/color.hpp"
#include "job/drawings.hpp"
#include "render/frame.hpp"

namespace pleinair {

/// A scene with its terrain and camera read: all that decides the frames. It needs no GPU. Thread-safe.
class Shot {
 public:
  explicit Shot(Scene scene, const std::function<void(double)>& preparing = {});
  /// With these in place of the scene's own.
  Shot(Scene scene, const HeightSource& heights, CameraPath camera);

  [[nodiscard]] const Scene& scene() const { return scene_; }
  [[nodiscard]] const ColorPipeline& colors() const { return colors_; }
  [[nodiscard]] const Terrain& terrain() const { return terrain_; }
  [[nodiscard]] const CameraPath& camera() const { return camera_; }

  /// The frame whose picture a frame shows: itself, or with `hold` the first of its group.
  [[nodiscard]] int shown_frame(int frame) const;
  [[nodiscard]] Pose pose(int frame) const { return camera_.at(shown_frame(frame)); }

  /// The user's sky image; empty without one.
  [[nodiscard]] Picture read_sky() const;

  /// Plans a frame, loading the blocks and drawings that it needs.
  [[nodiscard]] FrameRequest request(int frame) const;

  /// Names all that decides a frame's picture, and nothing else: no paths, hosts or times.
  [[nodiscard]] std::string picture_digest(int frame) const;

 private:
  [[nodiscard]] std::string digest_of_constants() const;
  /// Empty without motion blur.
  [[nodiscard]] std::vector<double> shutter_times(int shown) const;
  [[nodiscard]] std::vector<double> cuts_for(const Pose& pose) const;
  [[nodiscard]] std::string contents_of(const std::filesystem::path& file) const;

  Scene scene_;
  ColorPipeline colors_;
  Terrain terrain_;
  CameraPath camera_;
  Drawings drawings_{scene_, terrain_, colors_};
  std::string constant_digest_ = digest_of_constants();
  mutable std::mutex mutex_;
  mutable std::map<std::filesystem::path, std::string> contents_;
};

void add_to(Digest& digest, const Pose& pose);

}  // namespace pleinair
