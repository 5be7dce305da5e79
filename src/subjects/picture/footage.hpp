#pragma once

#include <map>

#include "core/frame_pattern.hpp"
#include "image/color.hpp"
#include "image/picture_file.hpp"
#include "paint/request.hpp"

namespace pleinair {

/// The files of a picture or a sequence, by frame. Thread-safe.
class Reel {
 public:
  /// From a path with or without a frame number. It is an InputError if no file matches.
  explicit Reel(const Setting& path);
  /// These are frames 0, 1 and so on.
  explicit Reel(const std::vector<std::filesystem::path>& files);

  /// A still is on every frame.
  [[nodiscard]] bool is_still() const { return still_; }
  [[nodiscard]] int first() const { return files_.begin()->first; }
  [[nodiscard]] int last() const { return files_.rbegin()->first; }
  /// A frame that is missing is an InputError.
  [[nodiscard]] const std::filesystem::path& file(int frame) const;
  /// Of the first frame.
  [[nodiscard]] glm::ivec2 size() const;
  /// What a painting of this frame takes over.
  [[nodiscard]] PictureHeader header_for(int frame) const;

  /// Adds the contents of a frame's file.
  void add_to(Digest& digest, int frame, const std::filesystem::path& cache_folder) const;

 private:
  FramePattern pattern_{""};
  std::map<int, std::filesystem::path> files_;
  bool still_ = false;
  FileDigests contents_;
};

/// A reel, and how to read it. Thread-safe.
struct Footage {
  std::shared_ptr<const Reel> reel;
  /// They hold `color_space`, `layer` and the like, before which messages put `keys_name`.
  Setting keys;
  std::string keys_name;
  const ColorPipeline& colors;
  glm::ivec2 size = reel->size();
  /// Stands in for the files.
  std::shared_ptr<const Picture> given = nullptr;

  [[nodiscard]] float aspect() const { return static_cast<float>(size.x) / static_cast<float>(size.y); }
  /// A frame of another size than the first is an InputError.
  [[nodiscard]] Picture read(int frame) const;
};

}  // namespace pleinair
