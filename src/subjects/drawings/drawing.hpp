#pragma once

#include <deque>

#include "camera/smooth_path.hpp"
#include "core/lru_cache.hpp"
#include "subjects/drawings/repainted_drawing.hpp"
#include "subjects/stage.hpp"

namespace pleinair {

/// One file of a drawn sequence.
struct Cel {
  Picture picture;
  /// Its alpha, as shaders/shared/drawings.h has it. Empty if it casts no shadow.
  Grid<std::uint8_t> silhouette;

  [[nodiscard]] std::size_t bytes() const { return picture.bytes() + silhouette.bytes(); }
};

/// One item of the scene's `drawings`. Thread-safe.
class Drawing {
 public:
  /// What it is made from. All of it outlives the drawing, and the terrain may be null.
  struct Setup {
    const Scene& scene;
    const Terrain* terrain;
    const ColorPipeline& colors;
    const BrushSet& brushes;
    const CameraPath& camera;
  };

  /// `cels` must outlive it.
  Drawing(const Setup& setup, std::size_t index, LruCache& cels);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] Setting keys_at(double time) const { return Setting(keys_, time); }
  /// Whether it is a card in the world, and not laid over the frame.
  [[nodiscard]] bool stands() const { return path_ || keys_at(0).has("position"); }
  /// Whether the scene gives its card different places.
  [[nodiscard]] bool moves() const { return path_ || keys_at(0)["position"].has_keyframes(); }
  [[nodiscard]] bool is_seen() const { return keys_at(0)["role"].text() == "paint"; }
  [[nodiscard]] bool casts() const { return casts_; }
  /// From 0 to 1, before its opacity.
  [[nodiscard]] double shadow_on(int frame) const;
  /// Where the pivot of its card is, on the map.
  [[nodiscard]] glm::dvec3 foot_at(double time) const;

  /// Empty before its first.
  [[nodiscard]] std::filesystem::path file_on(int frame) const;
  /// Null before its first.
  [[nodiscard]] std::shared_ptr<const Cel> cel_on(int frame) const;
  /// Null if it is shown as it is. `shown` is the frame whose world the frame shows.
  [[nodiscard]] std::shared_ptr<const Painting> painting_on(int frame, int shown) const;
  /// Of the file that comes in first.
  [[nodiscard]] glm::ivec2 pixels() const { return read_picture_header(files_.front()).size; }

  /// `times` are those of the frame's pictures.
  void add_to(Digest& digest, int frame, const std::vector<double>& times,
              const std::function<std::string(const std::filesystem::path&)>& contents) const;

 private:
  void find_files();
  void check_place() const;
  /// Among its files; -1 before the first.
  [[nodiscard]] int index_on(int frame) const;
  /// The share of the frame's height that it covers in the middle of the shot.
  [[nodiscard]] double usual_share() const;

  Setup setup_;
  const Node& keys_;
  /// Goes before its keys in messages.
  std::string prefix_;
  std::string name_;
  std::string decoder_digest_;
  /// In the order that they come in, and the frames on which they do.
  std::vector<std::filesystem::path> files_;
  std::vector<int> starts_;
  std::optional<SmoothPath> path_;
  bool casts_ = false;
  std::unique_ptr<const RepaintedDrawing> repainted_;
  LruCache& cels_;
  int owner_ = cels_.new_owner();
};

}  // namespace pleinair
