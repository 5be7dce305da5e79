#include "subjects/picture/repainting.hpp"
#include "core/thread_pool.hpp"

#include "core/limits.hpp"
#include "image/picture_file.hpp"
#include "subjects/picture/layers.hpp"
#include "subjects/picture/marks.hpp"
#include "subjects/picture/oil_filter.hpp"
#include "subjects/picture/outlines.hpp"
#include "subjects/picture/passes.hpp"
#include "subjects/picture/pigments.hpp"

namespace pleinair {
namespace {

enum class Over : std::uint8_t { Masses, Canvas, Original, Oil };

/// A mask is data, so its greys are taken as they are stored. Where it is clear it asks for nothing.
Field<float> attention_from(const std::filesystem::path& file, float aspect) {
  PictureKeys keys;
  keys.prefix = "the mask's ";
  const Field<glm::vec4> mask{read_stored_picture(file, keys, limits::kImageSide).framed(), aspect};
  const Field<float> attention = field_like(mask, [&](int x, int y) {
    const glm::vec4 pixel = mask.grid(x, y);
    const float wish = (2 * lightness_of(pixel) - 1) * pixel.a;
    return std::isfinite(wish) ? std::clamp(wish, -1.0F, 1.0F) : 0;
  });
  return resampled(attention, glm::min(mask.grid.size(), 256), 0.6F);
}

class Repainting : public Subject {
 public:
  Repainting(Original original, const Scene& scene, const BrushSet& brushes)
      : original_(std::move(original)),
        keys_(scene["style"]["picture"]),
        cache_folder_(scene.cache_folder()),
        decoder_digest_(ColorPipeline::digest_of(footage_.colors.decoder(footage_.keys["color_space"]))),
        zoom_(std::max(
            static_cast<float>(original_.pixels.x) / static_cast<float>(original_.pixels.y) / footage_.aspect(), 1.0F)),
        cache_(std::min(scene.cache_bytes("cpu_memory"), bytes_for_window())) {
    if (original_.motion && !reel_.is_still()) motion_.emplace(footage_, *original_.motion, cache_);
    const Setting style = scene["style"];
    Riders::Keys sites{.spacings = {},
                       .jitter = style["strokes"]["jitter"]["position"].real(),
                       .seed = static_cast<std::uint32_t>(style["seed"].integer()),
                       .life = life_};
    const std::vector<StrokeLayer> layers = read_picture_layers(style, brushes, original_.stroke_scale / zoom_);
    const glm::vec2 seen = glm::vec2(original_.pixels) / (zoom_ * static_cast<float>(original_.pixels.y));
    reject_too_many_strokes(strokes_to_cover(layers, seen.x * seen.y), style);
    for (const StrokeLayer& layer : layers) sites.spacings.push_back(layer.spacing);
    if (style["ink"]["opacity"].has_keyframes() || style["ink"]["opacity"].number() > 0)
      sites.spacings.push_back(kOutlineSpacing);
    riders_ = std::make_unique<Riders>(sites, seen, motion_ ? &*motion_ : nullptr, cache_);
  }

  [[nodiscard]] std::vector<Label> labels() const override { return {}; }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override { return open_picture_passes(gpu); }

  [[nodiscard]] bool fills_canvas() const override { return true; }

  void temper(Look& look, const Pose& /*pose*/, double /*time*/) const override {
    if (keys_["colors"].integer() == 0) return;
    const std::scoped_lock lock(mutex_);
    if (!pigments_) {
      std::vector<Tones> thumbnails;
      for (const int frame : palette_frames())
        thumbnails.push_back(tones_of(footage_.read(frame), std::min(footage_.size.y, 48)));
      pigments_ = pigments_of(thumbnails, keys_["colors"].integer());
    }
    look.medium.pigment_count = static_cast<int>(pigments_->size());
    for (std::size_t i = 0; i < pigments_->size(); ++i) look.medium.pigments[i] = {(*pigments_)[i], 0};
  }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    const auto frame = static_cast<int>(moment.time);
    const Setting style = moment.scene["style"];
    const Setting keys = style["picture"];
    const auto over = keys["over"].choice<Over>(
        {{"masses", Over::Masses}, {"canvas", Over::Canvas}, {"original", Over::Original}, {"oil", Over::Oil}});
    const std::vector<StrokeLayer> layers = read_picture_layers(style, moment.brushes, original_.stroke_scale / zoom_);
    PicturePlan plan{.block = block_of(layers, keys, over), .ground = {}, .marks = {}, .outlines = {}, .motion = {}};

    Picture picture = footage_.read(frame);
    if (over == Over::Original || over == Over::Oil) plan.ground = ground_from(picture, keys, over);
    Study study = study_of(tones_of(std::move(picture), study_rows(rows_)), attention_on(frame),
                           keys["simplicity"].real(), moment.threads);
    const std::vector<std::vector<Rider>> riders = riders_->on(frame);
    const Touch touch{moment.look.strokes, keys["detail"].real(), keys["edge"].real()};
    plan.marks = marks_of(study, riders, layers, touch, moment.threads);
    if (moment.look.ink.opacity > 0) plan.outlines = outlines_of(study, riders.back(), moment.look.ink);
    for (glsl::InkSegment& segment : plan.outlines) {
      segment.ends *= zoom_;
      segment.half_widths *= original_.stroke_scale;
    }
    if (plan.ground.empty()) plan.ground = picture_of(std::move(study.masses));
    if (motion_ && moment.next_time != moment.previous_time) plan.motion = motion_for(*motion_, moment);
    const auto strokes = static_cast<double>(plan.marks.size());
    return {std::move(plan), strokes};
  }

