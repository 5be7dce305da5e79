#include <tiny_gltf.h>

#include <cstring>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include "camera/formats.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

template <class Item>
const Item& item_at(const std::vector<Item>& items, int index) { return items.at(static_cast<std::size_t>(index)); }

tinygltf::Model load_model(const std::filesystem::path& file) {
  tinygltf::TinyGLTF loader;
  loader.SetImageLoader([](tinygltf::Image*, int, std::string*, std::string*, int, int, const unsigned char*, int, void*) { return true; }, nullptr);
  tinygltf::Model model;
  std::string error;
  std::string warning;
  const bool binary = extension_of(file) == ".glb";
  const std::string bytes = binary ? read_bytes(file, limits::kCameraFileBytes) : read_text(file, limits::kCameraFileBytes);
  const auto size = static_cast<unsigned>(bytes.size());
  const std::string folder = file.parent_path().string();
  if (binary ? loader.LoadBinaryFromMemory(&model, &error, &warning, reinterpret_cast<const unsigned char*>(bytes.data()), size, folder)
             : loader.LoadASCIIFromString(&model, &error, &warning, bytes.data(), size, folder)) {
    return model;
  }
  throw InputError("{}: cannot read this as glTF ({}); export it again", file.string(), trimmed(error));
}

int choose_camera_node(const tinygltf::Model& model, const std::string& wanted, const std::filesystem::path& file) {
  std::vector<int> matches;
  std::vector<std::string> names;
  for (int index = 0; index < std::ssize(model.nodes); ++index) {
    const tinygltf::Node& node = item_at(model.nodes, index);
    if (node.camera < 0) continue;
    // Exporters often hang the camera under the named object, on a node that only turns it.
    const bool parent_named = std::ranges::any_of(model.nodes, [&](const tinygltf::Node& parent) {
      return parent.name == wanted && parent.children == std::vector{index};
    });
    const std::string& lens_name = item_at(model.cameras, node.camera).name;
    names.push_back(node.name.empty() ? lens_name : node.name);
    if (!wanted.empty() && node.name == wanted) return index;
    if (wanted.empty() || lens_name == wanted || parent_named) matches.push_back(index);
  }
  if (matches.size() == 1) return matches.front();
  if (names.empty()) throw InputError("{}: it holds no camera; turn on 'Cameras' when you export it", file.string());
  throw InputError("{}: {}; set camera.name to one of: {}", file.string(),
                   matches.empty() ? "no camera is named '" + wanted + "'" : "it holds several cameras", join(names, ", "));
}

double component_at(const unsigned char* bytes, int type) {
  const auto load = [&]<class Stored>(Stored value) {
    std::memcpy(&value, bytes, sizeof value);
    return std::is_integral_v<Stored> ? std::max(-1.0, static_cast<double>(value) / std::numeric_limits<Stored>::max()) : value;
  };
  switch (type) {
    case TINYGLTF_COMPONENT_TYPE_FLOAT: return load(0.0F);
    case TINYGLTF_COMPONENT_TYPE_SHORT: return load(std::int16_t{});
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return load(std::uint16_t{});
    case TINYGLTF_COMPONENT_TYPE_BYTE: return load(std::int8_t{});
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return load(std::uint8_t{});
    default: throw std::out_of_range("component type");
  }
}

std::vector<glm::dvec4> read_accessor(const tinygltf::Model& model, int index) {
  const tinygltf::Accessor& accessor = item_at(model.accessors, index);
  const tinygltf::BufferView& view = item_at(model.bufferViews, accessor.bufferView);
  const std::vector<unsigned char>& data = item_at(model.buffers, view.buffer).data;
  const int components = tinygltf::GetNumComponentsInType(static_cast<std::uint32_t>(accessor.type));
  const int stride = accessor.ByteStride(view);
  if (stride <= 0 || components > 4 || accessor.sparse.isSparse || accessor.count == 0 ||
      std::max({accessor.count, view.byteOffset, accessor.byteOffset}) > data.size()) {
    throw std::out_of_range("accessor");
  }
  const auto width = static_cast<std::size_t>(tinygltf::GetComponentSizeInBytes(static_cast<std::uint32_t>(accessor.componentType)));
  std::vector<glm::dvec4> values;
  for (std::size_t i = 0; i < accessor.count; ++i) {
    glm::dvec4& value = values.emplace_back(0);
    for (int c = 0; c < components; ++c) {
      const std::size_t at = view.byteOffset + accessor.byteOffset + i * static_cast<std::size_t>(stride) + static_cast<std::size_t>(c) * width;
      if (at + width > data.size()) throw std::out_of_range("accessor");
      value[c] = component_at(&data[at], accessor.componentType);
    }
  }
  return values;
}

