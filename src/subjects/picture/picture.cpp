#include "subjects/picture/picture.hpp"

#include "core/log.hpp"
#include "subjects/picture/repainting.hpp"

namespace pleinair {
namespace {

std::optional<MotionSource> read_motion_source(const Setting& picture, const Reel& reel) {
  const Setting motion = picture["motion"];
  MotionSource source{.reads_channels = motion.node().is_path || motion.is_auto()};
  if (motion.node().is_path) source.own_files = std::make_shared<const Reel>(motion);
  if (!motion.node().is_path && motion.is_none()) return std::nullopt;
  if (picture["cuts"].is_auto()) return source;
  source.cuts.emplace();
  for (const Setting& cut : picture["cuts"].items()) {
    source.cuts->insert(cut.integer());
    if (cut.integer() < reel.first() || cut.integer() > reel.last()) {
      warn(fmt::format("{}: the frames run from {} to {}, so this cut has no effect; number it as the files are",
                       cut.location().text(), reel.first(), reel.last()));
    }
  }
  return source;
}

void warn_of_empty_aovs(const Setting& aovs) {
  const std::set<std::string> empty = {"normal", "depth", "position", "albedo", "mist", "shadow", "cryptomatte", "all"};
  if (std::ranges::any_of(aovs.items(), [&](const Setting& name) { return empty.contains(name.text()); })) {
    warn(aovs.location().text() +
         ": a picture has only paint_normal, motion, ink and sky; the other AOVs are written as for an empty sky");
  }
}

}  // namespace

std::shared_ptr<const Reel> reel_of(const Scene& scene) {
  return scene.has_picture() ? std::make_shared<const Reel>(scene["picture"]["file"]) : nullptr;
}

Scene sized_to_picture(Scene scene, const Reel* reel) {
  if (reel != nullptr && !scene["output"]["size"].node().given()) scene.set_image_size(reel->size());
  return scene;
}

CameraPath picture_camera(const Scene& scene, const Reel& reel) {
  const Setting fps = scene["picture"]["fps"];
  return {.fps = fps.is_auto() ? reel.header_for(reel.first()).fps.value_or(CameraPath().fps) : fps.number(),
          .first_frame = reel.first(),
          .last_frame = reel.last(),
          .pose = [](double, double) { return Pose(); },
          .cuts = {}};
}

std::unique_ptr<Subject> make_picture(const Stage& stage) {
  if (!stage.reel) return nullptr;
  const Setting keys = stage.scene["picture"];
  Original original{.footage = {stage.reel, keys, "picture.", stage.colors},
                    .motion = read_motion_source(keys, *stage.reel),
                    .mask = keys.has("mask") ? std::make_shared<const Reel>(keys["mask"]) : nullptr,
                    .pixels = stage.scene.image_size(),
                    .stroke_scale = 1};
  warn_of_empty_aovs(stage.scene["output"]["aovs"]);
  if (std::abs(stage.scene.aspect() / original.footage.aspect() - 1) > 0.02) {
    note(fmt::format("{}: the picture is {}x{}, so it is cropped to fill a frame of another shape",
                     stage.scene["output"]["size"].location().text(), original.footage.size.x,
                     original.footage.size.y));
  }
  return make_repainting(std::move(original), stage.scene, stage.brushes);
}

}  // namespace pleinair
