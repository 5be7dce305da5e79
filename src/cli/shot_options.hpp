#pragma once

#include "cli/commands.hpp"
#include "frame/shot.hpp"

namespace pleinair {

/// The arguments that say how any scene is read.
struct SceneOptions {
  std::vector<std::string> assignments;
  bool network = false;

  void define(Arguments& arguments, const std::string& set_help = "Change any scene key, such as style.preset=gouache");
  /// Those of --set. It also opens the network, if that was asked for.
  [[nodiscard]] std::vector<Override> apply() const;
};

/// Whether it has a frame number, and is not the name of a file.
bool names_frames(const std::string& path);

/// The arguments that say which frames of which shot.
struct ShotOptions {
  std::string scene;
  std::string camera;
  std::string frames;
  std::string chunk;
  std::string size;
  std::string chan_order;
  std::vector<std::string> aovs;
  SceneOptions reading;
  /// Whether `scene` is a picture to repaint, and the flags for that.
  bool repaints = false;
  std::string style;
  std::string mask;
  std::string over;

  /// Without `with_files`, those that only matter for frame files are left out.
  void define(Arguments& arguments, bool with_files);
  /// Instead, for `repaint`.
  void define_for_picture(Arguments& arguments);
  /// Besides `define`, for a command that may stand for `repaint` too.
  void define_repainting(Arguments& arguments);

  /// `writes_chan` says that --chan-order has a use even if the camera is not a .chan file.
  [[nodiscard]] Scene load(const std::vector<Override>& further = {}, bool writes_chan = false) const;

  /// Before --chunk.
  [[nodiscard]] std::vector<int> all_frames(const Shot& shot) const;
  [[nodiscard]] std::vector<int> chunk_from(const std::vector<int>& all) const;

  /// The same shot as words for another command, without the choice of frames.
  [[nodiscard]] std::vector<std::string> words() const;

  /// A DEM may be an image too, so this goes by the flags, and by a frame number in the name.
  [[nodiscard]] bool is_picture() const;

 private:
  void define_frames(Arguments& arguments, bool with_files);
  void define_picture_flags(Arguments& arguments);
};

void warn_if_under_ground(const Shot& shot, const std::vector<int>& frames);

}  // namespace pleinair
