// A subject is something that is painted. This is all that the painter knows of one. docs/architecture.md has the
// steps to add another.
#pragma once

#include <any>
#include <optional>

#include "brush/brush_set.hpp"
#include "paint/gpu_state.hpp"
#include "paint/ink_lines.hpp"
#include "paint/labels.hpp"
#include "paint/look.hpp"
#include "paint/stroke_list.hpp"
#include "paint/view.hpp"

namespace pleinair {

class Readback;

/// Where a subject paints, in one picture.
struct Reach {
  /// On the map.
  Box bounds;
  /// From the camera.
  double metres = glsl::kEmptyDepth;
  double from_ground = glsl::kEmptyDepth;
};

/// What a subject is told about one picture.
struct Moment {
  /// In frames.
  double time;
  /// Those of the pictures before and after, for the motion AOV. Both are `time` where that is not wanted.
  double previous_time;
  double next_time;
  /// The scene at `time`.
  Setting scene;
  View view;
  const Look& look;
  const BrushSet& brushes;
  /// Those of the other subjects. Its shadow must be known within them.
  std::vector<Reach> others;
  /// That the plan may use. It must be the same with any number.
  int threads = 1;
  /// The one that is rendered. With `hold`, it may be later than `time`.
  int frame = 0;

  /// A mirror's picture is small, and is seen only through strokes. A subject need do nothing about that, but may
  /// save work on it.
  [[nodiscard]] bool is_mirrored() const { return view.mirror_height.has_value(); }
};

/// A warning that is given once, as "`what` on frames 3-7; `cure`".
struct Concern {
  std::string what;
  std::string cure;

  auto operator<=>(const Concern&) const = default;
};

struct SubjectPlan {
  /// A plain struct of the subject's own, which its passes get back: its settings, and all that the CPU decided.
  std::any details;
  /// About how many it will paint, for the limit on a frame.
  double strokes = 0;
  std::vector<Concern> concerns = {};
  /// Those of its labels that may show. Without it, all may.
  std::optional<std::vector<int>> labels = std::nullopt;
};

/// A level plane in which all subjects are painted again, for a subject that mirrors them.
struct Mirror {
  double height;
  /// From 0 to 1, so that it can fade.
  double strength;
};

/// A GLSL function from a position to the share of the sun that one subject leaves in sight.
struct Shadow {
  std::string file;
  std::string function;
};

/// A shader that a subject runs on each pixel of its body.
struct PixelShader {
  std::string file;
  Variant variant;
};

/// A subject on one device. For each picture the painter takes every subject through one step before any goes on to the
/// next, in the order below. A picture depends on its plan alone, whatever is kept from earlier ones.
class SubjectPasses {
 public:
  virtual ~SubjectPasses() = default;

  /// The plan lasts until the picture is done.
  virtual void load(const std::any& plan) = 0;
  /// Shares all that its Shadow reads.
  virtual void prepare_shadow() {}
  /// The function of its Shadow, if that is 1 all over this picture. The costliest shader then leaves it out.
  [[nodiscard]] virtual std::optional<std::string> idle_shadow() const { return std::nullopt; }
  /// Any work on its body that must not come between the painter's clear and its draws. With `for_aovs`, its
  /// vertices' albedo, normal, mist and solidity will be read too.
  virtual void shape_body(bool /*for_aovs*/) {}
  /// Into the bound target, with shaders/paint/body/. It is asked once for each variant.
  virtual void draw_body(const Variant& /*variant*/) {}
  /// Whether its body has a motion of its own in this picture, which `draw_motion` then writes. The target is bound.
  [[nodiscard]] virtual bool body_moves() const { return false; }
  virtual void draw_motion(const Variant& /*variant*/, const Framebuffer& /*target*/) {}
  /// Its compute shader, written on shaders/paint/body/masses.glsl, if its Subject has masses.
  [[nodiscard]] virtual std::optional<PixelShader> masses_shader() const { return std::nullopt; }
  /// A shader, written on shaders/paint/mattes/survey.glsl, if its body's label is kSurveyed. One subject at
  /// most.
  [[nodiscard]] virtual std::optional<PixelShader> survey_shader() const { return std::nullopt; }
  /// Over the bodies and under all strokes, into the canvas: its colour and its relief. Plates leave it out.
  virtual void prime_canvas(const Framebuffer& /*canvas*/) {}
  /// Null if it has none. The depth of all bodies is known by now.
  virtual const StrokeList* place_strokes() = 0;
  /// Null if it has none.
  virtual const InkLines* trace_ink() { return nullptr; }
  /// Fills the target through shaders/paint/finish.glsl. False if it has no backdrop.
  virtual bool finish_over_backdrop(const Variant& /*variant*/, const Framebuffer& /*target*/) { return false; }

