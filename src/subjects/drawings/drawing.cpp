#include "subjects/drawings/drawing.hpp"

#include <limits>
#include <numeric>

#include "camera/place.hpp"
#include "core/log.hpp"
#include "image/field.hpp"
#include "shared/drawings.h"
#include "terrain/edits/ground.hpp"

namespace pleinair {
namespace {

/// "walk" for "art/walk.####.png".
std::string name_from_file(const std::string& pattern) {
  const std::string file = std::filesystem::path(pattern).stem().string();
  const std::string stem = file.substr(0, file.find_first_of("#%"));
  const std::string name = stem.substr(0, stem.find_last_not_of("._- ") + 1);
  return name.empty() ? "drawing" : name;
}

Grid<std::uint8_t> silhouette_of(const Picture& picture) {
  constexpr int kInside = glsl::kSilhouetteTexels - 2 * glsl::kSilhouetteBorder;
  Field<float> alpha{Grid<float>(picture.size())};
  std::ranges::transform(picture.cells(), alpha.grid.cells().begin(),
                         [](glm::vec4 pixel) { return std::clamp(pixel.a, 0.0F, 1.0F); });
  const Grid<float> small = resampled(alpha, glm::ivec2(kInside), 0.5F).grid;
  Grid<std::uint8_t> silhouette(glm::ivec2{glsl::kSilhouetteTexels});
  for_each_cell(small.size(), [&](int x, int y) {
    silhouette(x + glsl::kSilhouetteBorder, y + glsl::kSilhouetteBorder) =
        static_cast<std::uint8_t>(std::lround(255 * small(x, y)));
  });
  return silhouette;
}

}  // namespace

Drawing::Drawing(const Setup& setup, std::size_t index, LruCache& cels)
    : setup_(setup),
      keys_(setup.scene["drawings"].node().items.at(index)),
      prefix_(fmt::format("drawings.{}.", index)),
      name_(keys_at(0).has("name") ? keys_at(0)["name"].text() : name_from_file(keys_at(0)["file"].text())),
      decoder_digest_(ColorPipeline::digest_of(setup.colors.decoder(keys_at(0)["color_space"]))),
      cels_(cels) {
  const Setting keys = keys_at(0);
  find_files();
  check_place();
  constexpr double kRoundedCorners = 1;  // taste, in metres
  if (keys.has("path")) path_.emplace(keys["path"], setup.terrain, kRoundedCorners);
  // A bad place is refused before any frame.
  if (stands()) static_cast<void>(foot_at(0));
  casts_ = stands() && (keys["shadow"].has_keyframes() || shadow_on(0) > 0);
  if (!keys["repaint"].boolean()) return;
  const Footage footage{std::make_shared<const Reel>(files_), keys, prefix_, setup.colors};
  repainted_ = std::make_unique<const RepaintedDrawing>(footage, usual_share(), setup.scene, setup.brushes);
}

void Drawing::find_files() {
  const Setting keys = keys_at(0);
  const FramePattern pattern(keys["file"].text());
  for (const auto& [number, file] : pattern.existing()) {
    files_.push_back(file);
    starts_.push_back(pattern.numbered() ? number + keys["frame_offset"].integer() : std::numeric_limits<int>::min());
  }
  if (files_.empty())
    keys["file"].location().fail("no file matches '{}'; check the path and the number of #", pattern.text());
  for (const char* key : {"frame_offset", "cycle"}) {
    if (!pattern.numbered() && keys.number_if(key).value_or(0) != 0)
      warn(fmt::format("{}: '{}' has no effect here; it needs #### in `file`", keys[key].location().text(), key));
  }
  if (keys.has("cycle") && starts_.back() - starts_.front() >= keys["cycle"].integer()) {
    keys["cycle"].location().fail(
        "its drawings span {} frames, so the last would never show; raise 'cycle' to at least that",
        starts_.back() - starts_.front() + 1);
  }
}

void Drawing::check_place() const {
  const Setting keys = keys_at(0);
  if (keys.has("position") && keys.has("path"))
    keys["path"].location().fail("a card has a 'position' or a 'path'; remove one");
  const bool placed = keys.has("position") || keys.has("path");
  if (placed != keys.has("height"))
    keys.location().fail("a card needs both '{}' and 'height'; add the other", keys.has("path") ? "path" : "position");
  if (!placed && !is_seen())
    keys["role"].location().fail("only a card casts a shadow; give it a 'position' and a 'height'");
  if (keys.has("frames") && keys["frames"].pair().y < keys["frames"].pair().x)
    keys["frames"].location().fail("these frames run backward; write [first, last], and key 'progress' to go back");
}

double Drawing::shadow_on(int frame) const {
  const Setting strength = keys_at(frame)["shadow"];
  return is_seen() || strength.node().given() ? strength.number() : 1;
}

glm::dvec3 Drawing::foot_at(double time) const {
  const Setting keys = keys_at(time);
  if (!path_) return resolve_place(keys["position"], setup_.terrain);
  const glm::dvec2 frames =
      keys.has("frames") ? keys["frames"].pair() : glm::dvec2(setup_.camera.first_frame, setup_.camera.last_frame);
  const glm::dvec2 spot = value_along(
      path_->spots, keys.number_if("progress").value_or((time - frames.x) / std::max(frames.y - frames.x, 1.0)));
  return {spot, setup_.terrain != nullptr ? setup_.terrain->at(time)->height_at(spot) : 0};
}

double Drawing::usual_share() const {
  if (!stands()) return 1;
  const int middle = std::midpoint(setup_.camera.first_frame, setup_.camera.last_frame);
  const Pose pose = setup_.camera.at(middle);
  const double distance = glm::distance(in_world(foot_at(middle), globe_of(setup_.terrain)), pose.position);
  return keys_at(middle)["height"].number() / pose.span_at(std::max(distance, 0.1));
}

int Drawing::index_on(int frame) const {
  if (const Setting keys = keys_at(0); keys.has("cycle") && files_.size() > 1 && frame > starts_.front())
    frame = starts_.front() + (frame - starts_.front()) % keys["cycle"].integer();
  return static_cast<int>(std::ranges::upper_bound(starts_, frame) - starts_.begin()) - 1;
}

std::filesystem::path Drawing::file_on(int frame) const {
  const int index = index_on(frame);
  return index < 0 ? std::filesystem::path() : files_[static_cast<std::size_t>(index)];
}

std::shared_ptr<const Cel> Drawing::cel_on(int frame) const {
  const int index = index_on(frame);
  if (index < 0) return nullptr;
  return cels_.get<Cel>({owner_, index, 0, 0}, [&] {
    Picture picture = setup_.colors.read_picture(files_[static_cast<std::size_t>(index)], keys_at(0), prefix_);
    Grid<std::uint8_t> silhouette = casts_ ? silhouette_of(picture) : Grid<std::uint8_t>();
    return Cel{std::move(picture), std::move(silhouette)};
  });
}

std::shared_ptr<const Painting> Drawing::painting_on(int frame, int shown) const {
  return repainted_ ? repainted_->painting(index_on(frame), shown, shown - setup_.camera.first_frame) : nullptr;
}

void Drawing::add_to(Digest& digest, int frame, const std::vector<double>& times,
                     const std::function<std::string(const std::filesystem::path&)>& contents) const {
  const int index = index_on(frame);
  if (index < 0) return;
  digest.add(decoder_digest_).add(shadow_on(frame));
  if (repainted_) repainted_->add_to(digest, index);
  keys_at(frame).add_to(
      digest, [&](const std::filesystem::path&) { return contents(files_[static_cast<std::size_t>(index)]); });
  for (std::size_t i = 0; stands() && i < times.size(); ++i) {
    const glm::dvec3 foot = foot_at(times[i]);
    digest.add(foot.x).add(foot.y).add(foot.z);
  }
}

}  // namespace pleinair
