#include "job/shot.hpp"

#include "camera/place.hpp"
#include "core/version.hpp"

namespace pleinair {

void add_to(Digest& digest, const Pose& pose) {
  for (const glm::dvec3& vector : {pose.position, pose.forward, pose.up})
    digest.add(vector.x).add(vector.y).add(vector.z);
  digest.add(pose.vfov).add(pose.view_height);
}

Shot::Shot(Scene scene, const std::function<void(double)>& preparing)
    : scene_(std::move(scene)),
      colors_(scene_["output"]),
      terrain_(scene_, colors_, preparing),
      camera_(load_camera(scene_, terrain_)) {}

Shot::Shot(Scene scene, const HeightSource& heights, CameraPath camera)
    : scene_(std::move(scene)),
      colors_(scene_["output"]),
      terrain_(scene_, heights, colors_),
      camera_(std::move(camera)) {}

std::string Shot::digest_of_constants() const {
  Digest digest;
  digest.add(version_number()).add(renderer_digest()).add(terrain_.digest());
  const auto nameless = [](const std::filesystem::path&) { return std::string(); };
  scene_["terrain"].add_to(digest, nameless);
  for (const std::string_view key : {"size", "overscan"}) scene_["output"][key].add_to(digest, nameless);
  for (const Setting& image : scene_["drawings"].items())
    digest.add(ColorPipeline::digest_of(colors_.decoder(image["color_space"])));
  if (scene_["sky"].has("image")) digest.add(ColorPipeline::digest_of(colors_.decoder(scene_["sky"]["color_space"])));
  return digest.hex();
}

Picture Shot::read_sky() const {
  const Setting sky = scene_["sky"];
  return sky.has("image") ? colors_.read_picture(sky["image"].text(), sky, "sky.") : Picture();
}

int Shot::shown_frame(int frame) const {
  const int hold = scene_["style"]["hold"].integer();
  return camera_.first_frame + floor_div(frame - camera_.first_frame, hold) * hold;
}

std::vector<double> Shot::shutter_times(int shown) const {
  const double open = scene_["output"]["shutter"].number() / 360;
  const int samples = open > 0 ? scene_["output"]["shutter_samples"].integer() : 0;
  // The shutter never opens across a cut.
  const double earliest = std::ranges::binary_search(camera_.cuts, shown) ? shown : shown - 1;
  std::vector<double> times;
  times.reserve(static_cast<std::size_t>(samples));
  for (int i = 0; i < samples; ++i) times.push_back(std::max(earliest, shown + open * ((i + 0.5) / samples - 0.5)));
  return times;
}

std::vector<double> Shot::cuts_for(const Pose& pose) const {
  std::vector<double> cuts;
  for (const Setting& slice : scene_["output"]["slices"].items()) {
    cuts.push_back(slice.node().is_scalar() ? slice.number() : pose.project(resolve_place(slice, terrain_)).z);
  }
  std::ranges::sort(cuts);
  return cuts;
}

FrameRequest Shot::request(int frame) const {
  const int shown = shown_frame(frame);
  const auto expose = [&](double time) {
    const Pose pose = camera_.at(time);
    return Exposure{plan_frame(scene_, terrain_, pose, time), cuts_for(pose), drawings_.cards(frame, pose)};
  };
  FrameRequest request{
      .frame = shown - camera_.first_frame, .now = expose(shown), .previous = pose(frame - 1), .next = pose(frame + 1)};
  for (const double time : shutter_times(shown)) request.shutter.push_back(expose(time));
  return request;
}

std::string Shot::contents_of(const std::filesystem::path& file) const {
  const std::scoped_lock lock(mutex_);
  std::string& known = contents_[file];
  if (known.empty()) known = digest_of_file(file, scene_.cache_folder());
  return known;
}

std::string Shot::picture_digest(int frame) const {
  const auto contents = [this](const std::filesystem::path& file) { return contents_of(file); };
  const int shown = shown_frame(frame);
  std::vector<double> times = shutter_times(shown);
  times.push_back(shown);

  Digest digest;
  digest.add(constant_digest_);
  for (const double time : times) {
    const Setting settings = scene_.at(time);
    for (const std::string_view key : {"style", "sun", "sky", "haze"}) settings[key].add_to(digest, contents);
    if (settings["style"]["boil"]["amount"].number() > 0) digest.add(shown - camera_.first_frame);
    add_to(digest, camera_.at(time));
    for (const double cut : cuts_for(camera_.at(time))) digest.add(cut);
  }
  drawings_.add_to(digest, frame, contents);
  return digest.hex();
}

}  // namespace pleinair
