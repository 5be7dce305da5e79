// What a Shot's frames depend on.
#include "core/version.hpp"
#include "frame/daylight.hpp"
#include "frame/shot.hpp"

namespace pleinair {

std::function<std::string(const std::filesystem::path&)> Shot::contents() const {
  return [this](const std::filesystem::path& file) { return contents_.of(file, scene_.cache_folder()); };
}

void Shot::add_moment(Digest& digest, double time) const {
  scene_.at(time).add_to(digest, contents());
  for (const auto& subject : subjects_) subject->add_to(digest, time);
  // The hour depends on where the DEM lies, and on which colours the scene gives itself.
  const Look look = look_at_hour(scene_, time, 0, sun_.at(time), terrain_.get(), view(time));
  digest.add_bytes(&look.light, sizeof look.light).add_bytes(&look.air, sizeof look.air);
  if (scene_.has_planet()) digest.add_bytes(&look.day, sizeof look.day).add_bytes(&look.rim, sizeof look.rim);
  const Pose pose = camera_.at(time);
  for (const glm::dvec3& vector : {pose.position, pose.forward, pose.up})
    digest.add(vector.x).add(vector.y).add(vector.z);
  digest.add(pose.vfov).add(pose.view_height);
  for (const double cut : slice_depths(time)) digest.add(cut);
}

std::string Shot::picture_digest(int frame) const {
  const int shown = shown_frame(frame);
  std::vector<double> times = shutter_times(shown);
  times.push_back(shown);

  Digest digest;
  digest.add(version_number()).add(renderer_digest());
  for (const double time : times) {
    add_moment(digest, time);
    if (scene_.at(time)["style"]["boil"]["amount"].number() > 0) digest.add(shown - camera_.first_frame);
  }
  for (const Drawing& drawing : drawings_.all()) drawing.add_to(digest, frame, times, contents());
  return digest.hex();
}

std::string Shot::plates_digest(int frame) const {
  Digest digest;
  if (!output_.layout.complete) return digest.hex();
  const glm::dvec2 ends = changeover_times(shown_frame(frame));
  for (const double time : {ends.x, ends.y}) add_moment(digest, time);
  for (const Drawing& drawing : drawings_.all()) drawing.add_to(digest, frame, {ends.x, ends.y}, contents());
  return digest.hex();
}

bool Shot::repeats(int frame, int other) const {
  return shown_frame(frame) == shown_frame(other) && picture_digest(frame) == picture_digest(other) &&
         (!has_kind(output_.layout.aovs, Aov::Kind::Motion) || motion_digest(frame) == motion_digest(other));
}

std::string Shot::motion_digest(int frame) const {
  Digest digest;
  for (const int beside : {frame - 1, frame + 1}) add_moment(digest, shown_frame(beside));
  return digest.hex();
}

}  // namespace pleinair