  void add_to(Digest& fingerprint, double time) const override {
    const auto frame = static_cast<int>(time);
    fingerprint.add(decoder_digest_).add(original_.stroke_scale).add(original_.pixels.x).add(original_.pixels.y);
    if (original_.mask) original_.mask->add_to(fingerprint, frame, cache_folder_);
    if (keys_["colors"].integer() > 0) {
      for (const int sampled : palette_frames()) reel_.add_to(fingerprint, sampled, cache_folder_);
    }
    // The motion AOV asks about the frames beside the first and the last.
    const int reach = motion_ ? life_ : 0;
    const glm::ivec2 window = glm::clamp(frame + glm::ivec2(-reach, reach), reel_.first(), reel_.last());
    for (int beside = window.x; beside <= window.y; ++beside) {
      reel_.add_to(fingerprint, beside, cache_folder_);
      if (original_.motion && original_.motion->own_files)
        original_.motion->own_files->add_to(fingerprint, beside, cache_folder_);
    }
    if (motion_) fingerprint.add(frame).add(window.x).add(original_.motion && original_.motion->reads_channels);
  }

 private:
  /// Enough for the motion and the tracks around the frames that are being planned.
  [[nodiscard]] std::size_t bytes_for_window() const {
    return static_cast<std::size_t>(life_ + 6 + std::min(available_cores(), 32)) * (std::size_t{20} << 20);
  }

  [[nodiscard]] std::set<int> palette_frames() const {
    std::set<int> frames;
    for (int i = 0; i <= 4; ++i) frames.insert(reel_.first() + (reel_.last() - reel_.first()) * i / 4);
    return frames;
  }

  [[nodiscard]] Field<float> attention_on(int frame) const {
    return original_.mask ? attention_from(original_.mask->file(frame), footage_.aspect())
                          : Field<float>{Grid<float>({1, 1}), footage_.aspect()};
  }

  [[nodiscard]] glsl::PictureBlock block_of(const std::vector<StrokeLayer>& layers, const Setting& keys,
                                            Over over) const {
    glsl::PictureBlock block{.layers = {},
                             .handlings = {},
                             .size = glm::vec2(footage_.aspect(), 1) * zoom_,
                             .variety = keys["variety"].real(),
                             .ground_as_paint = over == Over::Original ? 0.0F : 1.0F,
                             .ground_bare = over == Over::Canvas ? 1.0F : 0.0F,
                             .lift = keys["lift"].real()};
    for (std::size_t i = 0; i < layers.size(); ++i) {
      block.layers[i] = layers[i];
      block.handlings[i] = layers[i].plain;
    }
    return block;
  }

  [[nodiscard]] Picture ground_from(const Picture& picture, const Setting& keys, Over over) const {
    if (over == Over::Original && rows_ >= picture.height()) return picture;
    Tones tones = tones_of(picture, std::min(rows_, picture.height()));
    const Setting oil = keys["oil"];
    for (int pass = 0; over == Over::Oil && pass < oil["passes"].integer(); ++pass)
      tones = oil_filtered(tones, oil["radius"].integer(), oil["tones"].integer());
    return picture_of(std::move(tones));
  }

  static Grid<glm::vec4> motion_for(const PictureMotion& motion, const Moment& moment) {
    const auto steps_to = [&](double time) {
      return motion.steps_between(static_cast<int>(moment.time), static_cast<int>(time));
    };
    const Field<glm::vec2> next = steps_to(moment.next_time);
    const Field<glm::vec2> previous = steps_to(moment.previous_time);
    return field_like(next, [&](int x, int y) { return glm::vec4(next.grid(x, y), previous.grid(x, y)); }).grid;
  }

  Original original_;
  const Footage& footage_ = original_.footage;
  const Reel& reel_ = *footage_.reel;
  /// Those that cannot be keyframed.
  Setting keys_;
  int life_ = keys_["life"].integer();
  std::filesystem::path cache_folder_;
  std::string decoder_digest_;
  /// The picture's height in frame heights, and in pixels.
  float zoom_;
  int rows_ = static_cast<int>(std::lround(zoom_ * static_cast<float>(original_.pixels.y)));
  LruCache cache_;
  std::optional<PictureMotion> motion_;
  std::unique_ptr<Riders> riders_;
  mutable std::mutex mutex_;
  mutable std::optional<std::vector<glm::vec3>> pigments_;
};

}  // namespace

std::unique_ptr<Subject> make_repainting(Original original, const Scene& scene, const BrushSet& brushes) {
  return std::make_unique<Repainting>(std::move(original), scene, brushes);
}

}  // namespace pleinair
