#pragma once

#include "camera/camera_path.hpp"
#include "frame/named_things.hpp"
#include "frame/output_settings.hpp"
#include "frame/subjects.hpp"
#include "subjects/country/country.hpp"
#include "subjects/models/scenery.hpp"
#include "subjects/picture/footage.hpp"
#include "terrain/sun_path.hpp"

namespace pleinair {

/// A scene with its terrain, camera and subjects read: all that decides the frames. It needs no GPU. Thread-safe.
class Shot {
 public:
  /// `preparing` hears the share done while a disk cache is built.
  explicit Shot(Scene scene, const std::function<void(double)>& preparing = {},
                const std::vector<SubjectMaker>& makers = known_subjects());
  /// With these in place of the scene's own.
  Shot(Scene scene, const HeightSource& heights, CameraPath camera);

  [[nodiscard]] const Scene& scene() const { return scene_; }
  [[nodiscard]] const OutputSettings& output() const { return output_; }
  [[nodiscard]] const ColorPipeline& colors() const { return colors_; }
  [[nodiscard]] const BrushSet& brushes() const { return brushes_; }
  [[nodiscard]] const Scenery& scenery() const { return scenery_; }
  /// What its subjects are made from.
  [[nodiscard]] Stage stage() const;
  [[nodiscard]] const CameraPath& camera() const { return camera_; }
  [[nodiscard]] const Subjects& subjects() const { return subjects_; }
  [[nodiscard]] const Terrain* terrain_if_any() const { return terrain_.get(); }
  [[nodiscard]] Followed named(const Setting& name) const { return find_named(name, drawings_, scenery_); }
  /// What is repainted, or null.
  [[nodiscard]] const Reel* reel_if_any() const { return reel_.get(); }
  /// About how many pixels of footage and drawings a frame's request holds.
  [[nodiscard]] std::size_t pixels_in_plan() const;
  /// The shot must have one.
  [[nodiscard]] const Terrain& terrain() const;

  /// The frame whose picture a frame shows: itself, or with `hold` the first of its group.
  [[nodiscard]] int shown_frame(int frame) const;
  [[nodiscard]] Pose pose(int frame) const { return camera_.at(shown_frame(frame)); }

  /// The camera at any time, as subjects have it.
  [[nodiscard]] View view(double time) const;

  /// Of each slice, as they are listed.
  [[nodiscard]] std::vector<double> slice_depths(double time) const;

  /// On the map, around all subjects but backdrops. Empty if there are no others.
  [[nodiscard]] std::optional<Box> bounds(double time) const;

  /// Whether a frame holds another, with no change to any drawing, plate or AOV.
  [[nodiscard]] bool repeats(int frame, int other) const;

  /// Reads the scene for a frame and plans it, loading the blocks and drawings that it needs.
  [[nodiscard]] FrameRequest request(int frame, int threads = 1) const;

  /// Names all that decides a frame's picture, and nothing else: no paths, hosts or times.
  [[nodiscard]] std::string picture_digest(int frame) const;
  /// Names what its motion depends on besides.
  [[nodiscard]] std::string motion_digest(int frame) const;
  /// Names what its plates depend on besides.
  [[nodiscard]] std::string plates_digest(int frame) const;

 private:
  [[nodiscard]] Subjects make_subjects(const std::vector<SubjectMaker>& makers) const;
  /// Empty without motion blur.
  [[nodiscard]] std::vector<double> shutter_times(int shown) const;
  /// The start and the end of the changeover between complete plates.
  [[nodiscard]] glm::dvec2 changeover_times(int shown) const;
  [[nodiscard]] std::vector<glsl::Cut> cuts_for(double time, const View& view) const;
  [[nodiscard]] Look look_at(double time, int frame, const View& view) const;
  /// With no cuts, and no pictures but its own.
  [[nodiscard]] Exposure plan_view(int frame, double time, const View& view, const Look& look, int threads) const;
  [[nodiscard]] Exposure expose(int frame, double time, int threads) const;
  void add_moment(Digest& digest, double time) const;
  /// Gives the digest of a file.
  [[nodiscard]] std::function<std::string(const std::filesystem::path&)> contents() const;

  std::shared_ptr<const Reel> reel_;
  Scene scene_;
  OutputSettings output_ = read_output(scene_["output"]);
  int hold_ = scene_["style"]["hold"].integer();
  ColorPipeline colors_{scene_["output"]};
  BrushSet brushes_{scene_.at(0)};
  std::unique_ptr<Terrain> terrain_;
  std::unique_ptr<Country> country_ = terrain_ ? std::make_unique<Country>(scene_, *terrain_) : nullptr;
  SunPath sun_{scene_, terrain_.get()};
  CameraPath camera_;
  Drawings drawings_{{scene_, terrain_.get(), colors_, brushes_, camera_}};
  Scenery scenery_{scene_, terrain_.get(), camera_.fps};
  Subjects subjects_;
  FileDigests contents_;
};

}  // namespace pleinair
