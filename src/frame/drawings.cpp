#include "frame/drawings.hpp"

#include <limits>
#include <numeric>

#include "camera/place.hpp"
#include "core/frame_pattern.hpp"
#include "core/log.hpp"

namespace pleinair {

Drawings::Drawings(const Scene& scene, const Terrain* terrain, const ColorPipeline& colors, const BrushSet& brushes,
                   const CameraPath& camera)
    : terrain_(terrain), colors_(colors), aspect_(scene.aspect()), first_frame_(camera.first_frame) {
  for (const Setting& drawing : scene["drawings"].items()) {
    Sequence& sequence = sequences_.emplace_back();
    sequence.keys = &drawing.node();
    sequence.decoder_digest = ColorPipeline::digest_of(colors.decoder(drawing["color_space"]));
    const FramePattern pattern(drawing["file"].text());
    for (const auto& [number, file] : pattern.existing()) {
      sequence
          .files[pattern.numbered() ? number + drawing["frame_offset"].integer() : std::numeric_limits<int>::min()] =
          file;
    }
    if (sequence.files.empty())
      drawing["file"].location().fail("no file matches '{}'; check the path and the number of #", pattern.text());
    if (!pattern.numbered() && drawing["frame_offset"].integer() != 0)
      warn(drawing["frame_offset"].location().text() + ": 'frame_offset' has no effect here; it needs #### in `file`");
    if (drawing.has("position") != drawing.has("height"))
      drawing.location().fail("a card needs both 'position' and 'height'; add the other");
    // A bad place is refused before any frame.
    if (drawing.has("position")) resolve_place(drawing["position"], terrain);
    if (!drawing["repaint"].boolean()) continue;
    std::vector<std::filesystem::path> files;
    files.reserve(sequence.files.size());
    for (const auto& [frame, file] : sequence.files) files.push_back(file);
    const Footage footage{std::make_shared<const Reel>(files), drawing,
                          fmt::format("drawings.{}.", sequences_.size() - 1), colors};
    sequence.repainted =
        std::make_shared<const RepaintedDrawing>(footage, usual_share(drawing, camera), scene, brushes);
  }
}

double Drawings::usual_share(const Setting& drawing, const CameraPath& camera) const {
  if (!drawing.has("position")) return 1;
  const int middle = std::midpoint(camera.first_frame, camera.last_frame);
  const Pose pose = camera.at(middle);
  const Setting keys(drawing.node(), middle);
  const double distance = glm::distance(place_in_world(keys["position"], terrain_), pose.position);
  return keys["height"].number() / pose.span_at(std::max(distance, 0.1));
}

int Drawings::Sequence::index_on(int frame) const {
  return static_cast<int>(std::distance(files.begin(), files.upper_bound(frame))) - 1;
}

const std::filesystem::path* Drawings::Sequence::file_on(int frame) const {
  const auto after = files.upper_bound(frame);
  return after == files.begin() ? nullptr : &std::prev(after)->second;
}

std::shared_ptr<const Picture> Drawings::load(const Sequence& sequence, const std::filesystem::path& file) const {
  const std::scoped_lock lock(mutex_);
  if (sequence.loaded_file != file) {
    const std::string name = fmt::format("drawings.{}.", &sequence - sequences_.data());
    sequence.loaded = std::make_shared<const Picture>(colors_.read_picture(file, Setting(*sequence.keys), name));
    sequence.loaded_file = file;
  }
  return sequence.loaded;
}

std::vector<Card> Drawings::cards(int frame, double time, const Pose& pose, int shown) const {
  std::vector<Card> cards;
  for (const Sequence& sequence : sequences_) {
    const std::filesystem::path* file = sequence.file_on(frame);
    if (file == nullptr) continue;
    const Setting keys(*sequence.keys, frame);
    Card card{.opacity = keys["opacity"].number()};
    if (sequence.repainted)
      card.painting = sequence.repainted->painting(sequence.index_on(frame), shown, shown - first_frame_);
    else
      card.picture = load(sequence, *file);
    const glm::dvec2 pixels(card.painting ? card.painting->pixels : card.picture->size());
    glm::dvec2 size(pixels.x / pixels.y, 1);
    glm::dvec2 corner(0);
    if (keys.has("position")) {
      const glm::dvec3 seen = pose.project(place_in_world(Setting(keys["position"].node(), time), terrain_));
      if (seen.z < 0.1) continue;
      card.depth = seen.z;
      size *= keys["height"].number() / pose.span_at(seen.z);
      corner = glm::dvec2(seen) - keys["pivot"].pair() * size;
    } else {
      size *= std::min(1.0, aspect_ / size.x);
      corner = -size / 2.0;
    }
    card.low_corner = corner;
    card.high_corner = corner + size;
    cards.push_back(card);
  }
  return cards;
}

void Drawings::add_to(Digest& digest, int frame,
                      const std::function<std::string(const std::filesystem::path&)>& contents) const {
  for (const Sequence& sequence : sequences_) {
    if (const std::filesystem::path* file = sequence.file_on(frame)) {
      digest.add(sequence.decoder_digest);
      if (sequence.repainted) sequence.repainted->add_to(digest, sequence.index_on(frame));
      Setting(*sequence.keys, frame).add_to(digest, [&](const std::filesystem::path&) { return contents(*file); });
    }
  }
}

}  // namespace pleinair