  /// Once a frame, after all its pictures: counts for `--stats`, and what its shaders found wrong.
  virtual void report(const std::any& /*plan*/, Readback& /*readback*/) {}
  /// A chance to upload part of a coming plan.
  virtual void prefetch(const std::any& /*coming*/, const std::any& /*current*/) {}
};

/// A subject for the length of a shot. Only `open` may use GL. Thread-safe.
class Subject {
 public:
  virtual ~Subject() = default;

  /// On the map, around all that it paints. Empty for a backdrop, and for what has no end.
  [[nodiscard]] virtual std::optional<Box> bounds(double /*time*/) const { return std::nullopt; }
  /// Where within those bounds it paints, in one picture.
  [[nodiscard]] virtual Reach reach_in(const Box& bounds, const View& /*view*/, double /*time*/) const {
    return {bounds};
  }
  /// A pure function of the moment. It reads the subject's keys, and a fault in them is an InputError.
  [[nodiscard]] virtual SubjectPlan plan(const Moment& moment) const = 0;
  [[nodiscard]] virtual std::unique_ptr<SubjectPasses> open(GpuState& gpu) const = 0;
  /// What the labels in its tags stand for. With none, it is in no matte.
  [[nodiscard]] virtual std::vector<Label> labels() const = 0;

  /// What it does to the light and the air that all share, before any subject plans. The pose is a View's.
  virtual void temper(Look& /*look*/, const Pose& /*pose*/, double /*time*/) const {}
  /// Whether part of a body is reserved for it, so that strokes can keep to one side of that part's edge.
  [[nodiscard]] virtual bool reserves() const { return false; }
  /// Whether its body is colored pixel by pixel once all bodies are drawn, and not by its vertices. It then draws its
  /// body with the define MASSED. One subject at most may do so.
  [[nodiscard]] virtual bool has_masses() const { return false; }
  /// Whether it primes the whole canvas, in a scene that has no bodies.
  [[nodiscard]] virtual bool fills_canvas() const { return false; }
  /// Whether a part of its body is a hole in the picture. It draws that black, and as 1 with the define HOLES.
  [[nodiscard]] virtual bool has_holes() const { return false; }
  /// Those that it reads through shaders/paint/mirror.glsl. Only a subject that reserves may have any.
  [[nodiscard]] virtual std::vector<Mirror> mirrors(const View& /*view*/, double /*time*/) const { return {}; }
  [[nodiscard]] virtual std::optional<Shadow> shadow() const { return std::nullopt; }
  /// Whether it stands between the camera and a point on the map. Over a round world, the camera is placed as if the
  /// map were flat from that point on.
  [[nodiscard]] virtual bool hides(glm::dvec3 /*point*/, const Pose& /*pose*/, double /*time*/) const { return false; }
  /// Whatever decides its look besides the scene's keys and the files that they name, which are added for it.
  virtual void add_to(Digest& /*fingerprint*/, double /*time*/) const {}
};

using Subjects = std::vector<std::unique_ptr<Subject>>;
using AllPasses = std::vector<std::unique_ptr<SubjectPasses>>;

LabelBook labels_of(const Subjects& subjects);

}  // namespace pleinair
