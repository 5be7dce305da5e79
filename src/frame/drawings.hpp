#pragma once

#include <mutex>
#include <optional>

#include "image/color.hpp"
#include "paint/request.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// The scene's drawn sequences. Thread-safe.
class Drawings {
 public:
  Drawings(const Scene& scene, const Terrain* terrain, const ColorPipeline& colors);

  /// Those that show on a frame, as this camera sees them on the ground of this moment.
  [[nodiscard]] std::vector<Card> cards(int frame, double time, const Pose& pose) const;

  void add_to(Digest& digest, int frame,
              const std::function<std::string(const std::filesystem::path&)>& contents) const;

 private:
  struct Sequence {
    const Node* keys = nullptr;
    /// By the frame on which each comes in.
    std::map<int, std::filesystem::path> files;
    std::string decoder_digest;
    /// The drawing last read, since most are held for several frames.
    mutable std::filesystem::path loaded_file;
    mutable std::shared_ptr<const Picture> loaded;

    /// Null before the first drawing.
    [[nodiscard]] const std::filesystem::path* file_on(int frame) const;
  };

  [[nodiscard]] std::shared_ptr<const Picture> load(const Sequence& sequence, const std::filesystem::path& file) const;

  const Terrain* terrain_;
  const ColorPipeline& colors_;
  double aspect_;
  std::vector<Sequence> sequences_;
  mutable std::mutex mutex_;
};

}  // namespace pleinair
