#include "camera/fbx/lens.hpp"

#include <algorithm>

#include "core/log.hpp"

namespace pleinair::fbx {
namespace {

/// The values of ApertureMode, which says what property gives the angle.
enum Aperture : std::uint8_t { BothAngles, HorizontalAngle, VerticalAngle, FocalLength };

/// The shape of the picture that the camera was framed for. The template's 320 by 200 is nobody's choice.
double framed_aspect(const Object& camera, double otherwise) {
  constexpr int kFixedWidth = 3;
  constexpr int kFixedHeight = 4;
  if (!camera.states("AspectWidth") && !camera.states("AspectHeight")) return otherwise;
  const glm::dvec2 size(camera.number("AspectWidth", 320), camera.number("AspectHeight", 200));
  // With one side fixed, the other holds a ratio.
  const int mode = camera.choice("AspectRatioMode", 0);
  const double pixels = mode == kFixedWidth ? 1 / size.y : (mode == kFixedHeight ? size.x : size.x / size.y);
  const double aspect = pixels * camera.number("PixelAspectRatio", 1);
  return aspect > 0.05 && aspect < 20 ? aspect : otherwise;
}

}  // namespace

Lens::Lens(const Motion& motion, const Document& document, const ImportOptions& options, const std::string& file)
    : motion_(motion),
      orthographic_(motion.object().choice("CameraProjectionType", 0) == 1),
      // Blender writes its own width; Autodesk's programs count in widths of 30 units.
      orthographic_unit_m_(document.from_blender() ? 1 : 30 * glm::length(document.y_up_from_file()[0])),
      aspect_(framed_aspect(motion.object(), options.aspect)) {
  gate_ = document.from_blender() ? Gate::WidthOnLongerSide : stated_gate();
  if (!options.sensor_fit.empty()) gate_ = options.sensor_fit == "vertical" ? Gate::Vertical : Gate::Horizontal;
  if (options.lens_given) return;
  const auto agrees = [&](Gate other) {
    return std::abs(picture_height(film(0), other) / picture_height(film(0), gate_) - 1) < 1e-3;
  };
  if (gate_ == Gate::WidthOnLongerSide && !(agrees(Gate::Horizontal) && agrees(Gate::Vertical))) {
    note(file +
         ": Blender does not export a camera's Sensor Fit, so Auto is taken; if it was another, set camera.sensor_fit");
  }
  if (std::abs(aspect_ / options.aspect - 1) > 0.01) {
    note(fmt::format("{}: the camera was framed for {:.2f}:1 and output.size is {:.2f}:1; the picture's height is kept",
                     file, aspect_, options.aspect));
  }
}

Lens::Gate Lens::stated_gate() const {
  switch (motion_.object().choice("GateFit", 0)) {
    case 1:
      return Gate::Vertical;
    case 2:
      return Gate::Horizontal;
    case 3:
      return Gate::Fill;
    case 4:
      return Gate::Overscan;
    default:
      const int mode = motion_.object().choice("ApertureMode", VerticalAngle);
      return !orthographic_ && (mode == VerticalAngle || mode == BothAngles) ? Gate::Vertical : Gate::Horizontal;
  }
}

glm::dvec2 Lens::film(double time) const {
  constexpr double kMillimetresAnInch = 25.4;
  const auto value = [&](std::string_view property, double usual) { return motion_.number(property, usual, time); };
  if (orthographic_) return glm::dvec2(value("OrthoZoom", 1) * orthographic_unit_m_);
  const auto spanned = [&](std::string_view angle, double usual) {
    return 2 * std::tan(glm::radians(value(angle, usual)) / 2);
  };
  // The usual values are those of Autodesk's library, for files with no template.
  const glm::dvec2 inches(value("FilmWidth", 0.816) * value("FilmSqueezeRatio", 1), value("FilmHeight", 0.612));
  switch (motion_.object().choice("ApertureMode", VerticalAngle)) {
    case BothAngles:
      return {spanned("FieldOfViewX", 40), spanned("FieldOfViewY", 40)};
    case HorizontalAngle:
      return inches / inches.x * spanned("FieldOfView", 25.115);
    case FocalLength:
      return inches * kMillimetresAnInch / value("FocalLength", 34.893);
    default:
      return inches / inches.y * spanned("FieldOfView", 25.115);
  }
}

double Lens::picture_height(glm::dvec2 film, Gate gate) const {
  const double by_width = film.x / aspect_;
  switch (gate) {
    case Gate::Vertical:
      return film.y;
    case Gate::Fill:
      return std::min(by_width, film.y);
    case Gate::Overscan:
      return std::max(by_width, film.y);
    case Gate::WidthOnLongerSide:
      return std::min(by_width, film.x);
    default:
      return by_width;
  }
}

void Lens::fit(Pose& pose, double time) const {
  const double height = picture_height(film(time), gate_);
  if (orthographic_ && height > 0)
    pose.view_height = height;
  else
    pose.vfov = 2 * glm::degrees(std::atan(height / 2));
}

bool Lens::shifted(double time) const {
  constexpr std::array<std::string_view, 7> kShifts = {"FilmOffsetX",    "FilmOffsetY",    "FilmTranslateX",
                                                       "FilmTranslateY", "OpticalCenterX", "OpticalCenterY",
                                                       "FilmRollValue"};
  return std::ranges::any_of(kShifts,
                             [&](std::string_view shift) { return std::abs(motion_.number(shift, 0, time)) > 1e-6; });
}

}  // namespace pleinair::fbx
