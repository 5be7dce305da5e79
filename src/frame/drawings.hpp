#pragma once

#include <mutex>
#include <optional>

#include "camera/camera_path.hpp"
#include "frame/repainted_drawing.hpp"
#include "image/color.hpp"
#include "paint/request.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// The scene's drawn sequences. Thread-safe.
class Drawings {
 public:
  Drawings(const Scene& scene, const Terrain* terrain, const ColorPipeline& colors, const BrushSet& brushes,
           const CameraPath& camera);

  /// Those that show on a frame, as this camera sees them on the ground of this moment. `shown` is the frame whose
  /// world it shows.
  [[nodiscard]] std::vector<Card> cards(int frame, double time, const Pose& pose, int shown) const;

  void add_to(Digest& digest, int frame,
              const std::function<std::string(const std::filesystem::path&)>& contents) const;

 private:
  struct Sequence {
    const Node* keys = nullptr;
    /// By the frame on which each comes in.
    std::map<int, std::filesystem::path> files;
    std::string decoder_digest;
    /// Null for one that is shown as it is.
    std::shared_ptr<const RepaintedDrawing> repainted;
    /// The drawing last read, since most are held for several frames.
    mutable std::filesystem::path loaded_file;
    mutable std::shared_ptr<const Picture> loaded;

    /// Null before the first drawing.
    [[nodiscard]] const std::filesystem::path* file_on(int frame) const;
    /// Counts its drawings from 0.
    [[nodiscard]] int index_on(int frame) const;
  };

  [[nodiscard]] std::shared_ptr<const Picture> load(const Sequence& sequence, const std::filesystem::path& file) const;

  /// The share of the frame's height that a drawing covers in the middle of the shot.
  [[nodiscard]] double usual_share(const Setting& drawing, const CameraPath& camera) const;

  const Terrain* terrain_;
  const ColorPipeline& colors_;
  double aspect_;
  int first_frame_;
  std::vector<Sequence> sequences_;
  mutable std::mutex mutex_;
};

}  // namespace pleinair
