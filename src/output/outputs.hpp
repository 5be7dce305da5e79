#pragma once

#include "core/frame_pattern.hpp"
#include "frame/shot.hpp"
#include "image/seal.hpp"
#include "output/mattes.hpp"
#include "paint/aovs.hpp"

namespace pleinair {

/// One of the files that each frame is written to.
struct OutputFile {
  FramePattern pattern;
  /// Whether it holds RGBA.
  bool picture = false;
  /// For a plate, its place from the front.
  std::optional<std::size_t> slice;
  std::vector<Aov> aovs;
  /// For a plain matte: its set, and its name in that.
  std::optional<std::pair<std::size_t, std::size_t>> matte;
};

/// The files of a sequence: their names, their fingerprints, and the writing of them. Thread-safe.
class Outputs {
 public:
  /// A pattern that does not suit the frames is an InputError.
  Outputs(const Shot& shot, const std::string& pattern, std::size_t frame_count);

  /// Fails as a write would, before any frame is drawn. Sweeps up after killed tasks.
  void prepare_folders(int frame) const;
  void sweep_folders() const;
  [[nodiscard]] std::filesystem::path first_folder() const { return files_.front().pattern.file(0).parent_path(); }

  /// The worst state among a frame's files.
  [[nodiscard]] FileState state_of(int frame) const;

  /// Adds the time that it takes to the frame's stats.
  void write(int frame, RenderedFrame& rendered, int threads) const;

 private:
  [[nodiscard]] std::string fingerprint(const OutputFile& file, int frame, const std::string& picture_digest) const;
  [[nodiscard]] std::string encode(const OutputFile& file, int frame, const RenderedFrame& rendered,
                                   const std::string& fingerprint, std::string spare, int threads) const;

  const Shot& shot_;
  bool exr_;
  /// Empty unless mattes are wanted.
  std::vector<MatteSet> mattes_;
  std::vector<OutputFile> files_;
  std::string format_digest_;
  std::string labels_digest_;
};

}  // namespace pleinair
