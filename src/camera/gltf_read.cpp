#include <glm/gtc/type_ptr.hpp>

#include "camera/formats.hpp"
#include "camera/gltf_file.hpp"
#include "camera/rig.hpp"
#include "core/log.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

/// By the index of the child.
std::map<std::size_t, std::size_t> parents_in(const GltfFile& gltf) {
  std::map<std::size_t, std::size_t> parents;
  for (std::size_t index = 0; index < gltf.list("nodes").size(); ++index) {
    for (const nlohmann::json& child : GltfFile::member(gltf.list("nodes").at(index), "children"))
      parents[child.get<std::size_t>()] = index;
  }
  return parents;
}

std::size_t choose_camera_node(const GltfFile& gltf, const std::string& wanted, const std::filesystem::path& file) {
  const nlohmann::json& nodes = gltf.list("nodes");
  const auto parents = parents_in(gltf);
  std::vector<std::size_t> matches;
  std::vector<std::string> names;
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    if (!nodes.at(index).contains("camera")) continue;
    const std::string name = nodes.at(index).value("name", "");
    const std::string lens_name =
        gltf.list("cameras").at(nodes.at(index).at("camera").get<std::size_t>()).value("name", "");
    // Exporters often hang the camera under the named object, on a node that only turns it.
    const nlohmann::json* parent = parents.contains(index) ? &nodes.at(parents.at(index)) : nullptr;
    const bool parent_named =
        parent != nullptr && parent->value("name", "") == wanted && parent->at("children").size() == 1;
    names.push_back(name.empty() ? lens_name : name);
    if (!wanted.empty() && name == wanted) return index;
    if (wanted.empty() || lens_name == wanted || parent_named) matches.push_back(index);
  }
  if (matches.size() == 1) return matches.front();
  fail_to_choose_camera(file, wanted, names, matches.size());
}

/// The animation channels that the scene's `camera.take` allows, by the JSON pointer to what each moves.
class GltfChannels {
 public:
  GltfChannels(GltfFile& gltf, const std::vector<std::string>& takes, std::string file)
      : gltf_(gltf), file_(std::move(file)) {
    std::vector<std::string> names;
    for (const nlohmann::json& animation : gltf.list("animations")) {
      names.push_back(animation.value("name", std::to_string(names.size())));
      if (!takes.empty() && std::ranges::count(takes, names.back()) == 0) continue;
      for (const nlohmann::json& channel : GltfFile::member(animation, "channels")) {
        const nlohmann::json& sampler = animation.at("samplers").at(channel.at("sampler").get<std::size_t>());
        channels_[pointer_of(channel.at("target"))].push_back({names.back(), &sampler});
      }
    }
    for (const std::string& take : takes) {
      if (names.empty()) throw InputError("{}: it has no animations; remove camera.take", file_);
      if (std::ranges::count(names, take) == 0)
        throw InputError("{}: no animation is named '{}'; set camera.take to one of: {}", file_, take,
                         join(names, ", "));
    }
  }

  Track track(const std::string& pointer, glm::dvec4 rest) {
    const auto found = channels_.find(pointer);
    if (found == channels_.end()) return {{rest}};
    if (found->second.size() > 1) {
      std::vector<std::string> names;
      for (const Channel& channel : found->second) names.push_back(channel.animation);
      warn(fmt::format("{}: several animations move the camera, and '{}' is used; set camera.take to one of: {}", file_,
                       names.front(), join(names, ", ")));
    }
    const nlohmann::json& sampler = *found->second.front().sampler;
    Track track{
        gltf_.read_accessor(sampler.at("output").get<std::size_t>()), {}, sampler.value("interpolation", "LINEAR")};
    for (const glm::dvec4& time : gltf_.read_accessor(sampler.at("input").get<std::size_t>())) {
      if (!std::isfinite(time.x) || (!track.times.empty() && time.x < track.times.back()))
        throw std::out_of_range("times");
      track.times.push_back(time.x);
    }
    return track;
  }

 private:
  struct Channel {
    std::string animation;
    const nlohmann::json* sampler;
  };

  static std::string pointer_of(const nlohmann::json& target) {
    const nlohmann::json& extension = GltfFile::member(GltfFile::member(target, "extensions"), "KHR_animation_pointer");
    if (!extension.is_null()) return extension.at("pointer").get<std::string>();
    return fmt::format("/nodes/{}/{}", target.value("node", -1), target.value("path", ""));
  }