glm::dquat quaternion_of(glm::dvec4 xyzw) { return glm::normalize(glm::dquat(xyzw.w, xyzw.x, xyzw.y, xyzw.z)); }

/// One property of a node. Without times it is constant.
struct Track {
  std::vector<glm::dvec4> values;
  std::vector<double> times;
  std::string interpolation;

  [[nodiscard]] glm::dvec4 at(double time, bool rotation) const {
    const bool cubic = interpolation == "CUBICSPLINE";
    const auto value = [&](std::size_t key) { return values.at(cubic ? 3 * key + 1 : key); };
    // Times are floats, so a key meant for this very frame may lie a hair after it.
    const auto next = static_cast<std::size_t>(std::ranges::upper_bound(times, time + 2e-7 * std::abs(time)) - times.begin());
    if (next == 0) return value(0);
    const double span = next == times.size() ? 0 : times[next] - times[next - 1];
    if (span == 0 || interpolation == "STEP" || time - times[next - 1] <= 2e-7 * std::abs(time)) return value(next - 1);
    const double t = (time - times[next - 1]) / span;
    if (cubic) {
      glm::dvec4 result(0);
      for (int c = 0; c < 4; ++c) result[c] = hermite(value(next - 1)[c], values.at(3 * next - 1)[c] * span, value(next)[c], values.at(3 * next)[c] * span, t);
      return result;
    }
    if (!rotation) return glm::mix(value(next - 1), value(next), t);
    const glm::dquat turn = glm::slerp(quaternion_of(value(next - 1)), quaternion_of(value(next)), t);
    return {turn.x, turn.y, turn.z, turn.w};
  }
};

struct Joint {
  glm::dmat4 matrix{1};
  std::map<std::string, Track> tracks;

  [[nodiscard]] glm::dmat4 at(double time) const {
    return matrix * glm::translate(glm::dmat4(1), glm::dvec3(tracks.at("translation").at(time, false))) *
           glm::mat4_cast(quaternion_of(tracks.at("rotation").at(time, true))) *
           glm::scale(glm::dmat4(1), glm::dvec3(tracks.at("scale").at(time, false)));
  }
};

Joint read_joint(const tinygltf::Model& model, int index) {
  const tinygltf::Node& node = item_at(model.nodes, index);
  const auto constant = [](const std::vector<double>& given, glm::dvec4 value) {
    std::copy_n(given.begin(), std::min<std::size_t>(4, given.size()), glm::value_ptr(value));
    return Track{{value}};
  };
  Joint joint{node.matrix.size() == 16 ? glm::make_mat4(node.matrix.data()) : glm::dmat4(1),
              {{"translation", constant(node.translation, glm::dvec4(0))},
               {"rotation", constant(node.rotation, {0, 0, 0, 1})},
               {"scale", constant(node.scale, glm::dvec4(1))}}};
  for (const tinygltf::Animation& animation : model.animations) {
    for (const tinygltf::AnimationChannel& channel : animation.channels) {
      const auto track = joint.tracks.find(channel.target_path);
      if (channel.target_node != index || track == joint.tracks.end()) continue;
      if (!track->second.times.empty()) {
        warn(fmt::format("the glTF node '{}' has several animations of its {}; the first is used", node.name, channel.target_path));
        continue;
      }
      const tinygltf::AnimationSampler& sampler = item_at(animation.samplers, channel.sampler);
      track->second = {read_accessor(model, sampler.output), {}, sampler.interpolation};
      for (const glm::dvec4& time : read_accessor(model, sampler.input)) track->second.times.push_back(time.x);
      if (!std::ranges::is_sorted(track->second.times)) throw std::out_of_range("times");
    }
  }
  return joint;
}

