#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/frame_pattern.hpp"
#include "scene/setting.hpp"
#include "scene/spec.hpp"
#include "scene/versions.hpp"

namespace pleinair {

/// One key changed from the command line.
struct Override {
  /// "style.layers.0.spacing=0.02". The value is YAML; `null` removes the key.
  std::string assignment;
  /// The flag as the user typed it, for messages.
  std::string flag;
};

/// A validated scene with its preset merged in. configs/spec/scene.yaml lists the keys.
class Scene {
 public:
  /// From a parsed file.
  Scene(Node tree, const std::vector<Override>& overrides, const Node& newest_table = spec_of("scene"));

  /// A key that cannot be keyframed.
  [[nodiscard]] Setting operator[](std::string_view key) const { return at(0)[key]; }
  [[nodiscard]] Setting at(double frame) const { return Setting(root_, frame); }

  [[nodiscard]] bool has_terrain() const { return !(*this)["terrain"].is_none(); }
  /// A scene with a planet has a `terrain` too, though that may name no heights.
  [[nodiscard]] bool has_planet() const { return !(*this)["planet"].is_none(); }
  /// It then fills the frame, and the scene has no world.
  [[nodiscard]] bool has_picture() const { return !(*this)["picture"].is_none(); }
  /// The keys of `sky: painted`.
  [[nodiscard]] Setting default_sky() const { return Setting(default_sky_); }
  /// The `camera` key, which holds nothing if the scene leaves it out.
  [[nodiscard]] Setting camera_options() const;
  [[nodiscard]] glm::ivec2 image_size() const { return {(*this)["output"]["size"].pair()}; }
  void set_image_size(glm::ivec2 size);
  [[nodiscard]] double aspect() const { return static_cast<double>(image_size().x) / image_size().y; }
  [[nodiscard]] std::size_t cache_bytes(std::string_view key) const;
  [[nodiscard]] std::filesystem::path cache_folder() const;

  /// An InputError if writing there would replace one of the scene's own files.
  void reject_as_output(const FramePattern& output) const;

 private:
  Node root_;
  Node default_sky_;
};

/// A YAML file is read as a scene. Any other file is taken for a DEM, in a scene of the newest defaults.
Scene load_scene(const std::filesystem::path& file, const std::vector<Override>& overrides);

/// A scene of the newest defaults that repaints a picture or a sequence.
Scene picture_scene(const std::filesystem::path& file, const std::vector<Override>& overrides);

bool is_yaml_file(const std::filesystem::path& file);

std::vector<std::string> preset_names(int version = kNewestVersion);

/// The preset of a scene that names none.
Node default_style(int version = kNewestVersion);

}  // namespace pleinair
