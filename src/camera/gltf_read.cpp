#include <tiny_gltf.h>

#include <cstring>
#include <glm/gtc/type_ptr.hpp>

#include "camera/formats.hpp"
#include "camera/rig.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

template <class Item>
const Item& item_at(const std::vector<Item>& items, int index) {
  return items.at(static_cast<std::size_t>(index));
}

tinygltf::Model load_model(const std::filesystem::path& file) {
  tinygltf::TinyGLTF loader;
  loader.SetImageLoader([](tinygltf::Image*, int, std::string*, std::string*, int, int, const unsigned char*, int,
                           void*) { return true; },
                        nullptr);
  tinygltf::Model model;
  std::string error;
  std::string warning;
  const bool binary = extension_of(file) == ".glb";
  const std::string bytes =
      binary ? read_bytes(file, limits::kCameraFileBytes) : read_text(file, limits::kCameraFileBytes);
  const auto size = static_cast<unsigned>(bytes.size());
  const std::string folder = file.parent_path().string();
  if (binary ? loader.LoadBinaryFromMemory(&model, &error, &warning,
                                           reinterpret_cast<const unsigned char*>(bytes.data()), size, folder)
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
  fail_to_choose_camera(file, wanted, names, matches.size());
}

double component_at(const unsigned char* bytes, int type) {
  const auto load = [&]<class Stored>(Stored value) {
    std::memcpy(&value, bytes, sizeof value);
    return std::is_integral_v<Stored> ? std::max(-1.0, static_cast<double>(value) / std::numeric_limits<Stored>::max())
                                      : value;
  };
  switch (type) {
    case TINYGLTF_COMPONENT_TYPE_FLOAT:
      return load(0.0F);
    case TINYGLTF_COMPONENT_TYPE_SHORT:
      return load(std::int16_t{});
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
      return load(std::uint16_t{});
    case TINYGLTF_COMPONENT_TYPE_BYTE:
      return load(std::int8_t{});
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
      return load(std::uint8_t{});
    default:
      throw std::out_of_range("component type");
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
  const auto width =
      static_cast<std::size_t>(tinygltf::GetComponentSizeInBytes(static_cast<std::uint32_t>(accessor.componentType)));
  std::vector<glm::dvec4> values;
  for (std::size_t i = 0; i < accessor.count; ++i) {
    glm::dvec4& value = values.emplace_back(0);
    for (int c = 0; c < components; ++c) {
      const std::size_t at = view.byteOffset + accessor.byteOffset + i * static_cast<std::size_t>(stride) +
                             static_cast<std::size_t>(c) * width;
      if (at + width > data.size()) throw std::out_of_range("accessor");
      value[c] = component_at(&data[at], accessor.componentType);
    }
  }
  return values;
}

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
        warn(fmt::format("the glTF node '{}' has several animations of its {}; the first is used", node.name,
                         channel.target_path));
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
    const auto parent = std::ranges::find_if(
        model.nodes, [&](const tinygltf::Node& node) { return std::ranges::count(node.children, index) > 0; });
    index = static_cast<int>(parent - model.nodes.begin());
  }
  return chain;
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
    Pose pose = pose_from(glm::dmat4(world_from_y_up()) * transform_at(chain, frame / options.fps));
    double lens = orthographic ? 2 * camera.orthographic.ymag : glm::degrees(camera.perspective.yfov);
    const tinygltf::Value zoom =
        camera.extras.Has("pleinair_lens") ? camera.extras.Get("pleinair_lens") : tinygltf::Value();
    if (zoom.ArrayLen() == static_cast<std::size_t>(frames.y - frames.x) + 1)
      lens = zoom.Get(frame - frames.x).GetNumberAsDouble();
    (orthographic && lens > 0 ? pose.view_height : pose.vfov) = lens;
    if (const std::string fault = fault_of(pose); !fault.empty())
      throw InputError("{}: frame {}: {}", file.string(), frame, fault);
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