/// From the camera's node up to the root.
std::vector<Joint> read_chain(const tinygltf::Model& model, int index) {
  std::vector<Joint> chain;
  while (index < std::ssize(model.nodes)) {
    if (chain.size() > model.nodes.size()) throw std::out_of_range("parents");
    chain.push_back(read_joint(model, index));
    const auto parent = std::ranges::find_if(model.nodes, [&](const tinygltf::Node& node) { return std::ranges::count(node.children, index) > 0; });
    index = static_cast<int>(parent - model.nodes.begin());
  }
  return chain;
}

glm::ivec2 frame_span(const std::vector<Joint>& chain, double fps, const std::filesystem::path& file) {
  std::vector<double> ends;
  for (const Joint& joint : chain) {
    for (const auto& [name, track] : joint.tracks) {
      if (!track.times.empty()) ends.insert(ends.end(), {track.times.front() * fps, track.times.back() * fps});
    }
  }
  if (ends.empty()) return {1, 1};
  const auto [first, last] = std::ranges::minmax(ends);
  if (!(last - first < limits::kFrameCount && std::abs(last) <= limits::kFrameNumber)) {
    throw InputError("{}: its animation runs past the limit of {} frames; export only the shot", file.string(), limits::kFrameCount);
  }
  if (std::abs(last - std::round(last)) > 0.02) note(fmt::format("{}: its last key falls between frames at {} fps; check camera.fps", file.string(), fps));
  return {std::lround(first), std::lround(last)};
}

CameraPath read_path(const tinygltf::Model& model, const std::filesystem::path& file, const ImportOptions& options) {
  const int node = choose_camera_node(model, options.name, file);
  const tinygltf::Camera& camera = item_at(model.cameras, item_at(model.nodes, node).camera);
  const bool orthographic = camera.type == "orthographic";
  const std::vector<Joint> chain = read_chain(model, node);
  const glm::ivec2 frames = frame_span(chain, options.fps, file);
  if (std::ranges::count(model.extensionsUsed, "KHR_animation_pointer") > 0) {
    warn(file.string() + ": an animated lens (KHR_animation_pointer) is not read; export .chan for a zoom");
  }

  std::map<int, Pose> poses;
  for (int frame = frames.x; frame <= frames.y; ++frame) {
    const double time = frame / options.fps;
    glm::dmat4 world_from_camera(1);
    for (const Joint& joint : chain) world_from_camera = joint.at(time) * world_from_camera;
    world_from_camera = glm::dmat4(world_from_y_up()) * world_from_camera;
    Pose pose{.position = glm::dvec3(world_from_camera[3])};
    pose.orient(glm::dmat3(world_from_camera));
    double lens = orthographic ? 2 * camera.orthographic.ymag : glm::degrees(camera.perspective.yfov);
    const tinygltf::Value zoom = camera.extras.Has("pleinair_lens") ? camera.extras.Get("pleinair_lens") : tinygltf::Value();
    if (zoom.ArrayLen() == static_cast<std::size_t>(frames.y - frames.x) + 1) lens = zoom.Get(frame - frames.x).GetNumberAsDouble();
    (orthographic && lens > 0 ? pose.view_height : pose.vfov) = lens;
    if (const std::string fault = fault_of(pose); !fault.empty()) throw InputError("{}: frame {}: {}", file.string(), frame, fault);
    poses[frame] = pose;
  }
  return path_through(std::move(poses), options.fps);
}

}  // namespace

CameraPath read_gltf(const std::filesystem::path& file, const ImportOptions& options) {
  try {
    return read_path(load_model(file), file, options);
  } catch (const std::out_of_range&) {
    throw InputError("{}: the camera's nodes or animation data are damaged, or sparse; export it again", file.string());
  }
}

}  // namespace pleinair