  GltfFile& gltf_;
  std::string file_;
  std::map<std::string, std::vector<Channel>> channels_;
  /// Translation, rotation and scale would each tell of the same animations.
  BriefLog brief_;
};

Joint read_joint(const nlohmann::json& node, std::size_t index, GltfChannels& channels) {
  Joint joint;
  if (node.contains("matrix")) joint.matrix = glm::make_mat4(node.at("matrix").get<std::array<double, 16>>().data());
  for (auto& [property, track] : joint.tracks) {
    glm::dvec4 rest = track.values.front();
    const nlohmann::json& given = GltfFile::member(node, property.c_str());
    for (std::size_t i = 0; i < std::min<std::size_t>(given.size(), 4); ++i)
      rest[static_cast<int>(i)] = given.at(i).get<double>();
    track = channels.track(fmt::format("/nodes/{}/{}", index, property), rest);
  }
  return joint;
}

/// From the camera's node up to the root.
std::vector<Joint> read_chain(const GltfFile& gltf, std::size_t index, GltfChannels& channels) {
  const auto parents = parents_in(gltf);
  std::vector<Joint> chain;
  for (;; index = parents.at(index)) {
    if (chain.size() > parents.size()) throw std::out_of_range("parents");
    chain.push_back(read_joint(gltf.list("nodes").at(index), index, channels));
    if (!parents.contains(index)) return chain;
  }
}

CameraPath read_path(GltfFile gltf, const std::filesystem::path& file, const ImportOptions& options) {
  const std::size_t node = choose_camera_node(gltf, options.name, file);
  const auto camera_index = gltf.list("nodes").at(node).at("camera").get<std::size_t>();
  const nlohmann::json& camera = gltf.list("cameras").at(camera_index);
  const auto projection = camera.at("type").get<std::string>();
  const bool orthographic = projection == "orthographic";
  const char* lens_key = orthographic ? "ymag" : "yfov";

  GltfChannels channels(gltf, options.takes, file.string());
  const std::vector<Joint> chain = read_chain(gltf, node, channels);
  const Track lens_track = channels.track(fmt::format("/cameras/{}/{}/{}", camera_index, projection, lens_key),
                                          glm::dvec4(camera.at(projection).at(lens_key).get<double>()));
  std::vector<double> key_frames;
  const auto add_ends = [&](const Track& track) {
    if (!track.times.empty())
      key_frames.insert(key_frames.end(), {track.times.front() * options.fps, track.times.back() * options.fps});
  };
  add_ends(lens_track);
  for (const Joint& joint : chain) {
    for (const auto& [property, track] : joint.tracks) add_ends(track);
  }
  const glm::ivec2 frames = frame_span(key_frames, options.fps, file);
  const nlohmann::json& own_zoom = GltfFile::member(GltfFile::member(camera, "extras"), "pleinair_lens");

  std::map<int, Pose> poses;
  for (int frame = frames.x; frame <= frames.y; ++frame) {
    Pose pose = pose_from(glm::dmat4(world_from_y_up()) * transform_at(chain, frame / options.fps));
    const double stored = lens_track.at(frame / options.fps, false).x;
    double lens = orthographic ? 2 * stored : glm::degrees(stored);
    if (own_zoom.is_array() && std::ssize(own_zoom) == frames.y - frames.x + 1)
      lens = own_zoom.at(static_cast<std::size_t>(frame - frames.x)).get<double>();
    if (!options.lens_given) (orthographic && lens > 0 ? pose.view_height : pose.vfov) = lens;
    if (const std::string fault = fault_of(pose); !fault.empty())
      throw InputError("{}: frame {}: {}", file.string(), frame, fault);
    poses[frame] = pose;
  }
  return path_through(std::move(poses), options.fps);
}

}  // namespace

CameraPath read_gltf(const std::filesystem::path& file, const ImportOptions& options) {
  try {
    return read_path(GltfFile(file), file, options);
  } catch (const nlohmann::json::exception& error) {
    const std::string_view reason = error.what();
    throw InputError("{}: cannot read this as glTF ({}); export it again", file.string(),
                     trimmed(reason.substr(reason.find(']') + 1)));
  } catch (const std::out_of_range&) {
    throw InputError("{}: the camera's nodes or animation data are damaged; export it again", file.string());
  }
}

}  // namespace pleinair
