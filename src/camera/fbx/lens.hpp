#pragma once

#include "camera/fbx/motion.hpp"
#include "camera/formats.hpp"

namespace pleinair::fbx {

/// A camera's NodeAttribute, as the height of the picture that it takes.
class Lens {
 public:
  /// Tells what the file leaves open. `motion` must outlive it.
  Lens(const Motion& motion, const Document& document, const ImportOptions& options, const std::string& file);

  /// Sets its `vfov` or its `view_height`.
  void fit(Pose& pose, double time) const;

  /// Whether the picture is off the lens's axis then.
  [[nodiscard]] bool shifted(double time) const;

 private:
  /// Which of the film's sides spans the picture, where their shapes differ.
  enum class Gate : std::uint8_t { Horizontal, Vertical, Fill, Overscan, WidthOnLongerSide };

  /// The film's width and height: at a distance of 1, or in metres for an orthographic lens.
  [[nodiscard]] glm::dvec2 film(double time) const;
  [[nodiscard]] double picture_height(glm::dvec2 film, Gate gate) const;
  [[nodiscard]] Gate stated_gate() const;

  const Motion& motion_;
  bool orthographic_;
  /// The metres that an orthographic film spans at a zoom of 1.
  double orthographic_unit_m_;
  double aspect_;
  Gate gate_ = Gate::Horizontal;
};

}  // namespace pleinair::fbx
