#include <assimp/scene.h>
#include <assimp/version.h>

#include <assimp/Importer.hpp>
#include <glm/gtc/type_ptr.hpp>

#include "camera/formats.hpp"
#include "camera/rig.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

glm::dvec4 vector_of(const aiVector3D& v) { return {v.x, v.y, v.z, 0}; }
glm::dvec4 vector_of(const aiQuaternion& q) { return {q.x, q.y, q.z, q.w}; }

/// assimp counts time from the start of the take, in frames. The take's first frame becomes frame 1.
template <class Key>
void fill(Track& track, const Key* keys, unsigned count, double fps) {
  if (count > 0) track = {};
  for (const Key& key : std::span(keys, count)) {
    track.values.push_back(vector_of(key.mValue));
    track.times.push_back((key.mTime + 1) / fps);
  }
}

Joint read_joint(const aiScene& scene, const aiNode& node, double fps) {
  for (const aiAnimation* take : std::span(scene.mAnimations, scene.mNumAnimations)) {
    for (const aiNodeAnim* channel : std::span(take->mChannels, take->mNumChannels)) {
      if (channel->mNodeName != node.mName) continue;
      Joint joint;
      fill(joint.tracks["translation"], channel->mPositionKeys, channel->mNumPositionKeys, fps);
      fill(joint.tracks["rotation"], channel->mRotationKeys, channel->mNumRotationKeys, fps);
      fill(joint.tracks["scale"], channel->mScalingKeys, channel->mNumScalingKeys, fps);
      return joint;
    }
  }
  return {glm::dmat4(glm::transpose(glm::make_mat4(node.mTransformation[0])))};
}

const aiCamera& choose_camera(const aiScene& scene, const std::string& wanted, const std::filesystem::path& file) {
  std::vector<std::string> names;
  for (const aiCamera* camera : std::span(scene.mCameras, scene.mNumCameras)) {
    if (names.emplace_back(camera->mName.C_Str()) == wanted || (wanted.empty() && scene.mNumCameras == 1))
      return *camera;
  }
  fail_to_choose_camera(file, wanted, names, wanted.empty() ? names.size() : 0);
}

/// From the file's own axes and unit to Y up and metres.
glm::dmat4 y_up_from_file(const aiScene& scene) {
  const auto setting = [&](const std::string& name, auto value) {
    if (scene.mMetaData != nullptr) scene.mMetaData->Get(name, value);
    return value;
  };
  const double metres = setting("UnitScaleFactor", 1.0F) / 100.0;
  glm::dmat3 axes(0);
  int row = 0;
  for (const std::string name : {"CoordAxis", "UpAxis", "FrontAxis"}) {
    axes[std::clamp(setting(name, row), 0, 2)][row] = setting(name + "Sign", 1) * metres;
    ++row;
  }
  return glm::dmat4(axes);
}

}  // namespace

CameraPath read_fbx(const std::filesystem::path& file, const ImportOptions& options) {
  const std::string bytes = read_bytes(file, limits::kCameraFileBytes);
  Assimp::Importer importer;
  const aiScene* scene = importer.ReadFileFromMemory(bytes.data(), bytes.size(), 0, "fbx");
  if (scene == nullptr)
    throw InputError("{}: cannot read this as FBX ({}); export it again", file.string(), importer.GetErrorString());
  const aiCamera& camera = choose_camera(*scene, options.name, file);
  const bool animated = scene->mNumAnimations > 0 && scene->mAnimations[0]->mTicksPerSecond > 0;
  const double fps = animated ? scene->mAnimations[0]->mTicksPerSecond : options.fps;

  // An FBX camera looks along its +X.
  std::vector<Joint> chain = {{glm::dmat4(glm::dmat3(0, 0, 1, 0, 1, 0, -1, 0, 0))}};
  const aiNode* node = scene->mRootNode->FindNode(camera.mName);
  for (; node != nullptr && node != scene->mRootNode; node = node->mParent)
    chain.push_back(read_joint(*scene, *node, fps));
  chain.push_back({glm::dmat4(world_from_y_up()) * y_up_from_file(*scene)});

  // assimp gives the whole angle before version 5.3, and half of it since.
  const double half_width = camera.mHorizontalFOV / (aiGetVersionMajor() == 5 && aiGetVersionMinor() < 3 ? 2 : 1);
  const double vfov =
      options.lens_given ? kDefaultVfov : 2 * glm::degrees(std::atan(std::tan(half_width) / camera.mAspect));
  if (!(vfov > 1 && vfov < 150))
    throw InputError("{}: its lens cannot be read; set camera.vfov, or export .chan", file.string());
  note(fmt::format("{}: an FBX shot starts on frame 1 and keeps one lens; see camera.first_frame and camera.vfov",
                   file.string()));

  const glm::ivec2 frames = frame_span(chain, fps, file);
  std::map<int, Pose> poses;
  for (int frame = frames.x; frame <= frames.y; ++frame) {
    Pose& pose = poses[frame] = pose_from(transform_at(chain, frame / fps));
    pose.vfov = vfov;
    if (const std::string fault = fault_of(pose); !fault.empty())
      throw InputError("{}: frame {}: {}", file.string(), frame, fault);
  }
  return path_through(std::move(poses), fps);
}

}  // namespace pleinair
