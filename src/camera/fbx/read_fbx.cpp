// Debian has no library that reads an FBX camera whole: assimp drops its takes, aim, aperture and zoom.
#include "camera/fbx/lens.hpp"
#include "camera/fbx/takes.hpp"
#include "camera/formats.hpp"
#include "camera/rig.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace fbx {
namespace {

const Object* lens_of(const Object& model) {
  const Object* attribute = model.source("NodeAttribute");
  return attribute != nullptr && attribute->subkind == "Camera" ? attribute : nullptr;
}

const Object& choose_camera(const Document& document, const std::string& wanted, const std::filesystem::path& file) {
  std::vector<std::string> names;
  std::vector<const Object*> matches;
  for (const Object* model : document.objects_of("Model")) {
    if (lens_of(*model) == nullptr) continue;
    if (names.emplace_back(model->name) == wanted) return *model;
    // MotionBuilder writes its own viewports as cameras.
    if (wanted.empty() ? !model->name.starts_with("Producer ") : lens_of(*model)->name == wanted)
      matches.push_back(model);
  }
  if (matches.size() == 1) return *matches.front();
  fail_to_choose_camera(file, wanted, names, matches.size());
}

/// A camera with all that moves or aims it.
class CameraRig {
 public:
  CameraRig(const Document& document, const Object& camera, const ImportOptions& options, double fps,
            const std::string& file)
      : camera_(camera),
        aim_(camera.source("Model", "LookAtProperty")),
        up_(camera.source("Model", "UpVectorProperty")),
        world_from_file_(world_from_y_up() * document.y_up_from_file()) {
    std::vector<const Object*> objects;
    for (const Object* start : {&camera, aim_, up_}) {
      int depth = 0;
      for (const Object* model = start; model != nullptr; model = model->target("Model")) {
        if (++depth > kDeepestRig) throw Damage("its objects are each other's parents");
        if (std::ranges::count(objects, model) == 0) objects.push_back(model);
      }
    }
    objects.push_back(lens_of(camera));
    motions_ = choose_motions(document, objects, options.takes, fps, file);
  }

  [[nodiscard]] const std::vector<Motion>& motions() const { return motions_; }
  [[nodiscard]] const Motion& lens() const { return motions_.back(); }
  [[nodiscard]] double scale() const { return glm::length(world_from(camera_, 0)[0]); }

  [[nodiscard]] Pose pose(double time) const {
    // An FBX camera looks along its +X.
    Pose pose = pose_from(world_from(camera_, time) * glm::dmat4(glm::dmat3(0, 0, 1, 0, 1, 0, -1, 0, 0)));
    if (aim_ == nullptr) return pose;
    const auto toward = [&](const Object& target) { return glm::dvec3(world_from(target, time)[3]) - pose.position; };
    const glm::dvec3 ahead = toward(*aim_);
    glm::dvec3 up = up_ != nullptr ? toward(*up_) : glm::dvec3(0, 0, 1);
    // Straight down, the world gives no up.
    if (glm::length(glm::cross(ahead, up)) <= 1e-9 * glm::length(ahead) * glm::length(up))
      up = glm::length(glm::cross(ahead, pose.up)) > 1e-3 * glm::length(ahead) ? pose.up : pose.forward;
    pose.orient({glm::dvec3(0), up, -ahead});
    const double roll = glm::radians(lens().number("Roll", 0, time));
    pose.up = pose.up * std::cos(roll) + pose.right() * std::sin(roll);
    return pose;
  }

 private:
  static constexpr int kDeepestRig = 1000;

  [[nodiscard]] glm::dmat4 world_from(const Object& start, double time) const {
    glm::dmat4 matrix(1);
    for (const Object* model = &start; model != nullptr; model = model->target("Model"))
      matrix =
          std::ranges::find(motions_, model, [](const Motion& motion) { return &motion.object(); })->transform(time) *
          matrix;
    return glm::dmat4(world_from_file_) * matrix;
  }

  const Object& camera_;
  const Object* aim_;
  const Object* up_;
  glm::dmat3 world_from_file_;
  std::vector<Motion> motions_;
};

double choose_rate(const Document& document, const ImportOptions& options, const std::string& file) {
  const auto stated = document.frame_rate();
  if (stated && options.fps_given && std::abs(*stated - options.fps) > 0.005)
    warn(fmt::format("{}: it runs at {:g} frames a second, so camera.fps does not apply", file, *stated));
  if (!stated && !options.fps_given)
    note(fmt::format("{}: it states no frame rate, so {} is taken; if not, set camera.fps", file, options.fps));
  return stated.value_or(options.fps);
}

CameraPath read_path(const Document& document, const std::filesystem::path& file, const ImportOptions& options) {
  const std::string name = file.string();
  const double fps = choose_rate(document, options, name);
  const CameraRig rig(document, choose_camera(document, options.name, file), options, fps, name);
  const Lens lens(rig.lens(), document, options, name);

  // The take's first frame is frame 1.
  std::vector<double> key_frames;
  for (const Motion& motion : rig.motions()) {
    if (const auto span = motion.span()) key_frames.insert(key_frames.end(), {span->x * fps + 1, span->y * fps + 1});
    if (const std::string_view lacking = motion.shortfall(fps); !lacking.empty())
      warn(fmt::format("{}: '{}' has {}; bake its animation when you export it", name, motion.object().name, lacking));
  }
  if (key_frames.empty() && !document.objects_of("AnimationCurve").empty())
    note(name +
         ": the camera has no keys, so it stands still; if it should move, bake its animation when you export it");
  const glm::ivec2 frames = frame_span(key_frames, fps, file);

  std::map<int, Pose> poses;
  bool shifted = false;
  for (int frame = frames.x; frame <= frames.y; ++frame) {
    throw_if_interrupted();
    const double time = (frame - 1) / fps;
    Pose& pose = poses[frame] = rig.pose(time);
    if (!options.lens_given) lens.fit(pose, time);
    shifted = shifted || lens.shifted(time);
    if (const std::string fault = fault_of(pose); !fault.empty())
      throw InputError("{}: frame {}: {}", name, frame, fault);
  }
  if (shifted)
    warn(name + ": its lens shift is not carried, so the picture is centred; render a larger frame and crop it");
  if (document.from_blender() && poses.begin()->second.orthographic() && std::abs(rig.scale() - 1) > 0.01)
    warn(name +
         ": the camera is scaled, and its orthographic width is taken as metres; if not, set camera.view_height");
  return path_through(std::move(poses), fps);
}

}  // namespace
}  // namespace fbx

CameraPath read_fbx(const std::filesystem::path& file, const ImportOptions& options) {
  try {
    return fbx::read_path(fbx::Document(read_bytes(file, limits::kCameraFileBytes)), file, options);
  } catch (const fbx::Damage& damage) {
    throw InputError("{}: cannot read this as FBX ({}); export it again", file.string(), damage.what());
  }
}

}  // namespace pleinair
